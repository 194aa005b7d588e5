import type { Grid } from '../../spaces/grid.ts';
import { drawSummed, embedNoise, noiseBuffers } from '../increments.ts';
import { fractionalNoiseTable } from '../noise-table.ts';
import type { Sampler } from '../sampler.ts';
import { circleLength } from '../torus/circle.ts';
import { Work } from '../work.ts';
import type { AngularMeasure } from './angular-measure.ts';
import { chooseBands, type Band } from './choose-bands.ts';

export interface BandLaw {
  measure: AngularMeasure;
  hurst: number;
  tolerance: number;
}

/** A dozen bands can get the variogram right, but would show as streaks, and sway estimators. */
const fewestOn = ({ size }: Grid): number => Math.min(Math.max(...size), 128);

/** The values that right·x − up·y takes on the grid. */
const pointsOn = ({ right, up }: Band, { size: [width, height] }: Grid): number =>
  Math.abs(right) * (width - 1) + up * (height - 1) + 1;

export function bandBuffers({ measure, hurst, tolerance }: BandLaw, grid: Grid): number[] {
  const { bands } = chooseBands(measure, hurst, tolerance, fewestOn(grid));
  const longest = Math.max(...bands.map((band) => pointsOn(band, grid)));
  const [table, scratch] = noiseBuffers({ ...grid, size: [longest] });
  // The tables of all shorter circles come to less than five times the longest.
  return [...Array<number>(6).fill(table), scratch, 8 * longest];
}

function addBand(
  field: Float64Array,
  grid: Grid,
  band: Band,
  path: Float64Array,
  scale: number,
): void {
  const [width, height] = grid.size;
  const { right, up } = band;
  const origin = Math.max(-right, 0) * (width - 1) + up * (height - 1);
  const start = path[origin];
  for (let n = 0; n < path.length; n++) path[n] = scale * (path[n] - start);
  for (let y = 0, n = 0; y < height; y++) {
    for (let x = 0, k = origin - up * y; x < width; x++, k += right) field[n++] += path[k];
  }
}

/**
 * Σ √weight·B(x·θ) over independent fractional Brownian motions B (Biermé 2019, 3.1.2). Along a
 * rational direction the grid projects onto equally spaced points, so each motion is exact.
 */
export function bandSampler(
  { measure, hurst, tolerance }: BandLaw,
  grid: Grid,
  setUp: Work,
): Sampler {
  const { bands, error } = chooseBands(measure, hurst, tolerance, fewestOn(grid));
  const lengths = bands.map((band) => pointsOn(band, grid));
  const circles = lengths.map((points) => circleLength(2 * (points - 1)));
  const noises = new Map(
    [...new Set(circles)].map((circle, i, all) => [
      circle,
      embedNoise([circle / 2 + 1], [fractionalNoiseTable(hurst)], setUp.share(i, all.length)),
    ]),
  );
  const lines = circles.flatMap((circle) => noises.get(circle) ?? []);
  return {
    exact: false,
    error,
    draw(key, field, work) {
      // The lines are too short to be worth sharing out.
      const own = new Work();
      const room = own.allocate(Math.max(...lengths));
      field.fill(0);
      bands.forEach((band, i) => {
        const path = room.subarray(0, lengths[i]);
        drawSummed(lines[i], [path.length], [...key, band.right, band.up], path, own);
        const spacing = grid.step / Math.hypot(band.right, band.up);
        addBand(field, grid, band, path, Math.sqrt(band.weight) * spacing ** hurst);
        work.progress((i + 1) / bands.length);
      });
    },
  };
}
