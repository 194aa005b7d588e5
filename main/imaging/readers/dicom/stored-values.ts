import { bytesOf, samplesOf, type Samples, type SampleType } from '#shared/raster/frame.ts';

/** The frames of a file, as stored values with colour interleaved. */
export interface StoredFrames {
  lossy: boolean;
  read(index: number): Promise<{ samples: Samples; isYbr: boolean }>;
}

/** Takes, in place, the `bits` bits that end at `highBit` from each cell. The rest may be junk. */
export function storedValues(
  cells: Samples,
  bits: number,
  highBit: number,
  signed: boolean,
): Samples {
  if (cells instanceof Float32Array || cells instanceof Float64Array) return cells;
  const cellBits = 8 * cells.BYTES_PER_ELEMENT;
  const values = samplesOf(bytesOf(cells), `${signed ? 'int' : 'uint'}${cellBits}` as SampleType);
  if (bits === cellBits) return values;
  const up = 31 - highBit;
  const down = 32 - bits;
  for (let i = 0; i < values.length; i++) {
    values[i] = signed ? (values[i] << up) >> down : (values[i] << up) >>> down;
  }
  return values;
}
