import { pointAt, type Grid } from '../spaces/grid.ts';
import type { SecondOrder } from './second-order.ts';
import type { Work } from './work.ts';

/** Draws from one law on one grid, once the costly set-up is done. */
export interface Sampler {
  exact: boolean;
  /** The largest relative error found in the variogram: 0 for an exact law. */
  error: number;
  /** Overwrites `field`, which comes from `work`, in C order. The same key gives the same values. */
  draw(key: number[], field: Float64Array, work: Work): void;
}

export const EXACT = { exact: true, error: 0 };

/** The largest relative gap between a law's variogram and the one drawn, over pairs of points. */
export function largestGap(
  law: SecondOrder,
  grid: Grid,
  pairs: [number, number][],
  drawn: number[],
): number {
  return pairs.reduce((largest, [a, b], i) => {
    const wanted = law.variogram(pointAt(grid, a), pointAt(grid, b));
    return wanted > 0 ? Math.max(largest, Math.abs(drawn[i] / wanted - 1)) : largest;
  }, 0);
}
