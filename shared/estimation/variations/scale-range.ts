import { sum } from '../../numerics/regression.ts';
import type { Survey } from '../survey-schema.ts';
import type { Line } from './lines.ts';
import { intervalOf, plotOf, type Uncertainty } from './slopes.ts';
import { findBend } from './straightness.ts';

/** Over less than a factor of 4 in lag, any smooth curve looks straight. */
const LEAST_RATIO = 4;
/** Where H is known less well than this, a bend would go unseen. */
const LARGEST_ERROR = { image: 0.03, signal: 0.05 };

const scalesAt = (lines: Line[], lags: number[]): number[] =>
  lines.flatMap(({ points }) =>
    points.filter(({ lag }) => lags.includes(lag)).map(({ scale }) => scale),
  );

export function localSlopes(
  lines: Line[],
  { covariance, quantile }: Uncertainty,
): Survey['slopes'] {
  const plot = plotOf(lines);
  return plot.lags.slice(1).map((lag, index) => {
    const lags: [number, number] = [plot.lags[index], lag];
    const slope = plot.slope(plot.weights(plot.directions, lags), covariance);
    const logs = scalesAt(lines, lags).map(Math.log);
    const scale = Math.exp(sum(logs) / logs.length);
    return { lags, scale, hurst: slope.hurst, interval: intervalOf(slope, quantile) };
  });
}

/**
 * The straight range that starts at the smallest lag, where H is known best, and goes furthest. It
 * must pass the estimate's own check, and give an H clearly between 0 and `ceiling`: a plot that
 * has levelled off is straight too, but is no fractional field.
 */
export function suggestRange(
  lines: Line[],
  { covariance, quantile, forBends = covariance }: Uncertainty,
  ceiling: number,
): Survey['suggestion'] {
  const plot = plotOf(lines);
  const largestError = LARGEST_ERROR[lines.length === 1 ? 'signal' : 'image'];
  let verdict: Survey['suggestion'] = 'too-small';
  for (const [first, least] of plot.lags.entries()) {
    for (let last = plot.lags.length - 1; plot.lags[last] >= LEAST_RATIO * least; last--) {
      const lags = plot.lags.slice(first, last + 1);
      const slope = plot.slope(plot.weights(plot.directions, lags), covariance);
      if (slope.standardError > largestError) continue;
      verdict = 'none-straight';
      const inRange = intervalOf(slope, quantile)[0] > 0 && slope.hurst < ceiling;
      if (!inRange || findBend(plot, forBends, lags)) continue;
      const scales = scalesAt(lines, lags);
      return { lags, from: Math.min(...scales), to: Math.max(...scales), hurst: slope.hurst };
    }
  }
  return verdict;
}
