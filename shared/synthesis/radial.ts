import { Random } from '../numerics/random.ts';
import { diameterOf, squaredLength, type Grid } from '../spaces/grid.ts';
import { kernelOf, type KernelPlan } from './radial-kernels.ts';
import { semivariogramOf, type Profile } from './radial-profile.ts';
import type { Sampler } from './sampler.ts';
import { drawOnTorus } from './torus/draw.ts';
import { climb, clippingError, embeddingBuffers, type Recipe } from './torus/embedding.ts';
import { halvesOf, periodsFrom, type EvenTable } from './torus/torus.ts';
import type { Stage, Work } from './work.ts';

type Kind = KernelPlan['kind'];

/** Places of the last axis to an item, which matters on the line, where there is no other axis. */
const RUN = 8192;

/** The squared distances of a place from the two nearest copies of the origin, on some axes. */
function imageSquares(periods: number[], line: number): number[] {
  if (periods.length === 0) return [0];
  const period = periods[periods.length - 1];
  const k = line % (period / 2 + 1);
  const others = imageSquares(periods.slice(0, -1), (line - k) / (period / 2 + 1));
  return others.flatMap((square) => [square + k * k, square + (period - k) ** 2]);
}

/** Wraps the kernel around the torus. `steps` is the domain's diameter in steps of the grid. */
export const radialStage: Stage<{ table: EvenTable; plan: KernelPlan; steps: number }> = {
  name: 'radial',
  prepare({ table: { periods, values }, plan, steps }) {
    const { level, curvature, tail } = kernelOf(plan);
    const gamma = semivariogramOf(plan.profile, plan.diameter);
    const unit = steps ** -2;
    const support = (plan.radius * steps) ** 2;
    const period = periods[periods.length - 1];
    const places = period / 2 + 1;
    const runs = Math.ceil(places / RUN);
    /** Adds the kernel at lags `from` to `to`, lag k going to `origin + sign · k`. */
    const add = (across: number, from: number, to: number, origin: number, sign: number): void => {
      for (let k = from; k < to && across + k * k < support; k++) {
        const squared = unit * (across + k * k);
        values[origin + sign * k] +=
          squared <= 1 ? level - gamma(squared) + curvature * squared : tail(Math.sqrt(squared));
      }
    };
    return (item) => {
      const line = Math.floor(item / runs);
      const from = (item % runs) * RUN;
      const to = Math.min(from + RUN, places);
      for (const across of imageSquares(periods.slice(0, -1), line)) {
        add(across, from, to, line * places, 1);
        add(across, period - to + 1, period - from + 1, line * places + period, -1);
      }
    };
  },
};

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
    fill(table, grid, radius, work) {
      const plan = { profile, diameter, radius, kind };
      const places = halvesOf(table.periods).at(-1) ?? 1;
      const items = (table.values.length / places) * Math.ceil(places / RUN);
      work.run(radialStage, { table, plan, steps: diameterOf(grid) }, items);
    },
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
