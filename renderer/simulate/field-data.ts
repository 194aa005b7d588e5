import { markRaw } from 'vue';
import type { ShownField } from '#shared/contract/fields.ts';
import { greyFrame, samplesOf } from '#shared/raster/frame.ts';
import { automaticLevels, type Levels } from '../viewer/levels.ts';

/** A field's values, ready to be drawn. */
export interface FieldData {
  /** The grid that was asked for, width first. */
  grid: number[];
  /** The grid of `values`: a coarser one for a preview, or for a very large field. */
  size: number[];
  values: Float32Array;
  min: number;
  max: number;
  levels: Levels;
}

export function fieldData({ size, bytes, min, max }: ShownField, grid: number[]): FieldData {
  const values = samplesOf(bytes, 'float32') as Float32Array;
  const levels = automaticLevels(greyFrame({ width: values.length, height: 1 }, values));
  return markRaw({ grid, size, values, min, max, levels });
}

/** The distance between neighbouring points: the longest side spans 0 to 1. */
export const stepOf = ({ grid }: FieldData): number => 1 / (Math.max(...grid) - 1);

/** The number among `shown` values that stands for point `index` of a side of the whole grid. */
export const shownIndex = (index: number, side: number, shown: number): number =>
  Math.min(shown - 1, Math.floor(((index + 0.5) * shown) / side));
