import type { Warning } from '../estimate.ts';
import type { LogLogPlot } from './slopes.ts';

/** About ten bends are tried, so chance passes this on under 1% of fractional fields. */
const SIGNIFICANT = 3.5;
/** Large regions make any bend significant. One smaller than this, in H, misleads nobody. */
const NOTICEABLE = 0.05;

export interface Bend {
  /** The index of the direction that bends, or null if their mean does. */
  direction: number | null;
  knee: number;
  below: number;
  above: number;
}

/**
 * Compares the slope below each inner lag with the slope above it, pooled and then by direction,
 * and finds the clearest bend.
 */
export function findBend(plot: LogLogPlot, covariance: number[][], lags: number[]): Bend | null {
  for (const direction of [null, ...plot.directions]) {
    const group = direction === null ? plot.directions : [direction];
    const bends = lags.slice(1, -1).map((knee, i) => {
      const below = plot.weights(group, lags.slice(0, i + 2));
      const above = plot.weights(group, lags.slice(i + 1));
      const difference = above.map((weight, n) => weight - below[n]);
      const { hurst: change, standardError } = plot.slope(difference, covariance);
      const score = Math.abs(change) < NOTICEABLE ? 0 : Math.abs(change) / standardError;
      return { direction, knee, score, below: plot.value(below), above: plot.value(above) };
    });
    const bend = bends.sort((a, b) => b.score - a.score).at(0);
    if (bend && bend.score > SIGNIFICANT) return bend;
  }
  return null;
}

export function checkStraightness(
  plot: LogLogPlot,
  covariance: number[][],
  angles: number[],
): Warning[] {
  const bend = findBend(plot, covariance, plot.lags);
  if (!bend) return [];
  const where = bend.direction === null ? '' : ` at ${angles[bend.direction]}°`;
  const cause = bend.above > bend.below ? 'noise' : 'blur';
  const message =
    `The log-log plot is not straight${where}: H is ${bend.below.toFixed(2)} up to lag ` +
    `${bend.knee} and ${bend.above.toFixed(2)} from there to lag ${plot.lags.at(-1)}, as ` +
    `${cause} can cause. No single H holds here, and the interval does not cover this. ` +
    'Fit a range where the plot is straight, and report the scales with H.';
  return [{ code: 'not-straight', message }];
}
