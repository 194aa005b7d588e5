import type { Progress } from '../../progress.ts';
import { intersectRows } from '../../regions/spans.ts';
import type { Patch } from '../patch.ts';

/** Angles are anticlockwise as displayed, and rows count downwards. */
export const DIRECTIONS = [
  { angle: 0, dx: 1, dy: 0 },
  { angle: 45, dx: -1, dy: 1 },
  { angle: 90, dx: 0, dy: 1 },
  { angle: 135, dx: 1, dy: 1 },
] as const;

const SECOND_DIFFERENCE = [1, -2, 1];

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

/**
 * `sumOfSquares` for the default filter, (1, −2, 1), where nearly all the time goes. Each tap has
 * its own view of the values, so that one index serves all three.
 */
function sumOfSecondDifferences(
  near: Float64Array,
  middle: Float64Array,
  far: Float64Array,
  start: number,
  end: number,
): number {
  let total = 0;
  let n = start | 0;
  for (const last = (end - 1) | 0; n < last; n = (n + 2) | 0) {
    const next = (n + 1) | 0;
    const first = near[n] - 2 * middle[n] + far[n];
    const second = near[next] - 2 * middle[next] + far[next];
    total += first * first + second * second;
  }
  return n < end ? total + (near[n] - 2 * middle[n] + far[n]) ** 2 : total;
}

/** Rows to a band: few enough that they stay in the processor's cache from probe to probe. */
const BAND = 32;

/** Adds the filter's positions in a band of rows to `sums`, which holds their squares and count. */
function readBand({ values, rows, width }: Patch, probe: Probe, top: number, sums: number[]): void {
  const { taps, dx, dy } = probe;
  const stride = dy * width + dx;
  const secondDifference = taps.length === 3 && taps.every((a, k) => a === SECOND_DIFFERENCE[k]);
  const middle = values.subarray(stride);
  const far = middle.subarray(stride);
  const bottom = Math.min(top + BAND, rows.length - (taps.length - 1) * dy);
  for (let y = top; y < bottom; y++) {
    let row = rows[y];
    for (let k = 1; k < taps.length; k++) row = intersectRows(row, rows[y + k * dy], k * dx);
    for (let i = 0; i < row.length; i += 2) {
      const start = y * width + row[i];
      const end = y * width + row[i + 1];
      sums[0] += secondDifference
        ? sumOfSecondDifferences(values, middle, far, start, end)
        : sumOfSquares(values, start, end, stride, taps);
      sums[1] += end - start;
    }
  }
}

export function readProbes(patch: Patch, probes: Probe[], progress: Progress): Reading[] {
  const sums = probes.map(() => [0, 0]);
  for (let top = 0; top < patch.height; top += BAND) {
    probes.forEach((probe, i) => readBand(patch, probe, top, sums[i]));
    progress(top / patch.height);
  }
  return sums.map(([total, count], i) => ({ ...probes[i], variation: total / count, count }));
}
