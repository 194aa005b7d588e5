import type { Fourier } from '../../numerics/fourier.ts';
import type { Random } from '../../numerics/random.ts';

/** Frequencies first, first + stride, … of an even spectrum whose half starts at `offset`. */
export interface SpectrumLine {
  eigenvalues: Float64Array;
  offset: number;
  first: number;
  stride: number;
}

/**
 * Fills `noise` with complex normal terms whose parts have variance gain · eigenvalue. They are
 * drawn from the lowest frequency up, so that a seed gives the same broad shapes at every size.
 */
export function shapedNoise(
  { eigenvalues, offset, first, stride }: SpectrumLine,
  gain: number,
  random: Random,
  normals: Float64Array,
  noise: Float64Array,
): void {
  random.fillNormal(normals);
  const { length } = noise;
  for (let n = 0, up = offset + first, down = offset + stride - first; n < length / 2; n += 2) {
    const rising = Math.sqrt(gain * Math.max(eigenvalues[up], 0));
    const falling = Math.sqrt(gain * Math.max(eigenvalues[down], 0));
    noise[n] = rising * normals[2 * n];
    noise[n + 1] = rising * normals[2 * n + 1];
    noise[length - n - 2] = falling * normals[2 * n + 2];
    noise[length - n - 1] = falling * normals[2 * n + 3];
    up += stride;
    down += stride;
  }
}

/** The same for every frequency of a line, where k and −k share a root, straight into a transform. */
export function stageNoise(
  eigenvalues: Float64Array,
  gain: number,
  normals: Float64Array,
  { staged, places }: Fourier,
): void {
  let rising = Math.sqrt(gain * Math.max(eigenvalues[0], 0));
  for (let k = 1, n = 0; k < eigenvalues.length; k++, n += 4) {
    const falling = Math.sqrt(gain * Math.max(eigenvalues[k], 0));
    const up = places[k - 1];
    const down = places[places.length - k];
    staged[up] = rising * normals[n];
    staged[up + 1] = rising * normals[n + 1];
    staged[down] = falling * normals[n + 2];
    staged[down + 1] = falling * normals[n + 3];
    rising = falling;
  }
}

/** A column that stands for itself and its mirror image gives each of them half the variance. */
export const columnGain = (k: number, period: number, points: number): number =>
  (k === 0 || 2 * k === period ? 1 : 0.5) / points;
