import { sum } from '../../numerics/regression.ts';
import type { Progress } from '../../progress.ts';
import type { Warning } from '../estimate.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { ceilingOf, filterTaps } from '../variations/filters.ts';
import { fitLines } from '../variations/line-fit.ts';
import { readLogs } from './mean-logs.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { pureWaveShare } from './pure-waves.ts';
import { parameters, type LogVariationSettings } from './settings.ts';
import { meanLogs } from './statistic.ts';

/**
 * With a share p of zeros, rounding adds about πp² to the variance of second differences. That
 * lowers H by about 0.003 at the first of these shares, and by 0.05 or more at the second.
 */
const ZEROS = { noticeable: 0.05, ruinous: 0.2 };

function zeroWarnings(share: number): Warning[] {
  if (share < ZEROS.noticeable) return [];
  const effect =
    share < ZEROS.ruinous ? 'H reads a little low' : 'the logarithms say little about H';
  const message =
    `${Math.round(100 * share)}% of the increments are 0: the values are coarsely rounded or ` +
    `partly flat, so ${effect}. Use larger lags, or data with more levels.`;
  return [{ code: 'zero-increments', message }];
}

const HEAVY_TAILS: Warning = {
  code: 'heavy-tails',
  message:
    'The increments, or their sums along straight lines, have heavy tails. H allows for that, but ' +
    'jumps along edges tie distant parts together, so the interval comes from the broadest changes ' +
    'across the region, and is widened for the length of its edges.',
};

function waveWarnings(patch: Patch, { order, lags }: LogVariationSettings): Warning[] {
  // First differences would leave most of the power in the longest waves.
  const taps = filterTaps('difference', Math.max(order, 2));
  const ends = [Math.min(...lags), Math.max(...lags)];
  const share = Math.max(...ends.map((lag) => pureWaveShare(patch, taps, lag)));
  if (share === 0) return [];
  const message =
    `One pure wave holds ${Math.round(100 * share)}% of the increments' power, as in a periodic ` +
    'pattern or a harmonizable stable field. It moves H alike everywhere, by an amount that these ' +
    'values cannot show. Remove the pattern, or average H over independent fields.';
  return [{ code: 'pure-wave', message }];
}

/** W of Istas 2012, (6.1), along the rows, where the region's longest side spans [0, 1]. */
function oneScaleOf(patch: Patch, { width, height }: Patch): number | null {
  const { variation } = readLogs(patch, { columns: 1, lines: 1 }, { taps: [-1, 1], dx: 1, dy: 0 });
  const value = -Math.log(variation) / (2 * Math.log(Math.max(width, height) - 1));
  return Number.isFinite(value) ? value : null;
}

function fit(region: Patch, pitch: Pitch, settings: LogVariationSettings, progress: Progress): Fit {
  const { lags, point, radius } = settings;
  const patch = point ? neighbourhoodOf(region, point, radius) : region;
  const taps = filterTaps('difference', settings.order);
  const statistic = meanLogs(patch, pitch, taps, Math.max(...lags), progress);
  const { fit: result, lines } = fitLines(statistic, lags, pitch.unit);
  const finest = lines.map(({ points }) => points[0]);
  const zeros = sum(finest.map((reading) => reading.zeros)) / sum(finest.map(({ count }) => count));
  const around = point && { x: point[0], y: point[1] ?? 0, radius, pixels: patch.pixels };
  const { isHeavy, isEdged } = statistic.tails(finest);
  const waves = isHeavy ? [] : waveWarnings(patch, settings);
  return {
    ...result,
    ...((zeros >= ZEROS.ruinous || waves.length > 0) && { confident: false }),
    logVariations: { oneScale: oneScaleOf(patch, region), zeros, around },
    warnings: [
      ...zeroWarnings(zeros),
      ...waves,
      ...result.warnings,
      ...(isEdged ? [HEAVY_TAILS] : []),
    ],
  };
}

/**
 * Log-variations (Istas 2012, 6.2). The mean of ln|increment| at a lag u is H·ln u plus a constant,
 * whatever the law, so no moment need exist. The printed estimator ignores the constant, and shifts
 * with the unit. The difference between two lags does not.
 */
export const logVariations: Estimator<LogVariationSettings> = {
  title: 'Log-variations',
  parameters,
  ceiling: ({ order }) => ceilingOf(filterTaps('difference', order)),
  fit,
};
