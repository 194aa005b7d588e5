import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileSource } from '#shared/contract/records.ts';
import { isRunning } from '../files/drafts.ts';
import type { InputFile } from '../files/input-file.ts';
import { unwritable } from '../files/write-file.ts';
import { cancelled } from '../jobs/pool.ts';
import type { Context } from './context.ts';
import type { Inbox } from './inbox.ts';

/** A window that has sent nothing for this long has been closed. */
const IDLE_MS = 5 * 60_000;
/** A process's number may have gone to another program since it crashed. */
const STALE_MS = 24 * 60 * 60_000;

/** Tells this process's copies from those of an earlier one with the same number. */
const OWN_PREFIX = `${process.pid}-${randomUUID().slice(0, 8)}-`;

function isInUse(folder: string, name: string): boolean {
  const pid = parseInt(name);
  if (pid === process.pid) return name.startsWith(OWN_PREFIX);
  return pid > 0 && isRunning(pid) && Date.now() - statSync(join(folder, name)).mtimeMs < STALE_MS;
}

/**
 * Uploads that wait on disk for their import. Their headers name patients, so only their owner can
 * read them, they have no names of their own, and they stay no longer than they must.
 */
export class Uploads {
  private readonly context: Context;
  private readonly inbox: Inbox;
  private readonly folder: string;
  private readonly waiting = new Set<string>();
  /** The job that stands for them. Cancelling it drops them, and closing the app cancels it. */
  private holding: { end: () => void; idle: NodeJS.Timeout } | undefined;

  constructor(context: Context, inbox: Inbox) {
    this.context = context;
    this.inbox = inbox;
    this.folder = join(context.folder, 'uploads');
  }

  /** Removes what a crash left. Another process's uploads stay while it runs. */
  sweep(): void {
    try {
      for (const name of readdirSync(this.folder)) {
        if (!isInUse(this.folder, name)) rmSync(join(this.folder, name), { force: true });
      }
    } catch {
      // There is no such folder, or it is read-only. Neither must keep users from their data.
    }
  }

  async hold(file: FileSource): Promise<FileSource> {
    if ('ticket' in file) return file;
    const ticket = OWN_PREFIX + randomUUID();
    const path = join(this.folder, ticket);
    const holding = (this.holding ??= this.startHolding());
    holding.idle.refresh();
    this.waiting.add(ticket);
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await writeFile(path, file.bytes, { flag: 'wx', mode: 0o600 });
    } catch (error) {
      await this.remove(this.take([ticket])).catch(() => undefined);
      throw unwritable(`A copy of ${file.name}`, error);
    }
    if (!this.waiting.has(ticket)) {
      await this.remove([ticket]);
      throw cancelled();
    }
    this.inbox.admitUpload(ticket, path);
    return { name: file.name, ticket };
  }

  /** Those of the files that are held here are gone when `work` ends, however it does. */
  async use<T>(files: FileSource[], work: (files: InputFile[]) => Promise<T>): Promise<T> {
    const taken = this.take(files.flatMap((file) => ('ticket' in file ? [file.ticket] : [])));
    try {
      return await work(files.map((file) => this.inbox.redeem(file)));
    } finally {
      await this.remove(taken);
    }
  }

  private take(tickets: string[]): string[] {
    const taken = tickets.filter((ticket) => this.waiting.delete(ticket));
    if (this.waiting.size === 0) this.holding?.end();
    return taken;
  }

  private async remove(tickets: string[]): Promise<void> {
    for (const ticket of tickets) this.inbox.withdraw(ticket);
    await Promise.all(tickets.map((ticket) => rm(join(this.folder, ticket), { force: true })));
  }

  private startHolding(): NonNullable<Uploads['holding']> {
    const { promise: left, resolve } = Promise.withResolvers<string[]>();
    const end = (): void => {
      if (this.holding?.end !== end) return;
      clearTimeout(this.holding.idle);
      this.holding = undefined;
      resolve([...this.waiting]);
      this.waiting.clear();
    };
    const job = (): Promise<void> =>
      this.context.jobs.run(
        { label: 'Receiving files', kind: 'cohort-upload' },
        async ({ signal }) => {
          signal.addEventListener('abort', end);
          await this.remove(await left);
        },
      );
    // What cannot be removed now is swept at the next start.
    this.context.perform(job).catch(end);
    return { end, idle: setTimeout(end, IDLE_MS).unref() };
  }
}
