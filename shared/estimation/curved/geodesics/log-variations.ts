import { sampleStandardDeviation } from 'simple-statistics';
import { HurstError } from '../../../errors.ts';
import { dot } from '../../../numerics/regression.ts';
import { LogLogPlot } from '../../variations/slopes.ts';
import type { CurvedFit } from '../schema.ts';
import { checkLags, meanOf, meansAround } from './differences.ts';
import type { RingGrid } from './find-grid.ts';
import { checkVaries, lineOf } from './line.ts';

const SECTORS = 8;
/** The 97.5% point of Student's law with SECTORS − 1 degrees of freedom. */
const QUANTILE = 2.365;
/** An increment this much smaller than the largest value is 0, but for rounding. */
const ROUNDING = 1e-14;
const MOST_ZEROS = 0.05;

const SHARED_JUMPS = {
  code: 'rough-interval',
  message:
    'The interval takes the sectors as independent. Jumps that run across them, as in ' +
    'Chentsov’s field, make it far too narrow.',
};

/** Opposite increments can be equal, so each sector takes in the one opposite it. */
function bySector(around: Float64Array): number[] {
  const sectorOf = (k: number): number => Math.floor((2 * SECTORS * k) / around.length) % SECTORS;
  return Array.from({ length: SECTORS }, (_, sector) =>
    meanOf(around.filter((_, k) => sectorOf(k) === sector)),
  );
}

/**
 * Log-variations along geodesics (Istas 2012, 6.2), which need no moment and so suit stable fields.
 * No law is assumed, so the interval comes from the spread of the estimate over sectors.
 */
export function fitLogVariations(grid: RingGrid, lags: number[]): CurvedFit {
  const { rings, values } = grid;
  checkLags(rings, lags);
  if (rings.width < 2 * SECTORS) {
    const need = `Log-variations need ${2 * SECTORS} points on a ring, and there are ${rings.width}.`;
    throw new HurstError('region-too-small', need);
  }
  const floor = ROUNDING * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const present = lags.map((lag) => meansAround(grid, lag, (step) => +(Math.abs(step) > floor)));
  const logs = lags.map((lag) =>
    meansAround(grid, lag, (step) => (Math.abs(step) > floor ? 2 * Math.log(Math.abs(step)) : 0)),
  );
  const variations = logs.map((around, i) => Math.exp(meanOf(around) / meanOf(present[i])));
  checkVaries(grid, variations);

  const plot = new LogLogPlot(lags, [variations]);
  const weights = plot.weights([0], lags);
  const hurst = plot.value(weights);
  // Each sector's pull on the ratio of two means, which stays finite where a sector is all zeros.
  const pulls = logs.map((around, i) => {
    const [mean, share] = [Math.log(variations[i]), meanOf(present[i])];
    return bySector(around.map((log, k) => (log - mean * present[i][k]) / share));
  });
  const sectors = pulls[0].map((_, sector) =>
    dot(
      weights,
      pulls.map((pull) => pull[sector]),
    ),
  );
  const standardError = sampleStandardDeviation(sectors) / Math.sqrt(SECTORS);
  const reach = QUANTILE * standardError;
  const zeros = 1 - meanOf(present[0]);
  const message =
    `${Math.round(100 * zeros)}% of the increments are 0: the values are coarsely rounded or ` +
    'partly flat, so the logarithms say little about H. Use larger lags, or data with more levels.';
  return {
    ...lineOf(grid, lags, variations, { hurst, interval: [hurst - reach, hurst + reach] }),
    standardError,
    warnings:
      zeros > MOST_ZEROS
        ? [{ code: 'zero-increments', message }]
        : rings.space !== 'circle'
          ? [SHARED_JUMPS]
          : [],
    ...(zeros > MOST_ZEROS && { confident: false }),
  };
}
