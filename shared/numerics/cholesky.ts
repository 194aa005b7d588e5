import type { Progress } from '../progress.ts';

/** A factor L with L·Lᵀ equal to the matrix. Row i is `values` from i · size, and has `rank` items. */
export interface Factor {
  size: number;
  rank: number;
  values: Float64Array;
}

/** A pivot may be this much smaller than the largest on offer, which keeps the given order. */
const PIVOT_SHARE = 0.01;
/** What is left of a semi-definite matrix, next to its largest entry, when its rank is reached. */
const NEGLIGIBLE = 1e-13;
const INDEFINITE = 1e-8;

export function dotAt(values: Float64Array, first: number, second: number, length: number): number {
  let even = 0;
  let odd = 0;
  let k = 0;
  for (; k + 1 < length; k += 2) {
    even += values[first + k] * values[second + k];
    odd += values[first + k + 1] * values[second + k + 1];
  }
  return even + odd + (k < length ? values[first + k] * values[second + k] : 0);
}

/** Cholesky's factorisation with pivoting. Null unless the matrix is positive semi-definite. */
export function factorise(
  size: number,
  entry: (i: number, j: number) => number,
  progress: Progress,
): Factor | null {
  const values = new Float64Array(size * size);
  const residuals = Float64Array.from({ length: size }, (_, i) => entry(i, i));
  const scale = residuals.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const waiting = [...residuals.keys()];
  let rank = 0;
  const remainder = (i: number, j: number): number =>
    entry(i, j) - dotAt(values, i * size, j * size, rank);
  for (; waiting.length > 0; rank++) {
    const largest = waiting.reduce((most, i) => Math.max(most, residuals[i]), 0);
    if (!(largest > NEGLIGIBLE * scale)) break;
    const place = waiting.findIndex((i) => residuals[i] >= PIVOT_SHARE * largest);
    const [pivot] = waiting.splice(place, 1);
    const root = Math.sqrt(residuals[pivot]);
    for (const i of waiting) {
      const value = remainder(i, pivot) / root;
      values[i * size + rank] = value;
      residuals[i] -= value * value;
    }
    values[pivot * size + rank] = root;
    const done = rank / size;
    progress(done * done * (3 - 2 * done));
  }
  const explained = waiting.every((i) =>
    waiting.every((j) => j > i || Math.abs(remainder(i, j)) <= INDEFINITE * scale),
  );
  return explained ? { size, rank, values } : null;
}
