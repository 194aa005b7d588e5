import { greyFrame } from '#shared/raster/frame.ts';
import { buildPyramid } from '../../viewer/pyramid.ts';
import { stepOf, type FieldData } from '../field-data.ts';

/** A surface in a box about the origin. x runs right, y towards the viewer at rest, and z up. */
export interface Mesh {
  columns: number;
  rows: number;
  /** Half of the box along x, y and z. */
  half: [number, number, number];
  heights: Float32Array;
  /** Each vertex's place in the colour table, from 0 to 255. */
  shades: Uint8ClampedArray;
}

/** More vertices than this would be finer than the screen. */
const MOST_VERTICES = 2 ** 17;
const HALF_HEIGHT = 0.18;

export function meshOf(field: FieldData): Mesh {
  const { size, grid, values, min, max, levels } = field;
  const pyramid = buildPyramid(greyFrame({ width: size[0], height: size[1] }, values));
  const surfaces = pyramid.filter(({ width, height }) => Math.min(width, height) > 1);
  const { width, height, samples } =
    surfaces.find((level) => level.samples.length <= MOST_VERTICES) ??
    surfaces[surfaces.length - 1];
  const [halfX, halfY] = grid.map((side) => ((side - 1) * stepOf(field)) / 2);
  const rise = max > min ? (2 * HALF_HEIGHT) / (max - min) : 0;
  const gain = 255 / (levels.high - levels.low);
  const plain = samples as Float32Array;
  return {
    columns: width,
    rows: height,
    half: [halfX, halfY, HALF_HEIGHT],
    heights: plain.map((value) => rise * (value - (min + max) / 2)),
    shades: new Uint8ClampedArray(plain.map((value) => gain * (value - levels.low))),
  };
}
