import type { DataSet } from 'dicom-parser';
import type { Frame } from '#shared/raster/frame.ts';
import { damaged } from '../../refusals.ts';
import { decimals, functionalGroup, items } from './data-set.ts';
import { lookUp, readLookupTable } from './lookup-table.ts';

const PIXEL_VALUE_TRANSFORMATION = 'x00289145';
const MODALITY_LUT = 'x00283000';

/** Takes stored values to the modality's units, by a table or a line (PS3.3, C.11.1). */
export function applyModality(
  frame: Frame,
  dataSet: DataSet,
  index: number,
  signed: boolean,
): Frame {
  const source = functionalGroup(dataSet, PIXEL_VALUE_TRANSFORMATION, index) ?? dataSet;
  const table = items(source, MODALITY_LUT).at(0);
  if (table) {
    const lookupTable = readLookupTable(table, 'x00283002', 'x00283006', signed);
    return { ...frame, samples: lookUp(frame.samples, [lookupTable]) };
  }
  const [slope = 1] = decimals(source, 'x00281053');
  const [intercept = 0] = decimals(source, 'x00281052');
  if (slope === 0 || !Number.isFinite(slope + intercept)) {
    throw damaged('its rescale slope is zero, or its slope or intercept is not a number');
  }
  return { ...frame, slope, intercept };
}
