import { dot, slopeWeights, weightedMean } from '../../numerics/regression.ts';
import type { Interval } from '../estimate.ts';
import type { Band } from './band.ts';
import { NORMAL_975 } from './likelihood/profile.ts';
import { densityOf } from './model/density.ts';
import { expectationOf } from './model/expectation.ts';
import { fieldMixtures } from './model/mixture.ts';
import type { Periodogram } from './periodogram/periodogram.ts';
import { deviationOfSum, logShortfall, spanOf } from './ring-errors.ts';
import { ringCount, ringMean } from './rings.ts';
import type { SlopeSettings } from './settings.ts';

export interface Line {
  hurst: number;
  interval: Interval;
  /** β as measured, with no allowance for aliasing. */
  rawExponent: number;
  /** The fitted power of every cell. */
  means: Float64Array;
}

/** The correction goes on past H = 1, so that a steep spectrum gets its slope, and a warning. */
export const CORRECTED_LIMITS = [0.01, 1.75];
const BISECTIONS = 24;

/** The H at which a rising function takes a value, or the limit that it lies beyond. */
function invert(exponentAt: (hurst: number) => number, exponent: number): number {
  let [low, high] = CORRECTED_LIMITS;
  if (exponentAt(low) >= exponent) return low;
  if (exponentAt(high) <= exponent) return high;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (exponentAt(middle) < exponent) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The mean periodogram of a sampled fractional Brownian field, exact near the H that fits. */
function sampledSpectra(
  periodogram: Periodogram,
  hurstOf: (spectrumAt: (hurst: number) => Float64Array) => number,
): (hurst: number) => Float64Array {
  const mixtureAt = fieldMixtures(periodogram, 0, 'digital');
  const density = densityOf(periodogram, mixtureAt(0.5));
  const rough = (hurst: number): Float64Array => density(mixtureAt(hurst).weights);
  const first = hurstOf(rough);
  const near = rough(first);
  const exact = expectationOf(periodogram, [mixtureAt(first)]).power;
  return (hurst) => {
    const spectrum = rough(hurst);
    for (let n = 1; n < spectrum.length; n++) spectrum[n] *= exact[n] / near[n];
    return spectrum;
  };
}

/**
 * The regression of ln(power) on ln(frequency) over the band's rings. Each weighs as much as it is
 * wide, as when evenly spaced rings are fitted by ordinary least squares. The corrected H is that
 * of the sampled field whose mean periodogram gives the same slope.
 */
export function fitLine(
  periodogram: Periodogram,
  { counts, rings }: Band,
  aliasing: SlopeSettings['aliasing'],
): Line {
  const { power, gains, radii, axes } = periodogram;
  const overRings = (at: (n: number) => number): number[] =>
    rings.map((ring) => ringMean(ring, counts, at));
  const logLevels = (values: Float64Array): number[] =>
    overRings((n) => values[n] / gains[n]).map(Math.log);
  const sizes = rings.map((ring) => ringCount(ring, counts));
  const widths = overRings((n) => radii[n] ** (1 - axes)).map((mean, i) => mean * sizes[i]);
  const logRadii = overRings((n) => Math.log(radii[n]));
  const weights = slopeWeights(logRadii, widths);
  const spans = rings.map((ring) => spanOf(periodogram, ring));
  const measured = logLevels(power).map((level, i) => level + logShortfall(spans[i], sizes[i]));
  const rawExponent = -dot(weights, measured);
  const hurstOf = (spectrumAt: (hurst: number) => Float64Array, exponent = rawExponent): number =>
    invert((hurst) => -dot(weights, logLevels(spectrumAt(hurst))), exponent);

  const spectrumAt = aliasing === 'corrected' ? sampledSpectra(periodogram, hurstOf) : null;
  const hurstAt = (exponent: number): number =>
    spectrumAt ? hurstOf(spectrumAt, exponent) : (exponent - axes) / 2;
  const hurst = hurstAt(rawExponent);
  const shape =
    spectrumAt?.(hurst) ?? gains.map((gain, n) => gain && gain / radii[n] ** rawExponent);
  const levels = logLevels(shape);
  const scale = Math.exp(weightedMean(measured, widths) - weightedMean(levels, widths));
  const variances = overRings((n) => (shape[n] / gains[n]) ** 2).map(
    (square, i) => square / Math.exp(2 * levels[i]) / sizes[i],
  );
  const reach = NORMAL_975 * deviationOfSum(weights, variances, spans);
  return {
    hurst,
    interval: [hurstAt(rawExponent - reach), hurstAt(rawExponent + reach)],
    rawExponent,
    means: shape.map((value) => scale * value),
  };
}
