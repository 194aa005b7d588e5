/** Where row i of a packed lower triangle starts. */
export const rowStart = (i: number): number => (i * (i + 1)) / 2;

/** Fills column `rank` of the rows after it. Taking four rows at a time reads the pivot's row once. */
function eliminate(
  factor: Float64Array,
  size: number,
  rank: number,
  residuals: Float64Array,
): void {
  const pivot = rank * size;
  const root = factor[pivot + rank];
  for (let i = rank + 1; i < size; i += 4) {
    const row = i * size;
    let [a, b, c, d] = [0, 0, 0, 0];
    for (let k = 0; k < rank; k++) {
      const weight = factor[pivot + k];
      a += weight * factor[row + k];
      b += weight * factor[row + size + k];
      c += weight * factor[row + 2 * size + k];
      d += weight * factor[row + 3 * size + k];
    }
    for (let n = 0; n < 4 && i + n < size; n++) {
      const known = n === 0 ? a : n === 1 ? b : n === 2 ? c : d;
      const value = (factor[row + n * size + rank] - known) / root;
      factor[row + n * size + rank] = value;
      residuals[i + n] -= value * value;
    }
  }
}

function swap(values: Float64Array, first: number, second: number, length: number): void {
  for (let k = 0; k < length; k++) {
    const value = values[first + k];
    values[first + k] = values[second + k];
    values[second + k] = value;
  }
}

/**
 * Replaces a packed semi-definite matrix with its Cholesky factor, by diagonal pivoting. Row i of
 * the factor belongs to row `rows[i]` of the matrix. Pivots up to `negligible` count as 0. `room`
 * holds size + 3 rows.
 */
export function factoriseBlock(
  packed: Float64Array,
  rows: Float64Array,
  negligible: number,
  room: Float64Array,
): void {
  const size = rows.length;
  const residuals = rows.map((_, i) => packed[rowStart(i) + i]);
  for (let i = 0; i < size; i++) rows[i] = i;
  let rank = 0;
  for (; rank < size; rank++) {
    let best = rank;
    for (let i = rank + 1; i < size; i++) if (residuals[i] > residuals[best]) best = i;
    if (residuals[best] <= negligible) break;
    swap(rows, rank, best, 1);
    swap(residuals, rank, best, 1);
    swap(room, rank * size, best * size, rank);
    room[rank * size + rank] = Math.sqrt(residuals[rank]);
    for (let i = rank + 1, pivot = rows[rank] | 0; i < size; i++) {
      const row = rows[i] | 0;
      room[i * size + rank] = packed[row > pivot ? rowStart(row) + pivot : rowStart(pivot) + row];
    }
    eliminate(room, size, rank, residuals);
  }
  packed.fill(0);
  for (let i = 0; i < size; i++) {
    packed.set(room.subarray(i * size, i * size + Math.min(i + 1, rank)), rowStart(i));
  }
}
