import { badSpace, nameOf, type Metric, type PointSet } from './point-set.ts';
import type { SourceOf } from './source.ts';

/** Checking a metric, or that a field exists on it, takes about ten seconds at this size. */
export const MOST_TABULATED = 2500;

/** Distances are often saved in single precision. */
const ROUNDING = 1e-6;
const FAULTS_NAMED = 3;

export const tabulated = (points: number, table: Float64Array): Metric => ({
  points,
  distance: (i, j) => (i < j ? table[i * points + j] : table[j * points + i]),
});

function shortcutBetween(table: Float64Array, points: number, i: number, j: number): number {
  const direct = table[i * points + j] * (1 - ROUNDING);
  for (let k = 0; k < points; k++) {
    if (table[i * points + k] + table[j * points + k] < direct) return k;
  }
  return -1;
}

function* faultsOf(table: Float64Array, labels: string[]): Generator<string> {
  const points = labels.length;
  const at = (i: number, j: number): number => table[i * points + j];
  const entry = (i: number, j: number): string =>
    `d(${nameOf(labels, i)}, ${nameOf(labels, j)}) = ${at(i, j)}`;
  let sound = true;
  for (let i = 0; i < points; i++) {
    for (let j = i; j < points; j++) {
      const lopsided = Math.abs(at(i, j) - at(j, i)) > ROUNDING * Math.abs(at(i, j));
      if (i === j ? at(i, i) === 0 : at(i, j) > 0 && !lopsided) continue;
      sound = false;
      if (i === j) yield `${entry(i, i)} is not 0`;
      else yield lopsided ? `${entry(i, j)} but ${entry(j, i)}` : `${entry(i, j)} is not above 0`;
    }
  }
  for (let i = 0; sound && i < points; i++) {
    for (let j = i + 1; j < points; j++) {
      const k = shortcutBetween(table, points, i, j);
      if (k < 0) continue;
      yield `${entry(i, j)} is more than ${entry(i, k)} plus ${entry(k, j)}, against the triangle inequality`;
    }
  }
}

/** Refuses a matrix that is not a metric, and names the first entries at fault. */
export function matrixSet({ name, labels, distances }: SourceOf<'matrix'>): PointSet {
  const points = labels.length;
  if (distances.length !== points ** 2) throw badSpace(name, 'the matrix is not square.');
  if (points > MOST_TABULATED) {
    throw badSpace(name, `a matrix may have ${MOST_TABULATED} rows, not ${points}.`);
  }
  const table = Float64Array.from(distances);
  const faults: string[] = [];
  for (const fault of faultsOf(table, labels)) {
    if (faults.push(faults.length < FAULTS_NAMED ? fault : 'and more') > FAULTS_NAMED) break;
  }
  if (faults.length > 0) throw badSpace(name, `it is not a metric: ${faults.join('; ')}.`);
  return { space: 'metric', ...tabulated(points, table), labels };
}
