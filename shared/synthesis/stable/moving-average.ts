import { transformTorus } from '../../numerics/any-fourier.ts';
import { Power } from '../../numerics/power.ts';
import { Random } from '../../numerics/random.ts';
import { symmetricStable } from '../../numerics/stable.ts';
import type { Grid } from '../../spaces/grid.ts';
import type { Sampler } from '../sampler.ts';
import { fittedLags, fitWeights, integralSampler, meshOf } from './torus-integral.ts';
import type { Mesh, StableSettings } from './torus-integral.ts';

/** (r^γ − 1)/γ, which is ln r at γ = 0. The singular cell is left as 0. */
function kernelOn({ period, cells }: Mesh, exponent: number): Float64Array {
  const kernel = new Float64Array(cells);
  const folded = (k: number): number => Math.min(k, period - k);
  for (let n = 1; n < cells; n++) {
    const log = Math.log(folded(n % period) ** 2 + folded(Math.floor(n / period)) ** 2) / 2;
    kernel[n] = exponent === 0 ? log : Math.expm1(exponent * log) / exponent;
  }
  return kernel;
}

/** Σ |k(s + lag) − k(s)|^α over the torus. */
function massOf(kernel: Float64Array, period: number, power: Power, [x, y]: number[]): number {
  const gaps = new Float64Array(period);
  let total = 0;
  for (let start = 0; start < kernel.length; start += period) {
    const moved = (start + y * period) % kernel.length;
    for (let n = 0; n < period; n++) {
      gaps[n] = Math.abs(
        kernel[moved + (n + x < period ? n + x : n + x - period)] - kernel[start + n],
      );
    }
    power.raise(gaps);
    for (let n = 0; n < period; n++) total += gaps[n];
  }
  return total;
}

/** The value for the singular cell that gives the right scale at a lag of one cell. */
function singularValue(kernel: Float64Array, mesh: Mesh, settings: StableSettings): number {
  const { stability: alpha } = settings;
  const power = new Power(alpha);
  const lags = [1, ...fittedLags(mesh)];
  const own = (lag: number, value: number): number => 2 * Math.abs(kernel[lag] - value) ** alpha;
  const others = lags.map((lag) => massOf(kernel, mesh.period, power, [lag, 0]) - own(lag, 0));
  let [low, high] = [-30, 100];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    const [first, ...masses] = lags.map((lag, i) => others[i] + own(lag, -Math.exp(middle)));
    const [weight, slope] = fitWeights(mesh, masses, settings);
    if (weight * first + slope < 1) low = middle;
    else high = middle;
  }
  return -Math.exp(low);
}

/** ∫ (|x − s|^(H−n/α) − |s|^(H−n/α)) dW(s) (Istas 2012, 5.9), scaled to be standard. */
export function movingAverageSampler(grid: Grid, settings: StableSettings): Sampler {
  const { hurst, stability: alpha } = settings;
  const mesh = meshOf(grid);
  const { axes, period, cells } = mesh;
  const kernel = kernelOn(mesh, hurst - axes / alpha);
  kernel[0] = singularValue(kernel, mesh, settings);
  const transformed = new Float64Array(2 * cells);
  kernel.forEach((value, n) => (transformed[2 * n] = value));
  transformTorus(transformed, period);
  const gains = kernel.map((_, n) => transformed[2 * n] / cells);
  const power = new Power(alpha);
  return integralSampler(grid, mesh, settings, {
    massAt: (x, y) => massOf(kernel, period, power, [x, y]),
    draw(key, terms) {
      const random = new Random(...key);
      for (let n = 0; n < cells; n++) terms[2 * n] = symmetricStable(alpha, random);
      transformTorus(terms, period);
      // Transforming the conjugate goes back.
      for (let n = 0; n < cells; n++) {
        terms[2 * n] *= gains[n];
        terms[2 * n + 1] *= -gains[n];
      }
      transformTorus(terms, period);
    },
  });
}
