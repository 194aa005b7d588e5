import { markRaw } from 'vue';
import type { Geometry, ShownField } from '#shared/contract/fields.ts';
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
  heavyTailed?: boolean;
  geometry?: Geometry;
}

/** The share of a heavy-tailed field's values that its colours span. */
export const ROBUST_PERCENT = 90;
const SAMPLE_SIZE = 20_011;

/** Null if most of the values are equal. */
function robustLevels(values: Float32Array): Levels | null {
  const count = Math.min(values.length, SAMPLE_SIZE);
  const sample = new Float32Array(count).map(
    (_, n) => values[Math.floor((n * values.length) / count)],
  );
  const cut = Math.floor((count * (100 - ROBUST_PERCENT)) / 200);
  const [low, high] = [sample.sort()[cut], sample[count - 1 - cut]];
  return low < high ? { low, high } : null;
}

export function fieldData(shown: ShownField, asked: number[]): FieldData {
  const { size, bytes, min, max, geometry } = shown;
  const values = samplesOf(bytes, 'float32') as Float32Array;
  const robust = shown.heavyTailed ? robustLevels(values) : null;
  const levels = robust ?? automaticLevels(greyFrame({ width: values.length, height: 1 }, values));
  // Points that are no grid are all shown, with any that lie inside edges.
  const grid = geometry && geometry.kind !== 'rings' ? size : asked;
  return markRaw({ grid, size, values, min, max, levels, heavyTailed: robust !== null, geometry });
}

/** The distance between neighbouring points: the longest side spans 0 to 1. */
export const stepOf = ({ grid }: FieldData): number => 1 / (Math.max(...grid) - 1);

/** The number among `shown` values that stands for point `index` of a side of the whole grid. */
export const shownIndex = (index: number, side: number, shown: number): number =>
  Math.min(shown - 1, Math.floor(((index + 0.5) * shown) / side));
