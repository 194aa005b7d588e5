import { intersectRows } from '../../regions/spans.ts';
import type { Patch } from '../patch.ts';

/** Angles are anticlockwise as displayed, and rows count downwards. */
export const DIRECTIONS = [
  { angle: 0, dx: 1, dy: 0 },
  { angle: 45, dx: -1, dy: 1 },
  { angle: 90, dx: 0, dy: 1 },
  { angle: 135, dx: 1, dy: 1 },
] as const;

/** A filter laid on the lattice: tap k sits at k·(dx, dy) from the filter's position. */
export interface Probe {
  taps: number[];
  dx: number;
  dy: number;
}

export interface Reading extends Probe {
  /** The mean square of the filtered values, or NaN if the filter fits nowhere. */
  variation: number;
  /** The number of positions at which every tap is inside the region. */
  count: number;
}

function sumOfSquares(
  values: Float64Array,
  start: number,
  end: number,
  stride: number,
  taps: number[],
): number {
  let total = 0;
  for (let n = start; n < end; n++) {
    let filtered = 0;
    for (let k = 0; k < taps.length; k++) filtered += taps[k] * values[n + k * stride];
    total += filtered * filtered;
  }
  return total;
}

/** `sumOfSquares` for the default filter, (1, −2, 1), where nearly all the time goes. */
function sumOfSecondDifferences(
  values: Float64Array,
  start: number,
  end: number,
  stride: number,
): number {
  let total = 0;
  for (let n = start; n < end; n++) {
    const middle = (n + stride) | 0;
    const filtered = values[n] - 2 * values[middle] + values[(middle + stride) | 0];
    total += filtered * filtered;
  }
  return total;
}

export function readProbe({ values, rows, width }: Patch, probe: Probe): Reading {
  const { taps, dx, dy } = probe;
  const stride = dy * width + dx;
  const secondDifference = taps.join() === '1,-2,1';
  let total = 0;
  let count = 0;
  for (let y = 0; y + (taps.length - 1) * dy < rows.length; y++) {
    let row = rows[y];
    for (let k = 1; k < taps.length; k++) row = intersectRows(row, rows[y + k * dy], k * dx);
    for (let i = 0; i < row.length; i += 2) {
      const start = y * width + row[i];
      const end = y * width + row[i + 1];
      total += secondDifference
        ? sumOfSecondDifferences(values, start, end, stride)
        : sumOfSquares(values, start, end, stride, taps);
      count += end - start;
    }
  }
  return { taps, dx, dy, variation: total / count, count };
}
