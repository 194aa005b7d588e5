import type { DataSet } from 'dicom-parser';
import type { Samples } from '#shared/raster/frame.ts';
import { unsupported } from '../../refusals.ts';
import { hasValue } from './data-set.ts';
import { readLookupTable, type LookupTable } from './lookup-table.ts';
import { DICOM_REMEDY } from './transfer-syntax.ts';

const SEGMENTED_RED = 'x00281221';

export function readPalette(dataSet: DataSet, signed: boolean): LookupTable[] {
  if (hasValue(dataSet, SEGMENTED_RED) && !hasValue(dataSet, 'x00281201')) {
    throw unsupported('DICOM with a segmented palette', DICOM_REMEDY);
  }
  return [1, 2, 3].map((c) => readLookupTable(dataSet, `x0028110${c}`, `x0028120${c}`, signed));
}

/** Inverts the YBR_FULL equations of PS3.3, C.7.6.3.1.2, in place, rounding and clipping. */
export function ybrToRgb(samples: Samples, bits: number): void {
  const middle = 2 ** (bits - 1);
  const level = (value: number): number => Math.min(Math.max(Math.round(value), 0), 2 * middle - 1);
  for (let i = 0; i < samples.length; i += 3) {
    const luma = samples[i];
    const blue = 1.772 * (samples[i + 1] - middle);
    const red = 1.402 * (samples[i + 2] - middle);
    samples[i] = level(luma + red);
    samples[i + 1] = level(luma - (0.114 * blue + 0.299 * red) / 0.587);
    samples[i + 2] = level(luma + blue);
  }
}
