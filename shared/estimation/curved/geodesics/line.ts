import { HurstError } from '../../../errors.ts';
import { weightedMean } from '../../../numerics/regression.ts';
import { ringStep } from '../../../spaces/rings.ts';
import type { Interval } from '../../estimate.ts';
import { precisionsOf } from '../../variations/slopes.ts';
import { unitOn } from '../sample.ts';
import type { CurvedFit } from '../schema.ts';
import { countAt } from './differences.ts';
import type { RingGrid } from './find-grid.ts';

/** Rounding leaves second differences of about this share of the values. */
const ROUNDING = 1e-14;

export function checkVaries({ values }: RingGrid, variations: number[]): void {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (variations.some((variation) => variation === Infinity)) {
    throw new HurstError('invalid-parameter', 'The values are too large to square. Rescale them.');
  }
  if (variations.every((variation) => Math.sqrt(variation) > ROUNDING * largest)) return;
  throw new HurstError(
    'region-constant',
    'Along every geodesic of the grid the values are constant, or change at a constant rate, so there is no H to find.',
  );
}

/** The log-log plot and its fitted line, as the one direction of an estimate. */
export function lineOf(
  { rings, values }: RingGrid,
  lags: number[],
  variations: number[],
  { hurst, interval }: { hurst: number; interval: Interval },
): Pick<CurvedFit, 'hurst' | 'interval' | 'directions' | 'scales' | 'points'> {
  const points = lags.map((lag, i) => ({
    lag,
    scale: lag * ringStep(rings),
    variation: variations[i],
    count: countAt(rings, lag),
  }));
  const intercept = weightedMean(
    points.map(({ scale, variation }) => Math.log(variation) - 2 * hurst * Math.log(scale)),
    precisionsOf(lags),
  );
  const angle = rings.space === 'circle' ? 0 : 90;
  return {
    hurst,
    interval,
    directions: [{ angle, hurst, interval, intercept, points }],
    scales: { from: points[0].scale, to: points[lags.length - 1].scale, unit: unitOn(rings.space) },
    points: values.length,
  };
}
