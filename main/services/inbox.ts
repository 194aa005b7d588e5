import { randomUUID } from 'node:crypto';
import type { FileSource, TicketedFile } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { walk } from '../files/walk.ts';

/** The window never names a path. It holds tickets for the files that the user chose or dropped. */
export class Inbox {
  private readonly paths = new Map<string, string>();

  async admit(paths: string[]): Promise<TicketedFile[]> {
    const files = (await Promise.all(paths.map(walk))).flat();
    return files.map(({ name, path }) => {
      const ticket = randomUUID();
      this.paths.set(ticket, path);
      return { name, ticket };
    });
  }

  redeem(file: FileSource): InputFile {
    if ('bytes' in file) return file;
    const path = this.paths.get(file.ticket);
    if (path) return { name: file.name, path };
    throw new HurstError('invalid-call', `${file.name}: Choose the file again.`);
  }
}
