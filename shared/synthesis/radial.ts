import { Random } from '../numerics/random.ts';
import { diameterOf, squaredLength, type Grid } from '../spaces/grid.ts';
import { kernelOf, type KernelPlan } from './radial-kernels.ts';
import { semivariogramOf, type Profile } from './radial-profile.ts';
import type { Sampler } from './sampler.ts';
import { drawOnTorus } from './torus/draw.ts';
import { climb, clippingError, embeddingBuffers, type Recipe } from './torus/embedding.ts';
import { periodsFrom } from './torus/torus.ts';
import type { Work } from './work.ts';
import { wrapKernel } from './wrap-kernel.ts';

type Kind = KernelPlan['kind'];

/** The radii to try, in diameters of the domain, on the line, in the plane and in a volume. */
const RADII: Record<Kind, number[][]> = {
  intrinsic: [
    [1, 1.25, 2, 4],
    [1, 1.1, 1.25, 1.5, 2, 3],
    [1, 1.25, 1.5, 2, 3],
  ],
  cutOff: [
    [1.5, 2, 3, 5, 9, 15],
    [1.05, 1.4, 2.1, 2.8, 3.5, 4.9, 6.3],
    [1.1, 1.7, 2.3, 2.8, 4],
  ],
};

/** exp(−u) is below the rounding of 1 from here on. */
const EXTINCT = 38;

function recipeOf(profile: Profile, kind: Kind, domain: Grid): Recipe & { diameter: number } {
  const diameter = diameterOf(domain) * domain.step;
  const range = (profile.scale * EXTINCT ** (0.5 / profile.hurst)) / diameter;
  const rungs = RADII[kind][domain.size.length - 1];
  return {
    diameter,
    rungs: profile.family === 'exponential' && range < 1 ? [range] : rungs,
    // With the kernel wrapped, the torus needs only its radius plus the domain's side.
    periods: (grid, radius) =>
      periodsFrom(grid.size.map((side) => Math.max(radius * diameterOf(grid), 1) + side - 1)),
    fill: (table, grid, radius, work) =>
      wrapKernel(table, { profile, diameter, radius, kind }, diameterOf(grid), work),
  };
}

export const radialBuffers = (profile: Profile, kind: Kind, grid: Grid): number[] =>
  embeddingBuffers(recipeOf(profile, kind, grid), grid);

function addPlane(field: Float64Array, { size }: Grid, constant: number, slopes: number[]): void {
  const [width, height = 1, depth = 1] = size;
  const [slopeX, slopeY, slopeZ] = slopes;
  for (let z = 0, n = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) {
      const start = constant + slopeY * y + slopeZ * z;
      for (let x = 0; x < width; x++, n++) field[n] += start + slopeX * x;
    }
  }
}

/**
 * An isotropic field from a field Y on a torus, with Z standard normal.
 * - `intrinsic` (Stein 2002) starts at 0: Y(x) − Y(0) + √(2·curvature)·x·Z.
 * - `cutOff` is stationary with variance 1: Y(x) + √(1 − level)·Z.
 */
export function radialSampler(profile: Profile, kind: Kind, grid: Grid, setUp: Work): Sampler {
  const recipe = recipeOf(profile, kind, grid);
  const embedding = climb(recipe, grid, setUp);
  const { diameter } = recipe;
  const { level, curvature } = kernelOf({ profile, diameter, radius: embedding.rung, kind });
  const gamma = semivariogramOf(profile, grid.step);
  return {
    exact: embedding.exact,
    error: clippingError(embedding, grid, (steps) => 2 * gamma(squaredLength(...steps))),
    draw(key, field, work) {
      drawOnTorus(embedding, grid.size, [...key, 0], field, work);
      const random = new Random(...key, 1);
      const slopes = [0, 1, 2].map(
        () => (Math.sqrt(2 * curvature) * random.normal()) / diameterOf(grid),
      );
      const shift = Math.sqrt(Math.max(1 - level, 0)) * random.normal();
      addPlane(field, grid, kind === 'intrinsic' ? -field[0] : shift, slopes);
    },
  };
}
