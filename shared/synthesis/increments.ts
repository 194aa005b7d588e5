import { product, type Grid } from '../spaces/grid.ts';
import { EXACT, type Sampler } from './sampler.ts';
import { drawOnTorus } from './torus/draw.ts';
import { embed, type Embedding } from './torus/embedding.ts';
import { halvesOf, periodsFrom, tableLength, torusBuffers } from './torus/torus.ts';
import type { Work } from './work.ts';

/** The covariance of a stationary sequence at a whole lag. */
export type LagCovariance = (lag: number) => number;

/** From here on the series below is exact to rounding, and the plain formula no longer is. */
const SERIES_FROM = 128;

/** ½(|k + 1|^2H − 2|k|^2H + |k − 1|^2H), for a motion seen `step` apart (Biermé 2019, 3.1.1). */
export function fractionalNoise(hurst: number, step = 1): LagCovariance {
  const a = 2 * hurst;
  const scale = step ** a;
  const [c0, c1, c2, c3] = [2, 4, 6, 8].map((order) =>
    product(Array.from({ length: order }, (_, i) => (a - i) / (i + 1))),
  );
  return (k) => {
    if (k < SERIES_FROM) return (scale * ((k + 1) ** a - 2 * k ** a + Math.abs(k - 1) ** a)) / 2;
    const q = 1 / (k * k);
    return scale * k ** a * q * (c0 + q * (c1 + q * (c2 + q * c3)));
  };
}

const periodsFor = (size: number[]): number[] => periodsFrom(size.map((side) => 2 * (side - 1)));

export const noiseBuffers = ({ size }: Grid): number[] => torusBuffers(periodsFor(size), size);

/** A stationary noise whose covariance is a product over the axes. */
export function embedNoise(size: number[], axes: LagCovariance[], work: Work): Embedding {
  const periods = periodsFor(size);
  const values = work.allocate(tableLength(periods));
  let filled = 1;
  values[0] = 1;
  // Each axis, the fastest first, repeats what is there once for each of its lags.
  for (const [axis, places] of [...halvesOf(periods).entries()].reverse()) {
    const covariance = axes[axis];
    for (let k = places - 1; k >= 0; k--) {
      const factor = covariance(k);
      for (let n = 0; n < filled; n++) values[k * filled + n] = factor * values[n];
    }
    filled *= places;
  }
  return embed({ periods, values }, work);
}

/** Draws the noise and sums it along every axis, from 0 on the axes' first points. */
export function drawSummed(
  noise: Embedding,
  size: number[],
  key: number[],
  field: Float64Array,
  work: Work,
): void {
  drawOnTorus(noise, size, key, field, work);
  size.forEach((side, axis) => {
    const stride = product(size.slice(0, axis));
    for (let start = 0; start < field.length; start += side * stride) {
      field.fill(0, start, start + stride);
      for (let n = start + stride, end = start + side * stride; n < end; n++) {
        field[n] += field[n - stride];
      }
    }
  });
}

/**
 * The fractional Brownian sheet with one H for each axis, which on the line is the motion. Its
 * noise embeds on any circle of twice the length (Biermé 2019, 3.1.1), and so does a product.
 */
export function sheetSampler({ size, step }: Grid, hursts: number[], setUp: Work): Sampler {
  const axes = hursts.map((hurst) => fractionalNoise(hurst, step));
  const noise = embedNoise(size, axes, setUp);
  return { ...EXACT, draw: (key, field, work) => drawSummed(noise, size, key, field, work) };
}
