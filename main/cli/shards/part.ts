// The bytes of one shard's output, which is read twice: to check it, then to copy its rows.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { HurstError } from '#shared/errors.ts';
import { readInput } from '../../files/input-file.ts';
import { causeOf } from '../../files/system-errors.ts';

const PIECE_BYTES = 2 ** 20;
const [LINE_FEED, QUOTE] = [0x0a, 0x22];

export interface Part {
  name: string;
  /** Fewer bytes at its end. */
  read(start: number, length: number): Buffer;
}

/** A line, or several if a quoted CSV cell holds breaks. */
export interface PartRecord {
  line: number;
  start: number;
  length: number;
  text: string;
  /** False if the file ends within it. */
  ended: boolean;
}

/** The file is not held open, as there may be more parts than a process can open at once. */
function readFrom(path: string, start: number, length: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
  } catch (error) {
    throw new HurstError('unreadable-file', `The file cannot be read: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Windows PowerShell saves what a command prints as UTF-16. */
const isWide = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xfe;

/** A file is read in place. A pipe, `-` for standard input, and UTF-16 are held in memory. */
export async function openPart(name: string): Promise<Part> {
  const isFile = name !== '-' && statSync(name, { throwIfNoEntry: false })?.isFile();
  if (isFile && !isWide(readFrom(name, 0, 2))) {
    return { name, read: (start, length) => readFrom(name, start, length) };
  }
  const given = await (name === '-' ? buffer(process.stdin) : readInput({ name, path: name }));
  const bytes = isWide(given)
    ? Buffer.from(new TextDecoder('utf-16le').decode(given))
    : Buffer.from(given);
  return { name, read: (start, length) => bytes.subarray(start, start + length) };
}

export const textOf = (bytes: Buffer): string => bytes.toString().replace(/\r*\n$/, '');

export function* recordsOf(part: Part, isCsv: boolean): Generator<PartRecord> {
  let [offset, line] = [0, 1];
  for (let size = PIECE_BYTES; ;) {
    const piece = part.read(offset, size);
    let [start, breaks, isQuoted] = [0, 0, false];
    for (let at = 0; at < piece.length; at++) {
      if (isCsv && piece[at] === QUOTE) isQuoted = !isQuoted;
      if (piece[at] !== LINE_FEED) continue;
      breaks++;
      if (isQuoted) continue;
      const text = textOf(piece.subarray(start, at + 1));
      if (text) yield { line, start: offset + start, length: at + 1 - start, text, ended: true };
      [start, line, breaks] = [at + 1, line + breaks, 0];
    }
    offset += start;
    if (piece.length < size) {
      const rest = piece.subarray(start);
      if (rest.length > 0)
        yield { line, start: offset, length: rest.length, text: textOf(rest), ended: false };
      return;
    }
    if (start === 0) size *= 2;
  }
}
