import { HurstError } from '#shared/errors.ts';
import type { Field } from '#shared/raster/field.ts';
import type { EncodedField } from './encoded-field.ts';

/** The longest that a double prints, as in -0.0000012345678901234567, with its separator. */
const VALUE_BYTES = 26;

/** Electron cannot allocate a larger buffer. */
const MAX_BYTES = 2 ** 31 - 1;

/** A line for each row, or for each value of a signal, in digits that read back exactly. */
export function encodeCsv({ shape, values }: Field): EncodedField {
  if (values.length * VALUE_BYTES > MAX_BYTES) {
    throw new HurstError('too-large', 'The field has too many values for a .csv file. Use .npy.');
  }
  const columns = shape.length > 1 ? shape[shape.length - 1] : 1;
  // Pages that are never written take no memory, so this costs less than joining lines would.
  const text = Buffer.alloc(values.length * VALUE_BYTES);
  let length = 0;
  for (let start = 0; start < values.length; start += columns) {
    length += text.write(`${values.subarray(start, start + columns).join()}\n`, length, 'latin1');
  }
  return { bytes: text.subarray(0, length), notes: [] };
}
