import { randomUUID } from 'node:crypto';
import type { FileSource, TicketedFile } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { walk } from '../files/walk.ts';

/** The window never names a path. It holds tickets for the files that the user chose or dropped. */
export class Inbox {
  private readonly places = new Map<string, { path: string; uploaded?: true }>();

  async admit(paths: string[]): Promise<TicketedFile[]> {
    const files = (await Promise.all(paths.map(walk))).flat();
    return files.map(({ name, path }) => {
      const ticket = randomUUID();
      this.places.set(ticket, { path });
      return { name, ticket };
    });
  }

  /** For the copy of an upload. It is marked, as a manifest in it must not reach this disk. */
  admitUpload(ticket: string, path: string): void {
    this.places.set(ticket, { path, uploaded: true });
  }

  withdraw(ticket: string): void {
    this.places.delete(ticket);
  }

  redeem(file: FileSource): InputFile {
    if ('bytes' in file) return file;
    const place = this.places.get(file.ticket);
    if (place) return { name: file.name, ...place };
    throw new HurstError('invalid-call', `${file.name}: Choose the file again.`);
  }
}
