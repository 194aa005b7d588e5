import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { InputFile } from '../../files/input-file.ts';
import { recogniseFormat } from '../recognise-format.ts';
import type { Slice } from './slice.ts';

/** Most headers fit in the first. Private tags, icons and deflation call for the others. */
const READ_BYTES = [2 ** 13, 2 ** 17, 2 ** 21, 2 ** 25];

async function beginningOf(file: InputFile, length: number): Promise<Uint8Array> {
  if ('bytes' in file) return file.bytes.subarray(0, length);
  // A pipe can be read only once.
  if (!(await stat(file.path)).isFile()) return new Uint8Array();
  return buffer(createReadStream(file.path, { end: length - 1 }));
}

/** Null for anything but a slice. A file that cannot be read gives its reason when it is opened. */
export async function identifySlice(file: InputFile): Promise<Slice | null> {
  try {
    for (const length of READ_BYTES) {
      const bytes = await beginningOf(file, length);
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
