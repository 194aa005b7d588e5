import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { InputFile } from '../../files/input-file.ts';
import { recogniseFormat } from '../recognise-format.ts';
import type { Slice } from './slice.ts';

/** Most headers fit in the first. Private tags, icons and deflation call for the others. */
const READ_BYTES = [2 ** 13, 2 ** 17, 2 ** 21, 2 ** 25];

/** Only workers call it, and waiting for the disk costs them less than handing the read over. */
function beginningOf(file: InputFile, length: number): Uint8Array {
  if ('bytes' in file) return file.bytes.subarray(0, length);
  const facts = statSync(file.path);
  // A pipe can be read only once.
  if (!facts.isFile()) return new Uint8Array();
  const bytes = new Uint8Array(Math.min(length, facts.size));
  const descriptor = openSync(file.path, 'r');
  try {
    let filled = 0;
    for (let count; (count = readSync(descriptor, bytes.subarray(filled))) > 0;) filled += count;
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** Null for anything but a slice. A file that cannot be read gives its reason when it is opened. */
export async function identifySlice(file: InputFile): Promise<Slice | null> {
  try {
    for (const length of READ_BYTES) {
      const bytes = beginningOf(file, length);
      if (recogniseFormat(bytes) !== 'dicom') break;
      const { readSlice } = await import('./read-slice.ts');
      const slice = await readSlice(bytes).catch(() => undefined);
      if (slice !== undefined) return slice;
      if (bytes.length < length) break;
    }
    return null;
  } catch {
    return null;
  }
}
