import type { Field } from '#shared/raster/field.ts';
import type { Size } from '#shared/raster/frame.ts';

export interface EncodedField {
  bytes: Uint8Array;
  /** Sentences on how the stored values differ from the field's own. */
  notes: string[];
}

/** The size of one picture of a field. A field of one axis is one row. */
export function pictureSize({ shape }: Field): Size {
  return { width: shape.at(-1) ?? 1, height: shape.at(-2) ?? 1 };
}
