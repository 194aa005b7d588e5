import { HurstError } from '../../errors.ts';
import { sum } from '../../numerics/regression.ts';
import { noProgress, type Progress } from '../../progress.ts';
import { withRose } from '../anisotropy/rose.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { logVariationCovariance, modelHurst } from './covariance.ts';
import { ceilingOf, filterTaps, vanishingMoments } from './filters.ts';
import { fitLines, type Statistic } from './line-fit.ts';
import { readLines, usableLines } from './lines.ts';
import { readProbes } from './probes.ts';
import { parameters, type VariationSettings } from './settings.ts';
import { hurstsOf, NORMAL_975 } from './slopes.ts';
import { withTileIntervals } from './tile-intervals.ts';

/** Beyond this, first-order variations are not asymptotically normal (Biermé 2019, Theorem 6). */
const FIRST_ORDER_LIMIT = 0.75;

/** Mean squares, whose covariance is that on a fractional Brownian field. */
export function meanSquares(
  patch: Patch,
  pitch: Pitch,
  taps: number[],
  progress: Progress = noProgress,
): Statistic {
  return {
    read: (lags) =>
      readLines(patch, pitch, taps, lags, (probes) => readProbes(patch, probes, progress)),
    uncertainty(lines, hurst) {
      const readings = lines.flatMap(({ points }) => points);
      // Only the variance needs a field that exists. The estimate itself is never clipped.
      const model = modelHurst(hurst, taps);
      const covariance = logVariationCovariance(readings, patch, pitch.y / pitch.x, model);
      return { covariance, quantile: NORMAL_975 };
    },
  };
}

function fit(patch: Patch, pitch: Pitch, settings: VariationSettings, progress: Progress): Fit {
  const { lags, rose, compare } = settings;
  const taps = filterTaps(settings.filter, settings.order);
  let result = fitLines(meanSquares(patch, pitch, taps, progress), lags, pitch.unit).fit;
  if (result.warnings.some(({ code }) => code === 'not-straight')) {
    result = withTileIntervals(result, patch, pitch, taps, lags);
  }
  if (vanishingMoments(taps) === 1 && result.hurst > FIRST_ORDER_LIMIT) {
    const message =
      'Above H = 0.75, first-order variations read low and their interval is unreliable. ' +
      'Use order 2.';
    result.warnings.push({ code: 'first-order', message });
  }
  if (rose === 'off' && compare === null) return result;
  return withRose(result, patch, pitch, { taps, lags, compare });
}

/**
 * Quadratic variations (Biermé 2019, 3.2; Istas 2012, 6.4). The mean square V(u) of a filter
 * stretched to a lag u grows as u^2H, so H is half the weighted slope of ln V on ln u. The
 * pooled H is the mean over the directions.
 */
export const variations: Estimator<VariationSettings> = {
  title: 'Quadratic variations',
  parameters,
  ceiling: ({ filter, order }) => ceilingOf(filterTaps(filter, order)),
  fit,
};

/** The default estimate without its interval, or undefined where it cannot be measured. */
export function plainHurstOf(patch: Patch, pitch: Pitch): number | undefined {
  const { filter, order, lags } = parameters;
  const all = meanSquares(patch, pitch, filterTaps(filter.initial, order.initial)).read(
    lags.initial,
  );
  try {
    const hursts = hurstsOf(usableLines(all, lags.initial).lines);
    return sum(hursts) / hursts.length;
  } catch (error) {
    if (error instanceof HurstError) return undefined;
    throw error;
  }
}
