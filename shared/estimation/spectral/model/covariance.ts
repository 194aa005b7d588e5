import { gaussianSpectrum } from './mixture.ts';

/** exp(−h²/4s) is below rounding once h² exceeds this many times s. */
const REACH = 150;

/** exp(−h²/4s) at `length` lags from 0. */
function gaussian(s: number, length: number): Float64Array {
  const values = new Float64Array(length);
  values[0] = 1;
  for (let h = 1; h < length && s > 0; h++) values[h] = Math.exp((-h * h) / (4 * s));
  return values;
}

/** The first `length` terms of the convolution of two even sequences, given from lag 0. */
function convolve(values: Float64Array, taps: Float64Array, length: number): Float64Array {
  const result = new Float64Array(length);
  for (let h = 0; h < length; h++) {
    let total = taps[0] * values[h];
    for (let k = 1; k < taps.length; k++) {
      total += taps[k] * (values[h + k] + values[Math.abs(h - k)]);
    }
    result[h] = total;
  }
  return result;
}

const SECOND_DIFFERENCE = Float64Array.of(-2, 1);

/**
 * One axis's factor of a mixture's term, and its second and fourth differences. They run from lag 0
 * until they vanish or the block ends. Nothing acts across a signal, so there each is 1.
 */
export function axisCovariances(side: number, scale: number, filter: number): Float64Array[] {
  if (side === 1) return [0, 1, 2].map(() => Float64Array.of(1));
  const spread = filter ** 2 / 2;
  const radius = Math.ceil(Math.sqrt(REACH * spread));
  const length = Math.min(side, Math.ceil(Math.sqrt(REACH * scale)) + 2 * radius + 3);
  let values = gaussian(scale, length + 2 + 2 * radius);
  if (filter > 0) {
    const total = gaussianSpectrum(spread, 0);
    const taps = gaussian(spread, radius + 1).map((tap) => tap / total);
    values = convolve(convolve(values, taps, length + 2 + radius), taps, length + 2);
  }
  const second = convolve(values, SECOND_DIFFERENCE, length + 1);
  const fourth = convolve(second, SECOND_DIFFERENCE, length);
  return [values.subarray(0, length), second.subarray(0, length), fourth];
}
