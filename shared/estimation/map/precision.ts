import { deviationOf, slopeWeights } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import { logVariationCovariance } from '../variations/covariance.ts';
import { precisionsOf } from '../variations/slopes.ts';

/** The weights w for which H = Σ wᵢ·ln V(lagᵢ). They sum to 0. */
export const hurstWeights = (lags: number[]): number[] =>
  slopeWeights(lags.map(Math.log), precisionsOf(lags)).map((weight) => weight / 2);

/**
 * The standard error of one pixel of the map of a fractional Brownian field, whose rows lie `aspect`
 * times as far apart as its columns. To first order, the logarithm of the sum of the two axes'
 * variations is the mean of their logarithms, weighted by their expectations.
 */
export function localStandardError(
  window: Size,
  lags: number[],
  aspect: number,
  hurst: number,
): number {
  // Only the variance needs a field that exists. The map itself is never clipped.
  const modelHurst = Math.min(Math.max(hurst, 0.01), 0.99);
  const x = Number(window.width > 1);
  const y = Number(window.height > 1);
  const vertical = y * aspect ** (2 * modelHurst);
  const axes = [
    { dx: 1, dy: 0, share: x / (x + vertical) },
    { dx: 0, dy: 1, share: vertical / (x + vertical) },
  ].filter(({ share }) => share > 0);
  const readings = axes.flatMap(({ dx, dy }) =>
    lags.map((lag) => ({
      taps: [1, -2, 1],
      dx: lag * dx,
      dy: lag * dy,
      variation: NaN,
      count: (window.width - 2 * lag * x) * (window.height - 2 * lag * y),
    })),
  );
  const weights = axes.flatMap(({ share }) => hurstWeights(lags).map((weight) => share * weight));
  return deviationOf(weights, logVariationCovariance(readings, window, aspect, modelHurst));
}
