import { dotAt } from '../numerics/cholesky.ts';
import { noProgress, type Progress } from '../progress.ts';
import type { Metric } from './point-set.ts';

/** ln(distance/diameter) between the distinct points, row by row up to the diagonal. */
function logDistances({ points, distance }: Metric): Float64Array[] {
  const kept: number[] = [];
  const rows: Float64Array[] = [];
  let diameter = 0;
  for (let i = 0; i < points; i++) {
    const row = Float64Array.from(kept, (j) => distance(i, j));
    if (row.includes(0)) continue;
    diameter = row.reduce((most, value) => Math.max(most, value), diameter);
    kept.push(i);
    rows.push(row);
  }
  return rows.map((row) => row.map((value) => Math.log(value / diameter)));
}

/** In an ultrametric, a new point sees the others as its nearest one does, or at that one's distance. */
const isUltrametric = (rows: Float64Array[]): boolean =>
  rows.every((row) => {
    const nearest = row.reduce((best, value, j) => (value < row[best] ? j : best), 0);
    const between = (j: number): number => (j < nearest ? rows[nearest][j] : rows[j][nearest]);
    return row.every(
      (value, j) => j === nearest || Math.abs(value - Math.max(row[nearest], between(j))) < 1e-9,
    );
  });

/** Whether d(0, i)^β + d(0, j)^β − d(i, j)^β, with its diagonal raised by `slack`, is definite. */
function isDefinite(rows: Float64Array[], power: number, slack: number): boolean {
  const size = rows.length;
  const factor = new Float64Array(size * size);
  const radii = rows.map((row) => Math.exp(power * row[0]));
  for (let i = 1; i < size; i++) {
    for (let j = 1; j < i; j++) {
      const entry = radii[i] + radii[j] - Math.exp(power * rows[i][j]);
      factor[i * size + j] = (entry - dotAt(factor, i * size, j * size, j)) / factor[j * size + j];
    }
    const rest = 2 * radii[i] * (1 + slack) - dotAt(factor, i * size, i * size, i);
    if (!(rest > 0)) return false;
    factor[i * size + i] = Math.sqrt(rest);
  }
  return true;
}

/** Whether distance^power is of negative type. At the index itself it is, though only just. */
export const isOfNegativeType = (metric: Metric, power: number): boolean =>
  isDefinite(logDistances(metric), power, 1e-9);

const HALVINGS = 32;

/**
 * The largest β for which d^β is of negative type (Istas 2012, 2.8), to eight digits and rounded
 * down. It is infinite for an ultrametric, and for no other (Faver et al. 2014).
 */
export function fractionalIndex(metric: Metric, progress: Progress = noProgress): number {
  const rows = logDistances(metric);
  if (isUltrametric(rows)) return Infinity;
  let [low, high] = [0, 2];
  while (isDefinite(rows, high, 1e-13)) [low, high] = [high, 2 * high];
  for (let step = 1; step <= HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (isDefinite(rows, middle, 1e-13)) low = middle;
    else high = middle;
    progress(step / HALVINGS);
  }
  const unit = 10 ** (7 - Math.floor(Math.log10(high)));
  return Math.floor(high * unit) / unit;
}
