import { sum } from '../../numerics/regression.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { Warning } from '../estimate.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { ceilingOf, filterTaps } from '../variations/filters.ts';
import { fitLines } from '../variations/line-fit.ts';
import { readProbes, type Reading } from '../variations/probes.ts';
import { meanLogs, readLogs } from './mean-logs.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { parameters, type LogVariationSettings } from './settings.ts';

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

/** The mean square of a Gaussian is 2·e^γ, or 3.56, times its geometric mean square. */
const HEAVY_TAILS = 2 * 3.56;

/** In an image, large jumps tend to lie along edges, which tie distant blocks together. */
function tailWarnings(patch: Patch, finest: Reading[]): Warning[] {
  if (patch.height === 1) return [];
  const squares = readProbes(patch, finest, noProgress);
  const ratios = squares.map(({ variation }, index) => variation / finest[index].variation);
  if (sum(ratios) / ratios.length < HEAVY_TAILS) return [];
  const message =
    'The increments have heavy tails. H allows for that, but if the jumps form long edges the ' +
    'interval is too narrow, by up to half. Compare several regions.';
  return [{ code: 'heavy-tails', message }];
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
  return {
    ...result,
    ...(zeros >= ZEROS.ruinous && { confident: false }),
    logVariations: { oneScale: oneScaleOf(patch, region), zeros, around },
    warnings: [...zeroWarnings(zeros), ...result.warnings, ...tailWarnings(patch, finest)],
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
