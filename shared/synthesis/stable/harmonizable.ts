import { transformTorus } from '../../numerics/any-fourier.ts';
import { Random } from '../../numerics/random.ts';
import { positiveStable } from '../../numerics/stable.ts';
import type { Grid } from '../../spaces/grid.ts';
import { fillPowerLaw } from '../multifractional/spectrum.ts';
import type { Sampler } from '../sampler.ts';
import { tableLength } from '../torus/torus.ts';
import { integralSampler, meshOf, outwards, type StableSettings } from './torus-integral.ts';

/**
 * Re ∫ (exp(iω·x) − 1)·|ω|^(−H−n/α) dW(ω) (Istas 2012, 4.1), scaled to be standard. A cell of
 * frequencies with its aliases has the control mass Σ |ω|^(−αH−n), and one isotropic stable term.
 */
export function stableHarmonizableSampler(grid: Grid, settings: StableSettings): Sampler {
  const { hurst, stability: alpha } = settings;
  const mesh = meshOf(grid);
  const { axes, period, cells } = mesh;
  const periods = Array<number>(axes).fill(period);
  const masses = new Float64Array(tableLength(periods));
  fillPowerLaw({ periods, values: masses }, (alpha * hurst) / 2);
  const scales = masses.map((mass) => mass ** (1 / alpha));
  const chords = Float64Array.from(
    { length: period },
    (_, k) => (2 * Math.sin((Math.PI * k) / period)) ** alpha,
  );
  const folded = (k: number): number => Math.min(k, period - k);
  const placeOf = (kx: number, ky: number): number => folded(ky) * (period / 2 + 1) + folded(kx);
  const rows = cells / period;
  return integralSampler(grid, mesh, settings, {
    massAt(x, y) {
      let total = 0;
      for (let ky = 0; ky < rows; ky++) {
        for (let kx = 0; kx < period; kx++)
          total += masses[placeOf(kx, ky)] * chords[(kx * x + ky * y) % period];
      }
      return total;
    },
    draw(key, terms) {
      for (let row = 0; row < rows; row++) {
        const random = new Random(...key, row);
        for (let i = 0, ky = outwards(row, period); i < period; i++) {
          const kx = outwards(i, period);
          const spread = scales[placeOf(kx, ky)] * Math.sqrt(2 * positiveStable(alpha / 2, random));
          terms[2 * (ky * period + kx)] = spread * random.normal();
          terms[2 * (ky * period + kx) + 1] = spread * random.normal();
        }
      }
      transformTorus(terms, period);
    },
  });
}
