import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { draftBeside } from '../files/drafts.ts';
import { unwritable } from '../files/write-file.ts';

/** The window uses a ticket at once, unless it has been closed meanwhile. */
const KEPT_MS = 10 * 60_000;

/** Archives on their way to or from the window, which knows them only by their tickets. */
export class Transfers {
  private readonly destinations = new Map<string, string>();
  private readonly spools = new Map<string, FileHandle>();
  private readonly neighbour: string;

  /** Spools go beside this file, in a folder that is private and has room for projects. */
  constructor(neighbour: string) {
    this.neighbour = neighbour;
  }

  /** A ticket to write once to a path that the user chose. */
  reserve(path: string): string {
    const ticket = randomUUID();
    this.destinations.set(ticket, path);
    return ticket;
  }

  takeDestination = (ticket: string): string | undefined => take(this.destinations, ticket);

  /** Fills a file that has no name, so that the system frees it however this process ends. */
  async spool(fill: (file: FileHandle) => Promise<unknown>): Promise<string> {
    const path = draftBeside(this.neighbour);
    let file: FileHandle | undefined;
    try {
      file = await open(path, 'wx+', 0o600);
      await rm(path);
      await fill(file);
    } catch (error) {
      await file?.close();
      throw unwritable(`A copy of the archive beside ${this.neighbour}`, error);
    }
    const ticket = randomUUID();
    this.spools.set(ticket, file);
    setTimeout(() => void this.takeSpool(ticket)?.close(), KEPT_MS).unref();
    return ticket;
  }

  /** Whoever takes it must close it. */
  takeSpool = (ticket: string): FileHandle | undefined => take(this.spools, ticket);

  async close(): Promise<void> {
    await Promise.all([...this.spools.keys()].map((ticket) => this.takeSpool(ticket)?.close()));
  }
}

function take<T>(held: Map<string, T>, ticket: string): T | undefined {
  const value = held.get(ticket);
  held.delete(ticket);
  return value;
}
