import { sampleStandardDeviation } from 'simple-statistics';
import { HurstError } from '../../../errors.ts';
import { dot, sum } from '../../../numerics/regression.ts';
import { girthOf, ringStep, type Rings } from '../../../spaces/rings.ts';
import { hasHeavyTails } from '../../log-variations/tails.ts';
import { LogLogPlot } from '../../variations/slopes.ts';
import type { CurvedFit } from '../schema.ts';
import type { Design } from '../stable/error-law.ts';
import { CHENTSOV, errorUnder, takenaka } from '../stable/law-interval.ts';
import { isOdd } from '../stable/opposites.ts';
import { checkLags, meanOf, meansAround, ringWeights } from './differences.ts';
import type { RingGrid } from './find-grid.ts';
import { checkVaries, lineOf } from './line.ts';
import { cutOf, errorAcrossWalls } from './wall-interval.ts';

const SECTORS = 8;
/** The 97.5% point of Student's law with SECTORS − 1 degrees of freedom. */
const QUANTILE = 2.365;
/** An increment this much smaller than the largest value is 0, but for rounding. */
const ROUNDING = 1e-14;
const MOST_ZEROS = 0.05;

const IF_TAKENAKA =
  'Takenaka’s field needs a wider one, and can look the same: if this is one, give its α.';

const SHARED_JUMPS = {
  code: 'rough-interval',
  message: `The interval takes the sectors as independent. ${IF_TAKENAKA}`,
};

const HEAVY_TAILS = {
  code: 'heavy-tails',
  message:
    'The increments have heavy tails, so the interval allows for jumps along whole geodesics, as ' +
    `in Chentsov’s field. ${IF_TAKENAKA}`,
};

const ODD =
  'Opposite places mirror each other, as in Chentsov’s field, so the interval comes from the law ' +
  'of that field, in which every jump runs right round the sphere.';

const statedText = (alpha: number): string =>
  `The interval is that of Takenaka’s field with α = ${alpha}, as stated. It allows for ` +
  'chequerboards that move H alike everywhere, so a finer grid narrows it little.';

/** Whether the sphere or the disc shows jumps at a lag, given the geometric mean square there. */
function hasWalls(grid: RingGrid, lag: number, variation: number): boolean {
  if (grid.rings.space === 'circle') return false;
  const weights = ringWeights(grid.rings, lag);
  const ratio = meanOf(meansAround(grid, lag, (step) => (step * step) / variation));
  return hasHeavyTails(ratio, grid.rings.width / dot(weights, weights));
}

/**
 * Neighbouring geodesics are correlated over about a quarter of the mean lag, so that share of a
 * sector's width is lost across its borders. This factor on the standard error puts it back.
 */
function borderFactor(rings: Rings, lags: number[]): number {
  if (rings.space === 'circle') return 1;
  const girths = rings.radii.map((radius) => girthOf(rings.space, radius));
  const width = (Math.PI / SECTORS) * dot(girths, ringWeights(rings, lags[0]));
  const lag = (ringStep(rings) * sum(lags)) / lags.length;
  return 1 / Math.sqrt(1 - Math.min(lag / width, 1) / 4);
}

/** From the spread over sectors. Opposite increments can be equal, so each takes in the one opposite it. */
const errorOverSectors: typeof errorAcrossWalls = (grid, lags, slopes, pullOf) => {
  const pulls = lags.map((lag, index) => meansAround(grid, lag, (step) => pullOf(step, index)));
  const sectorOf = (k: number): number =>
    Math.floor((2 * SECTORS * k) / grid.rings.width) % SECTORS;
  const sectors = Array.from({ length: SECTORS }, (_, sector) =>
    dot(
      slopes,
      pulls.map((around) => meanOf(around.filter((_, k) => sectorOf(k) === sector))),
    ),
  );
  const standardError =
    (borderFactor(grid.rings, lags) * sampleStandardDeviation(sectors)) / Math.sqrt(SECTORS);
  return { standardError, steps: [-QUANTILE * standardError, QUANTILE * standardError] };
};

/** The weights are those of the logarithms of squares. */
const designOf = (rings: Rings, lags: number[], weights: number[]): Design => ({
  lags,
  slopes: weights.map((weight) => 2 * weight),
  cut: cutOf(rings, lags, weights),
});

/**
 * Log-variations along geodesics (Istas 2012, 6.2), which need no moment and so suit stable fields.
 * No law is assumed, so the interval comes from the spread of the estimate over sectors, unless
 * jumps run across them. `alpha` states that the field is Takenaka's, of that stability.
 */
export function fitLogVariations(grid: RingGrid, lags: number[], alpha?: number): CurvedFit {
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
  // Each increment's pull on the ratio of two means, which stays finite where a sector is all zeros.
  const centres = variations.map(Math.log);
  const pullOf = (step: number, i: number): number =>
    Math.abs(step) > floor ? 2 * Math.log(Math.abs(step)) - centres[i] : 0;
  const slopes = weights.map((weight, i) => weight / meanOf(present[i]));
  const isWalled = hasWalls(grid, lags[0], variations[0]);
  const family = alpha === undefined ? isOdd(grid) && CHENTSOV : takenaka(alpha);
  const errorOf = isWalled && !family ? errorAcrossWalls : errorOverSectors;
  const within = errorOf(grid, lags, slopes, pullOf);
  const { standardError, steps } = family
    ? errorUnder(family, designOf(rings, lags, weights), hurst, within.steps[1])
    : within;
  const basis = family
    ? {
        code: isWalled ? 'heavy-tails' : 'stable-interval',
        message: alpha === undefined ? ODD : statedText(alpha),
      }
    : isWalled
      ? HEAVY_TAILS
      : SHARED_JUMPS;
  const zeros = 1 - meanOf(present[0]);
  const message =
    `${Math.round(100 * zeros)}% of the increments are 0: the values are coarsely rounded or ` +
    'partly flat, so the logarithms say little about H. Use larger lags, or data with more levels.';
  return {
    ...lineOf(grid, lags, variations, { hurst, interval: [hurst + steps[0], hurst + steps[1]] }),
    standardError,
    warnings: [zeros > MOST_ZEROS ? { code: 'zero-increments', message } : basis],
    ...(zeros > MOST_ZEROS && { confident: false }),
  };
}
