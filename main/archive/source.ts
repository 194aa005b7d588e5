import { open, stat, type FileHandle } from 'node:fs/promises';
import { HurstError } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { causeOf } from '../files/system-errors.ts';

/** Bytes that can be read from any place, as a zip's list of contents is at its end. */
export interface Source {
  size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

const unreadable = (cause: string): HurstError =>
  new HurstError('unreadable-file', `The file cannot be read: ${cause}.`);

const explain = (error: unknown): never => {
  throw unreadable(causeOf(error));
};

export async function sourceOfHandle(file: FileHandle): Promise<Source> {
  const { size } = await file.stat();
  return {
    size,
    async read(offset, length) {
      // A damaged archive may ask for any length at any place.
      const bytes = new Uint8Array(offset < 0 ? 0 : Math.max(0, Math.min(length, size - offset)));
      for (let filled = 0; filled < bytes.length;) {
        const rest = bytes.length - filled;
        const { bytesRead } = await file.read(bytes, filled, rest, offset + filled).catch(explain);
        if (bytesRead === 0) throw unreadable('it shrank while it was being read');
        filled += bytesRead;
      }
      return bytes;
    },
    close: () => file.close(),
  };
}

export async function sourceOf(file: InputFile): Promise<Source> {
  if ('bytes' in file) {
    const { bytes } = file;
    return {
      size: bytes.length,
      read: async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)),
      close: async () => undefined,
    };
  }
  const facts = await stat(file.path).catch(explain);
  if (facts.isFile()) return sourceOfHandle(await open(file.path).catch(explain));
  throw unreadable(facts.isDirectory() ? 'it is a folder' : 'it is a pipe or a device');
}
