import type { Rings } from '../../../spaces/rings.ts';
import type { Interval } from '../../estimate.ts';
import { LogLogPlot, NORMAL_975 } from '../../variations/slopes.ts';
import { checkStraightness } from '../../variations/straightness.ts';
import { checkTails } from '../checks.ts';
import type { CurvedFit } from '../schema.ts';
import { geodesicCovariance } from './covariance.ts';
import { checkLags, longestLag, meanOf, meansAround } from './differences.ts';
import type { RingGrid } from './find-grid.ts';
import { checkVaries, lineOf } from './line.ts';

/** The covariance is computed at multiples of 1/40 in H, and interpolated between them. */
const NODES = 40;
const ITERATIONS = 12;

/** `exists` keeps H within the range of the space's own field, and otherwise it is ½ or more. */
function covarianceAt(rings: Rings, lags: number[], hurst: number, exists: boolean): number[][] {
  const [least, most] = exists ? [1, NODES / 2] : [NODES / 2, NODES - 1];
  const place = Math.min(Math.max(hurst * NODES, least), most);
  const [below, above] = [Math.floor(place), Math.ceil(place)].map((node) =>
    geodesicCovariance(rings, lags, { hurst: node / NODES, opposite: exists }),
  );
  return below.map((row, i) => row.map((value, j) => value + (place % 1) * (above[i][j] - value)));
}

/**
 * Every H from which the estimate lies within 1.96 of that H's own standard errors. Near ½ the
 * error rises by √2, as opposite increments become equal, so the error at the estimate will not do.
 */
function intervalAbout(hurst: number, errorAt: (at: number, exists: boolean) => number): Interval {
  const end = (sign: number, exists: boolean): number => {
    let at = hurst;
    for (let i = 0; i < ITERATIONS; i++) at = hurst + sign * NORMAL_975 * errorAt(at, exists);
    return at;
  };
  const [low, high] = [end(-1, true), end(1, true)];
  return [low <= 0.5 ? low : end(-1, false), high <= 0.5 ? high : Math.max(end(1, false), 0.5)];
}

/**
 * Quadratic variations along geodesics (Istas 2012, 6.4): round the circle, along the sphere's
 * meridians and along the disc's rays. Distances add along these, so the mean square of a second
 * difference at a distance u is (4 − 4^H)·u^2H, exactly as on a line.
 */
export function fitVariations(grid: RingGrid, lags: number[]): CurvedFit {
  const { rings } = grid;
  checkLags(rings, lags);
  // Two points always lie on a line, so a third is read to check that the plot is straight.
  const read =
    lags.length === 2 && 2 * lags[1] <= longestLag(rings) ? [...lags, 2 * lags[1]] : lags;
  const variations = read.map((lag) => meanOf(meansAround(grid, lag, (step) => step * step)));
  checkVaries(grid, variations);

  const plot = new LogLogPlot(read, [variations]);
  const weights = plot.weights([0], lags);
  const hurst = plot.value(weights);
  const interval = intervalAbout(
    hurst,
    (at, exists) => plot.slope(weights, covarianceAt(rings, read, at, exists)).standardError,
  );
  const covariance = covarianceAt(rings, read, hurst, interval[0] <= 0.5);
  const kurtosis = meanOf(
    meansAround(grid, lags[0], (step) => ((step * step) / variations[0]) ** 2),
  );
  return {
    ...lineOf(grid, lags, variations, { hurst, interval }),
    standardError: (interval[1] - interval[0]) / (2 * NORMAL_975),
    warnings: [
      ...checkStraightness(plot, covariance, [0]),
      // A mean of n independent squares has a relative variance of 2/n.
      ...checkTails(kurtosis, 2 / covariance[0][0]),
    ],
  };
}
