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

export interface Direction {
  angle: number;
  dx: number;
  dy: number;
}

/** A signal has one direction. */
export const directionsOf = ({ height }: Patch): readonly Direction[] =>
  height === 1 ? DIRECTIONS.slice(0, 1) : DIRECTIONS;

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

/** Sums something of the filtered values, over the positions from `start` up to `end`. */
export type Summer = (start: number, end: number) => number;

export function squaresOf({ values, width }: Patch, { taps, dx, dy }: Probe): Summer {
  const stride = dy * width + dx;
  if (taps.length !== 3 || taps.some((tap, k) => tap !== SECOND_DIFFERENCE[k])) {
    return (start, end) => sumOfSquares(values, start, end, stride, taps);
  }
  const middle = values.subarray(stride);
  const far = middle.subarray(stride);
  return (start, end) => sumOfSecondDifferences(values, middle, far, start, end);
}

/** The spans of row `y` from which every tap lies inside the region. */
export function positionsInRow(rows: number[][], { taps, dx, dy }: Probe, y: number): number[] {
  if (y + (taps.length - 1) * dy >= rows.length) return [];
  let row = rows[y];
  for (let k = 1; k < taps.length; k++) row = intersectRows(row, rows[y + k * dy], k * dx);
  return row;
}

/** Adds the filter's positions in a band of rows to `sums`, which holds their squares and count. */
function readBand(patch: Patch, probe: Probe, top: number, sums: number[]): void {
  const { rows, width } = patch;
  const squares = squaresOf(patch, probe);
  for (let y = top, bottom = Math.min(top + BAND, rows.length); y < bottom; y++) {
    const row = positionsInRow(rows, probe, y);
    for (let i = 0; i < row.length; i += 2) {
      sums[0] += squares(y * width + row[i], y * width + row[i + 1]);
      sums[1] += row[i + 1] - row[i];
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
