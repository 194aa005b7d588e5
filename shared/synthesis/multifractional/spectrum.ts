import { gammaln } from 'simple-statistics';
import { Power } from '../../numerics/power.ts';
import type { EvenTable } from '../torus/torus.ts';

/** C_n(α) = ∫ |1 − exp(iω₁)|²·|ω|^(−n−α) dω on n axes (Istas, multifractional fields, 2.1). */
export const harmonicConstant = (axes: number, alpha: number): number =>
  (Math.PI ** (axes / 2) *
    2 ** (2 - alpha) *
    Math.exp(gammaln(1 - alpha / 2) - gammaln((axes + alpha) / 2))) /
  alpha;

/** Aliases are summed this far along each axis, and integrated beyond. */
const ALIASES = 3;
/** Their sum is smooth, and is interpolated between this many intervals on each axis. */
const CELLS = 32;

function aliasSum(hurst: number, axes: number, x: number, y: number): number {
  const span = axes === 1 ? 0 : ALIASES;
  const radius = 2 * Math.PI * (2 * ALIASES + 1) * (axes === 1 ? 0.5 : Math.PI ** -0.5);
  let total = radius ** (-2 * hurst) / (2 * hurst) / (axes === 1 ? Math.PI : 2 * Math.PI);
  for (let i = -ALIASES; i <= ALIASES; i++) {
    for (let j = -span; j <= span; j++) {
      if (i === 0 && j === 0) continue;
      total += ((x + 2 * Math.PI * i) ** 2 + (y + 2 * Math.PI * j) ** 2) ** (-hurst - axes / 2);
    }
  }
  return total;
}

/**
 * Fills the table, of a circle or a square torus, with Σ_k |ω + 2πk|^(−2H−n): up to a constant, the
 * spectral density of a fractional Brownian field on the lattice. Frequency 0 gets 0.
 */
export function fillPowerLaw({ periods, values }: EvenTable, hurst: number): void {
  const axes = periods.length;
  const half = periods[0] / 2;
  const rows = axes === 1 ? 1 : half + 1;
  const coarse = Array.from({ length: axes === 1 ? 2 : CELLS + 2 }, (_, i) =>
    Float64Array.from({ length: CELLS + 2 }, (_, j) =>
      aliasSum(hurst, axes, (Math.PI * j) / CELLS, (Math.PI * i) / CELLS),
    ),
  );
  const [unit, power] = [(Math.PI / half) ** 2, new Power(-hurst - axes / 2)];
  for (let row = 0; row < rows; row++) {
    const i = Math.floor((row * CELLS) / half);
    const aliases = coarse[i].map(
      (a, j) => a + ((row * CELLS) / half - i) * (coarse[i + 1][j] - a),
    );
    const line = values.subarray(row * (half + 1), (row + 1) * (half + 1));
    for (let k = row; k <= half; k++) line[k] = unit * (row * row + k * k);
    power.raise(line.subarray(row));
    for (let k = row; k <= half; k++) {
      const place = (k * CELLS) / half;
      const j = Math.floor(place);
      const alias = aliases[j] + (place - j) * (aliases[j + 1] - aliases[j]);
      line[k] += alias;
      if (axes === 2) values[k * (half + 1) + row] = line[k];
    }
  }
  values[0] = 0;
}
