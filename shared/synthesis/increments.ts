import { product, type Grid } from '../spaces/grid.ts';
import { fractionalNoiseTable, type LagTable } from './noise-table.ts';
import { EXACT, type Sampler } from './sampler.ts';
import { drawOnTorus } from './torus/draw.ts';
import { embed, type Embedding } from './torus/embedding.ts';
import { halvesOf, periodsFrom, tableLength, torusBuffers } from './torus/torus.ts';
import type { Work } from './work.ts';

const periodsFor = (size: number[]): number[] => periodsFrom(size.map((side) => 2 * (side - 1)));

export const noiseBuffers = ({ size }: Grid): number[] => torusBuffers(periodsFor(size), size);

/** A stationary noise whose covariance is a product over the axes. */
export function embedNoise(size: number[], axes: LagTable[], work: Work): Embedding {
  const periods = periodsFor(size);
  const values = work.allocate(tableLength(periods));
  let filled = 0;
  // Each axis, the fastest first, repeats what is there once for each of its lags.
  for (const [axis, places] of [...halvesOf(periods).entries()].reverse()) {
    const factors = filled === 0 ? values.subarray(0, places) : work.allocate(places);
    axes[axis](factors, work.part(0, 0));
    if (filled > 0) repeatScaled(values, filled, factors);
    filled = places * Math.max(filled, 1);
  }
  return embed({ periods, values }, work);
}

function repeatScaled(values: Float64Array, filled: number, factors: Float64Array): void {
  for (let k = factors.length - 1; k >= 0; k--) {
    for (let n = 0; n < filled; n++) values[k * filled + n] = factors[k] * values[n];
  }
}

function sumAlong(field: Float64Array, side: number, stride: number): void {
  for (let start = 0; start < field.length; start += side * stride) {
    field.fill(0, start, start + stride);
    for (let n = start + stride, end = start + side * stride; n < end; n++) {
      field[n] += field[n - stride];
    }
  }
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
  size.forEach((side, axis) => sumAlong(field, side, product(size.slice(0, axis))));
}

/**
 * The fractional Brownian sheet with one H for each axis, which on the line is the motion. Its
 * noise embeds on any circle of twice the length (Biermé 2019, 3.1.1), and so does a product.
 */
export function sheetSampler({ size, step }: Grid, hursts: number[], setUp: Work): Sampler {
  const axes = hursts.map((hurst) => fractionalNoiseTable(hurst, step));
  const noise = embedNoise(size, axes, setUp);
  return { ...EXACT, draw: (key, field, work) => drawSummed(noise, size, key, field, work) };
}
