import { open } from '../imaging/readers/npy.ts';
import { textAt } from '../imaging/bytes.ts';
import { malformed } from './reading.ts';
import type { Sheet } from './sheet.ts';

/** As many as the largest matrix that can be checked has, with room to say so of a larger one. */
const MOST_VALUES = 10_000_000;

export const isNpy = (bytes: Uint8Array): boolean => textAt(bytes, 0, 6) === '\x93NUMPY';

/** A row for each vector along the last axis, in digits that read back exactly. */
export async function readNpySheet(bytes: Uint8Array): Promise<Sheet> {
  const image = open(bytes);
  const { width, height, frames, photometric } = image.header;
  if (photometric === 'RGB') throw malformed('The array is a colour image, not a space.');
  if (width * height * frames > MOST_VALUES) {
    throw malformed(`A space may have ${MOST_VALUES} numbers, not ${width * height * frames}.`);
  }
  const rows: Sheet['rows'] = [];
  for (let frame = 0; frame < frames; frame++) {
    const { samples } = await image.frame(frame);
    for (let start = 0; start < samples.length; start += width) {
      const values = Array.from(samples.subarray(start, start + width));
      const line = rows.length + 1;
      const bad = values.findIndex((value) => !Number.isFinite(value));
      if (bad >= 0) throw malformed(`Row ${line}, column ${bad + 1} holds ${values[bad]}.`);
      rows.push({ line, raw: '', cells: values.map(String) });
    }
  }
  const notes = frames > 1 ? ['Each vector along the array’s last axis is one row.'] : [];
  return { rows, comment: [], delimiter: ',', decimal: 'point', isArray: true, notes };
}
