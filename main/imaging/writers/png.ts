import { encode } from 'fast-png';
import type { Field } from '#shared/raster/field.ts';
import { pictureSize, type EncodedField } from './encoded-field.ts';
import { greyLevels } from './grey-levels.ts';

export function encodePng(field: Field): EncodedField {
  const { levels, notes } = greyLevels(field.values);
  const image = { ...pictureSize(field), data: levels, depth: 16, channels: 1 } as const;
  // A rough field hardly compresses, so a longer search would only cost time.
  return { bytes: encode(image, { zlib: { level: 1 } }), notes };
}
