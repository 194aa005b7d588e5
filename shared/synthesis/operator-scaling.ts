// The variogram is (ψ₁(x) + ψ₂(y))^H with ψᵢ(t) = |t|^2αᵢ. Beyond the domain each ψᵢ is levelled off
// so that it wraps around a circle. As in Biermé 2019, 3.1.3, the terms that vary along one axis
// alone are taken out of the torus and drawn as two motions. Unlike the kernel there, this one
// stays valid when the exponents lie far apart, and its torus does not grow as they shrink.
import { Power } from '../numerics/power.ts';
import type { Grid } from '../spaces/grid.ts';
import { motionSampler } from './motion.ts';
import { fade } from './radial-kernels.ts';
import type { Sampler } from './sampler.ts';
import { drawOnTorus } from './torus/draw.ts';
import { climb, clippingError, embeddingBuffers } from './torus/embedding.ts';
import type { Embedding, Recipe } from './torus/embedding.ts';
import { periodsFrom } from './torus/torus.ts';
import type { Work } from './work.ts';

export interface OperatorScaling {
  hurst: number;
  alpha: number[];
}

/** |t|^2α up to the side's end, and then with its slope faded out by half the period. */
function levelledPower(alpha: number, side: number, step: number, period: number): Float64Array {
  const power = (k: number): number => (k * step) ** (2 * alpha);
  const values = new Float64Array(period / 2 + 1);
  for (let k = 1; k < values.length; k++) {
    const share = fade((k - side + 0.5) / (values.length - side));
    values[k] = k < side ? power(k) : values[k - 1] + share * (power(k) - power(k - 1));
  }
  return values;
}

function raiseSums(term: number, others: Float64Array, power: Power, sums: Float64Array): void {
  for (let n = 0; n < sums.length; n++) sums[n] = term + others[n];
  power.raise(sums);
}

function recipeOf({ hurst, alpha }: OperatorScaling): Recipe {
  return {
    rungs: [2.5, 3, 4, 6, 8],
    // Up to α = ½, the power of a circle's own distance is a variogram, so twice the side will do.
    periods: ({ size }, rung) =>
      periodsFrom(size.map((side, axis) => (alpha[axis] > 0.5 ? rung : 2) * (side - 1))),
    fill({ periods, values }, { size, step }, _, work) {
      const [xs, ys] = [0, 1].map((i) => levelledPower(alpha[i], size[i], step, periods[i]));
      const power = new Power(hurst);
      for (let x = 0; x < xs.length; x++) {
        const line = values.subarray(x * ys.length, (x + 1) * ys.length);
        raiseSums(xs[x], ys, power, line);
        for (let y = 0; y < line.length; y++) line[y] *= -0.5;
        work.progress(x / xs.length);
      }
    },
    trim({ periods, values }) {
      const rows = periods[1] / 2 + 1;
      values.fill(0, 0, rows);
      for (let n = 0; n < values.length; n += rows) values[n] = 0;
    },
  };
}

/** The covariance of the steps along one axis, of the motion whose variogram is the mean across. */
function axisNoise(
  law: OperatorScaling,
  grid: Grid,
  torus: Embedding,
  axis: number,
): (lag: number) => number {
  const { hurst, alpha } = law;
  const other = 1 - axis;
  const across = levelledPower(alpha[other], grid.size[other], grid.step, torus.periods[other]);
  const [power, powers] = [new Power(hurst), new Float64Array(across.length)];
  const means: number[] = [];
  const meanAt = (k: number): number => {
    raiseSums((k * grid.step) ** (2 * alpha[axis]), across, power, powers);
    let total = -(powers[0] + powers[powers.length - 1]);
    for (let i = 0; i < powers.length; i++) total += 2 * powers[i];
    return total / torus.periods[other];
  };
  const mean = (k: number): number => (means[k] ??= meanAt(k));
  return (k) => (mean(k + 1) - 2 * mean(k) + mean(Math.abs(k - 1))) / 2;
}

export const operatorScalingBuffers = (law: OperatorScaling, grid: Grid): number[] =>
  embeddingBuffers(recipeOf(law), grid);

export function operatorScalingSampler(law: OperatorScaling, grid: Grid, setUp: Work): Sampler {
  const { hurst, alpha } = law;
  const { size, step } = grid;
  const variogramAt = ([x, y]: number[]): number =>
    ((x * step) ** (2 * alpha[0]) + (y * step) ** (2 * alpha[1])) ** hurst;
  const torus = climb(recipeOf(law), grid, setUp.part(0, 0.7));
  const motions = [0, 1].map((axis) =>
    motionSampler(size[axis], axisNoise(law, grid, torus, axis), setUp.part(0.7, 1).share(axis, 2)),
  );
  // Over k steps a motion gains at most k² times its noise's excess.
  const [errorX, errorY] = motions.map(({ excess }, axis) => {
    const lag = size[axis] - 1;
    return (excess * lag ** 2) / (lag * step) ** (2 * alpha[axis] * hurst);
  });
  return {
    exact: torus.exact && errorX + errorY === 0,
    error: clippingError(torus, grid, variogramAt) + errorX + errorY,
    draw(key, field, work) {
      const [xs, ys] = motions.map(({ draw }, axis) => draw([...key, 1 + axis], work.part(0, 0)));
      drawOnTorus(torus, size, [...key, 0], field, work);
      const origin = field[0];
      for (let y = 0, n = 0; y < ys.length; y++) {
        for (let x = 0; x < xs.length; x++) field[n++] += xs[x] + ys[y] - origin;
      }
    },
  };
}
