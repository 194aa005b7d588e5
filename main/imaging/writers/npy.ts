import type { Field } from '#shared/raster/field.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { joinBytes } from '../bytes.ts';
import type { EncodedField } from './encoded-field.ts';

const LEAD_BYTES = 10;
const ALIGNMENT = 64;

/** Version 1.0 of `numpy.lib.format`, as float64 in C order. */
export function npyParts({ shape, values }: Field): Uint8Array[] {
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const dictionary = `{'descr': '<f8', 'fortran_order': False, 'shape': (${tuple}), }`;
  const length = ALIGNMENT * Math.ceil((LEAD_BYTES + dictionary.length + 1) / ALIGNMENT);
  const header = Buffer.alloc(length, ' ');
  header.write('\x93NUMPY\x01\0', 'latin1');
  header.writeUInt16LE(length - LEAD_BYTES, 8);
  header.write(dictionary, LEAD_BYTES);
  header.write('\n', length - 1);
  return [header, bytesOf(values)];
}

export const encodeNpy = (field: Field): EncodedField => ({
  bytes: joinBytes(npyParts(field)),
  notes: [],
});
