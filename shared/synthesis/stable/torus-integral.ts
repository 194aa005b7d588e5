// A stable integral over the line or the plane, as a sum over the cells of a torus. An increment's
// scale, to the power α, is then a known sum: its mass. A random slope stands for what lies beyond
// the torus, and it and the sum are weighted to give the right mass at a middling and a long lag.
import { fourierLength } from '../../numerics/fourier.ts';
import { Random } from '../../numerics/random.ts';
import { positiveStable } from '../../numerics/stable.ts';
import type { Grid } from '../../spaces/grid.ts';
import { largestGap, type Sampler } from '../sampler.ts';

export type StableSettings = { hurst: number; stability: number };

/** Cells, `fineness` to each step of the grid and `steps` to its longest side. */
export interface Mesh {
  axes: number;
  fineness: number;
  steps: number;
  period: number;
  cells: number;
}

export function meshOf({ size, step }: Grid): Mesh {
  const axes = size.length;
  const fineness = Math.ceil((axes === 1 ? 64 : 16) * step);
  const steps = fineness * Math.round(1 / step);
  const period = fourierLength(4 * steps);
  return { axes, fineness, steps, period, cells: period ** axes };
}

export const integralBuffers = (grid: Grid): number[] =>
  [16, 8, 8, 8].map((bytes) => bytes * meshOf(grid).cells);

/** The lags, along x, at which the weights are fitted. */
export const fittedLags = ({ steps }: Mesh): number[] => [Math.round(Math.sqrt(steps)), steps];

/** The weights w and s for which w·mass + s·lag^α is lag^αH at both of the fitted lags. */
export function fitWeights(
  mesh: Mesh,
  masses: number[],
  { hurst, stability }: StableSettings,
): number[] {
  const lags = fittedLags(mesh);
  const [near, far] = lags.map((lag) => lag ** (stability * hurst));
  const [nearSlope, farSlope] = lags.map((lag) => lag ** stability);
  const slope =
    (far * masses[0] - near * masses[1]) / (farSlope * masses[0] - nearSlope * masses[1]);
  return [(near - Math.max(slope, 0) * nearSlope) / masses[0], Math.max(slope, 0)];
}

export interface Integral {
  massAt(x: number, y: number): number;
  /** Leaves the sum's values as the real parts of `terms`. */
  draw(key: number[], terms: Float64Array): void;
}

export function integralSampler(
  grid: Grid,
  mesh: Mesh,
  settings: StableSettings,
  integral: Integral,
): Sampler {
  const { hurst, stability: alpha } = settings;
  const { fineness, steps, period } = mesh;
  const masses = fittedLags(mesh).map((lag) => integral.massAt(lag, 0));
  const [weight, slope] = fitWeights(mesh, masses, settings);
  const [width, height = 1] = grid.size;
  const longest = steps / fineness;
  const lags = [
    ...new Set([1, 2, longest / 3, longest].map((k) => Math.min(Math.ceil(k), longest))),
  ];
  const probes = lags.flatMap((k) => [[k, 0], ...(k < Math.min(width, height) ? [[k, k]] : [])]);
  const scales = probes.map(([x, y]) => {
    const mass = weight * integral.massAt(fineness * x, fineness * y);
    return (mass + slope * (fineness * Math.hypot(x, y)) ** alpha) ** (1 / alpha);
  });
  const [gain, tilt] = [weight, slope].map((mass) => mass ** (1 / alpha) * steps ** -hurst);
  return {
    exact: false,
    truncated: true,
    error: largestGap(
      probes.map(([x, y]) => (fineness * Math.hypot(x, y)) ** hurst),
      scales,
    ),
    errorOf: 'scale',
    notes: ['The integral is truncated to a sum over cells, with a random slope for its far part.'],
    draw(key, field) {
      const terms = new Float64Array(2 * mesh.cells);
      integral.draw([...key, 0], terms);
      const random = new Random(...key, 1);
      const spread = tilt * fineness * Math.sqrt(2 * positiveStable(alpha / 2, random));
      const [across, down] = [spread * random.normal(), spread * random.normal()];
      for (let y = 0, n = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          field[n++] =
            gain * (terms[2 * fineness * (y * period + x)] - terms[0]) + across * x + down * y;
        }
      }
    },
  };
}

/** Places of a period in the order 0, 1, −1, 2, …, so that a seed keeps the broad shapes at any size. */
export const outwards = (i: number, period: number): number =>
  i % 2 === 1 ? (i + 1) / 2 : (period - i / 2) % period;
