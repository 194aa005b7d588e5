import type { Field } from '#shared/raster/field.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { joinBytes, swapBytes } from '../bytes.ts';
import { pictureSize, type EncodedField } from './encoded-field.ts';
import { greyLevels, TOP_LEVEL } from './grey-levels.ts';

export function encodePgm(field: Field): EncodedField {
  const { width, height } = pictureSize(field);
  const { levels, notes } = greyLevels(field.values);
  const raster = bytesOf(levels);
  swapBytes(raster, 2);
  const header = Buffer.from(`P5\n${width} ${height}\n${TOP_LEVEL}\n`);
  return { bytes: joinBytes([header, raster]), notes };
}
