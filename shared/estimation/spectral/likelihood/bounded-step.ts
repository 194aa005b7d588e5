/** A quadratic ½·xᵀ·matrix·x − vector·x. */
export interface Quadratic {
  matrix: number[][];
  vector: number[];
}

/** Raising the diagonal by this share makes two parts that look alike solvable. */
const RIDGE = 1e-11;

/** The normal equations of the weighted least-squares fit of `target` on `columns`. */
export function normalEquations(
  columns: Float64Array[],
  target: Float64Array,
  weights: Float64Array,
): Quadratic {
  const matrix = columns.map(() => columns.map(() => 0));
  for (let i = 0; i < columns.length; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[i][j] = matrix[j][i] = weightedDot(columns[i], columns[j], weights);
    }
  }
  return { matrix, vector: columns.map((column) => weightedDot(column, target, weights)) };
}

export function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let n = 0; n < a.length; n++) total += a[n] * b[n] * weights[n];
  return total;
}

/** Solves for the items that are `free`, by Gauss–Jordan elimination. The others are 0. */
function solve(matrix: number[][], vector: number[], free: boolean[]): number[] {
  const size = vector.length;
  const rows = matrix.map((row) => row.slice());
  const right = vector.slice();
  for (let i = 0; i < size; i++) rows[i][i] *= 1 + RIDGE;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size && free[i]; j++) {
      if (j === i) continue;
      const factor = rows[j][i] / rows[i][i];
      for (let k = i; k < size; k++) rows[j][k] -= factor * rows[i][k];
      right[j] -= factor * right[i];
    }
  }
  return right.map((value, i) => (free[i] ? value / rows[i][i] : 0));
}

/** The least point of a quadratic within a box that holds 0, by the active-set method. */
export function boundedStep(
  { matrix, vector }: Quadratic,
  lower: number[],
  upper: number[],
): number[] {
  const point = vector.map(() => 0);
  const matters = matrix.map((row, i) => row[i] > 1e-200);
  const free = matters.slice();
  const pulls = (): number[] =>
    matrix.map((row, i) => row.reduce((pull, entry, j) => pull - entry * point[j], vector[i]));
  for (let round = 0; round < 4 * point.length; round++) {
    const move = solve(matrix, pulls(), free);
    const ends = move.map((step, i) => (step > 0 ? upper[i] : lower[i]));
    const reaches = move.map((step, i) => (step === 0 ? 1 : (ends[i] - point[i]) / step));
    const reach = Math.min(1, ...reaches);
    move.forEach((step, i) => (point[i] += reach * step));
    if (reach < 1) {
      const stopped = reaches.indexOf(reach);
      point[stopped] = ends[stopped];
      free[stopped] = false;
      continue;
    }
    const released = pulls().findIndex(
      (pull, i) => matters[i] && !free[i] && (pull > 0 ? point[i] < upper[i] : point[i] > lower[i]),
    );
    if (released < 0) break;
    free[released] = true;
  }
  return point;
}
