import { readFile, stat } from 'node:fs/promises';
import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { causeOf } from './system-errors.ts';

/** A file to read. `name` is what messages call it. */
export type InputFile = { name: string; path: string } | { name: string; bytes: Uint8Array };

function unreadable(error: unknown): never {
  throw new HurstError('unreadable-file', `The file cannot be read: ${causeOf(error)}.`);
}

export async function readInput(file: InputFile): Promise<Uint8Array> {
  if ('bytes' in file) return file.bytes;
  const { size } = await stat(file.path).catch(unreadable);
  if (size > MAX_IMAGE_BYTES) {
    throw new HurstError('too-large', `The file is over the limit of ${MAX_IMAGE_BYTES / 1e9} GB.`);
  }
  const { buffer, byteOffset, length } = await readFile(file.path).catch(unreadable);
  return new Uint8Array(buffer, byteOffset, length);
}
