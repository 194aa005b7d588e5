import { createReadStream, readFileSync, statSync, type Stats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { isMainThread } from 'node:worker_threads';
import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { causeOf } from './system-errors.ts';

/** A file to read. `name` is what messages call it. */
export type InputFile = { name: string; path: string } | { name: string; bytes: Uint8Array };

function checkSize(bytes: number): void {
  if (bytes <= MAX_IMAGE_BYTES) return;
  throw new HurstError('too-large', `The file is over the limit of ${MAX_IMAGE_BYTES / 1e9} GB.`);
}

/** A pipe or a device states no size, so the limit is checked as its bytes arrive. */
async function readStream(path: string): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of createReadStream(path) as AsyncIterable<Buffer>) {
    checkSize((size += piece.length));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

interface Disk {
  stat(path: string): Stats | Promise<Stats>;
  readFile(path: string): Buffer | Promise<Buffer>;
}

/** A worker has nothing to do meanwhile, and on busy cores each step would wait for a turn. */
const disk: Disk = isMainThread ? { stat, readFile } : { stat: statSync, readFile: readFileSync };

export async function readInput(file: InputFile): Promise<Uint8Array> {
  if ('bytes' in file) return file.bytes;
  try {
    const facts = await disk.stat(file.path);
    checkSize(facts.size);
    const bytes = await (facts.isFile() ? disk.readFile(file.path) : readStream(file.path));
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (error) {
    if (error instanceof HurstError) throw error;
    throw new HurstError('unreadable-file', `The file cannot be read: ${causeOf(error)}.`);
  }
}
