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

/** A column that stands for itself and its mirror image gives each of them half the variance. */
export const columnGain = (k: number, period: number, points: number): number =>
  (k === 0 || 2 * k === period ? 1 : 0.5) / points;
