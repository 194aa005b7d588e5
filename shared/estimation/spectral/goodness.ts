import { sum } from '../../numerics/regression.ts';
import type { Periodogram } from './periodogram/periodogram.ts';
import { ringCount, ringMean, ringsOf } from './rings.ts';

/** Each check fails about one exact field in a thousand. */
export const FALSE_ALARMS = 0.001;
const NORMAL_999 = 3.09;
const RING_RATIO = 1.3;
const RING_COUNT = 8;
/** The kurtosis of few values has a long upper tail, so it is given more standard errors. */
const KURTOSIS_ERRORS = 5;
/** Less than this widens an interval by under 5%. */
const LEAST_EXCESS_KURTOSIS = 0.3;

/** The standard normal value with the same tail as a χ² value (Wilson and Hilferty 1931). */
export function normalOfChiSquare(value: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(value / freedom) - 1 + variance) / Math.sqrt(variance);
}

/**
 * How far the rings' power lies from the fit beyond chance, as the root mean square of the log
 * ratio. It is 0 unless their deviance fails a χ² test.
 */
export function radialMisfit(
  periodogram: Periodogram,
  counts: Float64Array,
  means: Float64Array,
  parameters: number,
): number {
  const rings = ringsOf(periodogram, counts, RING_RATIO, RING_COUNT);
  const freedom = rings.length - parameters;
  if (freedom < 1) return 0;
  const sizes = rings.map((ring) => ringCount(ring, counts));
  const ratios = rings.map((ring) =>
    ringMean(ring, counts, (n) => periodogram.power[n] / means[n]),
  );
  const deviance = 2 * sum(ratios.map((ratio, i) => sizes[i] * (ratio - 1 - Math.log(ratio))));
  if (normalOfChiSquare(deviance, freedom) < NORMAL_999) return 0;
  return Math.sqrt((deviance - freedom) / sum(sizes));
}

/**
 * The factor by which uneven roughness or outliers inflate the variance of the periodogram: a third
 * of the kurtosis, or 1 if that is Gaussian. The kurtosis has a variance of 24·Σρ⁴/n, and Σρ², which
 * is the mean square of the power, bounds Σρ⁴.
 */
export function unevenness(periodogram: Periodogram, means: Float64Array): number {
  const { kurtosis, effectivePixels, counts } = periodogram;
  const cells = [...counts.keys()];
  const correlation =
    ringMean(cells, counts, (n) => means[n] ** 2) / ringMean(cells, counts, (n) => means[n]) ** 2;
  const chance = KURTOSIS_ERRORS * Math.sqrt((24 * correlation) / effectivePixels);
  return kurtosis - 3 > Math.max(chance, LEAST_EXCESS_KURTOSIS) ? kurtosis / 3 : 1;
}
