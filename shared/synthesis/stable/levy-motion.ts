import { Random } from '../../numerics/random.ts';
import { symmetricStable } from '../../numerics/stable.ts';
import type { Tree } from '../../spaces/tree.ts';
import { EXACT, type Sampler } from '../sampler.ts';

/** The line as a tree. */
export const chainOf = (points: number, step: number): Tree => ({
  parents: Int32Array.from({ length: points }, (_, n) => Math.max(n - 1, 0)),
  lengths: new Float64Array(points).fill(step),
  order: Int32Array.from({ length: points }, (_, n) => n),
});

/** Chentsov's field on a tree has an independent stable step along each edge. */
export const levyMotion = ({ parents, lengths, order }: Tree, alpha: number): Sampler => ({
  ...EXACT,
  draw(key, field) {
    const random = new Random(...key);
    field[0] = 0;
    for (const point of order.subarray(1)) {
      field[point] =
        field[parents[point]] + lengths[point] ** (1 / alpha) * symmetricStable(alpha, random);
    }
  },
});
