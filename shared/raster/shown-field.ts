import type { ShownField } from '../contract/fields.ts';
import { product } from '../spaces/grid.ts';
import { bytesOf } from './frame.ts';

const MOST_SHOWN = 2 ** 24;
/** A stable field can pass what single precision holds. */
const LARGEST = 3.4e38;

/** The first field of `values`, in single precision, and thinned if it is very large. */
export function showField(size: number[], values: Float64Array, most = MOST_SHOWN): ShownField {
  const thinned = (step: number): number[] => size.map((side) => Math.ceil(side / step));
  let stride = 1;
  while (product(thinned(stride)) > most) stride++;
  const [width, height = 1, depth = 1] = size;
  const shown = new Float32Array(product(thinned(stride)));
  let [min, max] = [Infinity, -Infinity];
  for (let z = 0, n = 0; z < depth; z += stride) {
    for (let y = 0; y < height; y += stride) {
      const start = (z * height + y) * width;
      for (let x = 0; x < width; x += stride) {
        const value = Math.fround(Math.max(-LARGEST, Math.min(values[start + x], LARGEST)));
        shown[n++] = value;
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
  }
  return { size: thinned(stride), stride, bytes: bytesOf(shown), min, max };
}
