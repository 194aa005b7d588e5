import { HurstError } from '../../errors.ts';
import { countPixels, intersectRows } from '../../regions/spans.ts';
import type { Patch } from '../patch.ts';

/** The part of the region within `radius` of a point along each axis (Istas 2012, 6.2). */
export function neighbourhoodOf(patch: Patch, point: number[], radius: number): Patch {
  if (point.length === 1 && patch.height > 1) {
    throw new HurstError('invalid-parameter', 'Point: give both x and y for an image.');
  }
  const [x, y = 0] = point;
  if (intersectRows([x, x + 1], patch.rows[y] ?? [], 0).length === 0) {
    throw new HurstError(
      'invalid-parameter',
      `Point: ${point.join(', ')} is not in the region. Count from its top left corner, up to ` +
        `${[patch.width - 1, patch.height - 1].slice(0, point.length).join(', ')}.`,
    );
  }
  const [left, top] = [x, y].map((centre) => Math.max(centre - radius, 0));
  const width = Math.min(x + radius + 1, patch.width) - left;
  const height = Math.min(y + radius + 1, patch.height) - top;
  const values = new Float64Array(width * height);
  const rows = patch.rows.slice(top, top + height).map((row, j) => {
    const start = (top + j) * patch.width + left;
    values.set(patch.values.subarray(start, start + width), j * width);
    return intersectRows([0, width], row, left);
  });
  return { ...patch, width, height, values, rows, pixels: countPixels(rows) };
}
