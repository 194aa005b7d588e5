// An increment of a fractional Poisson field is the difference of two independent Poisson counts
// with equal means, which has Skellam's law.
import { errorFunction, gammaln } from 'simple-statistics';
import type { Figure } from './report.ts';
import { meanOf, UNKNOWN } from './statistics.ts';

/** The least value that was seen, and then the share of the draws at or below each whole number. */
export type Staircase = number[];

export function staircaseOf(draws: Float64Array): Staircase {
  const least = draws.reduce((a, b) => Math.min(a, b));
  const counts = Array<number>(draws.reduce((a, b) => Math.max(a, b)) - least + 1).fill(0);
  for (const draw of draws) counts[draw - least]++;
  let below = 0;
  return [least, ...counts.map((count) => Number(((below += count) / draws.length).toFixed(7)))];
}

const shareUpTo = (stairs: Staircase, value: number): number =>
  value < stairs[0] ? 0 : (stairs[value - stairs[0] + 1] ?? 1);

/**
 * Kolmogorov's distance, sup |F − Φ|, of the pooled draws from the centred normal law with this
 * variance. Its error is that of F, from field to field, where the gap is widest.
 */
export function measuredDistance(fields: Staircase[], variance: number): Figure {
  if (fields.length === 0) return UNKNOWN;
  const reach = Math.ceil(4 * Math.sqrt(variance)) + 1;
  let widest: Figure = { value: 0, error: null };
  for (let k = -reach; k <= reach; k++) {
    const { value, error } = meanOf(fields.map((stairs) => shareUpTo(stairs, k)));
    // F is level from k to k + 1, so the gap is widest at one of the two.
    for (const end of [k, k + 1]) {
      const gap = Math.abs(Number(value) - (1 + errorFunction(end / Math.sqrt(2 * variance))) / 2);
      if (gap > Number(widest.value)) widest = { value: gap, error };
    }
  }
  return widest;
}

/** The same for Skellam's law: half its jump at 0, which nears 1/√(8π·variance). */
export function skellamDistance(variance: number): number {
  const mean = variance / 2;
  const reach = 10 * Math.sqrt(mean) + 10;
  let tie = 0;
  for (let n = Math.max(Math.floor(mean - reach), 0); n <= mean + reach; n++) {
    tie += Math.exp(2 * (n * Math.log(mean) - mean - gammaln(n + 1)));
  }
  return tie / 2;
}
