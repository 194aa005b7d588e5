import { sum } from '../../numerics/regression.ts';
import type { Periodogram } from './periodogram/periodogram.ts';
import type { Ring } from './rings.ts';

/**
 * Under Hann's window, powers one and two frequencies apart have correlations 4/9 and 1/36. So each
 * is tied to this many, itself included, and a sum loses this much variance at each of its ends.
 */
const TIED = 1 + 2 * (4 / 9 + 1 / 36);
const LOST_AT_AN_END = (4 / 9 + 2 / 36) / TIED;

/** A ring's width, in cycles per block. */
export function spanOf({ x, y, axes, sizes, cycles }: Periodogram, ring: Ring): number {
  const filled = (x.side * y.side) / (x.length * y.length);
  return filled * sum(ring.map((n) => sizes[n] / (2 * (Math.PI * cycles[n]) ** (axes - 1))));
}

/**
 * The logarithm of a mean of n exponential variables is low by about 1/2n. A ring that is narrower
 * than the window shares its terms with its neighbours, and so has more of them than its count.
 */
export const logShortfall = (span: number, count: number): number =>
  span / Math.hypot(span, TIED) / (2 * count);

/**
 * The standard deviation of a weighted sum of the rings' log-powers. `variances` are the relative
 * ones that the rings would have if independent, which is right except where the weights jump.
 */
export function deviationOfSum(weights: number[], variances: number[], spans: number[]): number {
  const densities = weights.map((weight, i) => weight * Math.sqrt(variances[i] / spans[i]));
  const independent = sum(densities.map((density, i) => density ** 2 * spans[i]));
  const jumps = [...densities, 0].map((density, i) => (density - (densities[i - 1] ?? 0)) ** 2);
  return Math.sqrt(Math.max(independent - LOST_AT_AN_END * sum(jumps), independent / TIED));
}
