import type { DataSet } from 'dicom-parser';
import type { Samples } from '#shared/raster/frame.ts';
import { samplesLike } from '../../channels.ts';
import { readNumbers } from '../../numbers.ts';
import { damaged } from '../../refusals.ts';
import { isLittleEndian, valueBytes } from './data-set.ts';

export interface LookupTable {
  /** The stored value that the first entry stands for. */
  first: number;
  entries: Samples;
}

/** A Modality LUT, or one colour of a palette (PS3.3, C.11.1.1 and C.7.6.3.1.5). */
export function readLookupTable(
  dataSet: DataSet,
  descriptorTag: string,
  dataTag: string,
  signed: boolean,
): LookupTable {
  const count = dataSet.uint16(descriptorTag, 0) || 65536;
  const first = signed ? dataSet.int16(descriptorTag, 1) : dataSet.uint16(descriptorTag, 1);
  const data = valueBytes(dataSet, dataTag);
  const littleEndian = isLittleEndian(dataSet);
  // Entries of 8 bits come both packed and one to a word, which only the length tells apart.
  const isPacked = dataSet.uint16(descriptorTag, 2) === 8 && data.length < 2 * count;
  if (first === undefined || data.length < (isPacked ? count : 2 * count)) {
    throw damaged('a lookup table or palette is missing or shorter than it claims');
  }
  const entries = isPacked
    ? new Uint8Array(count).map((_, i) => data[littleEndian ? i : i ^ 1])
    : readNumbers(data.subarray(0, 2 * count), 'uint16', littleEndian);
  return { first, entries };
}

/** Gives a channel for each table. Values beyond a table take its first or its last entry. */
export function lookUp(values: Samples, tables: LookupTable[]): Samples {
  const result = samplesLike(tables[0].entries, values.length * tables.length);
  tables.forEach(({ first, entries }, channel) => {
    for (let i = 0; i < values.length; i++) {
      const entry = Math.min(Math.max(values[i] - first, 0), entries.length - 1);
      result[i * tables.length + channel] = entries[entry];
    }
  });
  return result;
}
