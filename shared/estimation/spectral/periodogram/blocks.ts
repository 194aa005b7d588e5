import { appendSpan, countPixels, intersectRows } from '../../../regions/spans.ts';
import type { Patch } from '../../patch.ts';
import { scratch } from './scratch.ts';
import type { Extent } from './transform.ts';

/** Longer sides are cut, which bounds time and memory and loses only the lowest few frequencies. */
const LONGEST_IMAGE_SIDE = 640;
const LONGEST_SIGNAL = 8192;

/** The weights of the second differences along a row and down a column. */
export interface Laplacian {
  x: number;
  y: number;
}

/** A part of the filtered region. */
export interface Block extends Extent {
  left: number;
  top: number;
  /** Where all the filter's taps lie in the region, as spans from the block's corner. */
  rows: number[][];
  pixels: number;
}

/** A single column as a single row, whose values lie in the same order. */
export function columnAsRow(patch: Patch): Patch {
  const row: number[] = [];
  patch.rows.forEach((spans, y) => appendSpan(row, y, spans.length > 0 ? y + 1 : y));
  return { ...patch, width: patch.height, height: 1, rows: [row] };
}

function filteredRow({ rows, height }: Patch, y: number): number[] {
  const inner: number[] = [];
  for (let i = 0; i < rows[y].length; i += 2) appendSpan(inner, rows[y][i] + 1, rows[y][i + 1] - 1);
  if (height === 1) return inner;
  return intersectRows(intersectRows(inner, rows[y - 1], 0), rows[y + 1], 0);
}

/** Equal parts of the positions from 1 to `extent` − 2. Fewer are left over than there are parts. */
function cutSide(extent: number, longest: number): { side: number; starts: number[] } {
  if (extent === 1) return { side: 1, starts: [0] };
  const length = Math.ceil((extent - 2) / longest);
  const side = Math.floor((extent - 2) / length);
  return { side, starts: Array.from({ length }, (_, i) => 1 + i * side) };
}

/** Blocks of one size, leaving out the empty ones. */
export function blocksOf(patch: Patch): Block[] {
  const across = cutSide(patch.width, patch.height === 1 ? LONGEST_SIGNAL : LONGEST_IMAGE_SIDE);
  const down = cutSide(patch.height, LONGEST_IMAGE_SIDE);
  const [width, height] = [across.side, down.side];
  return down.starts.flatMap((top) => {
    const lines = Array.from({ length: height }, (_, y) => filteredRow(patch, top + y));
    return across.starts.flatMap((left) => {
      const rows = lines.map((line) => intersectRows(line, [left, left + width], 0));
      const block = { left, top, width, height, pixels: countPixels(rows) };
      return block.pixels > 0 ? [{ ...block, rows: rows.map((r) => r.map((x) => x - left)) }] : [];
    });
  });
}

const room = scratch();

/** A signal's steps, less their straight-line fit, which is all that a quadratic trend leaves. */
function stepsOf({ values }: Patch, { left, width, rows }: Block, scale: number): Float64Array {
  const steps = room(width);
  const forEach = (visit: (x: number) => unknown): void => {
    const [row] = rows;
    for (let i = 0; i < row.length; i += 2) for (let x = row[i]; x < row[i + 1]; x++) visit(x);
  };
  let [centre, moment, spread] = [0, 0, 0];
  const count = countPixels(rows);
  forEach((x) => (centre += x / count));
  forEach((x) => {
    steps[x] = scale * (values[left + x + 1] - values[left + x]);
    moment += steps[x] * (x - centre);
    spread += (x - centre) ** 2;
  });
  if (count > 1) forEach((x) => (steps[x] -= (moment / spread) * (x - centre)));
  return steps;
}

/**
 * An image's Laplacian or a signal's steps, whose spectra are nearly flat and so leak little. It
 * is 0 where the filter does not fit, and lasts until the next call.
 */
export function filterBlock(patch: Patch, block: Block, weights: Laplacian): Float64Array {
  if (patch.height === 1) return stepsOf(patch, block, weights.x);
  const { values, width: down } = patch;
  const filtered = room(block.width * block.height);
  const { x: alongRow, y: alongColumn } = weights;
  for (let y = 0; y < block.height; y++) {
    const row = block.rows[y];
    const shift = (block.top + y) * patch.width + block.left - y * block.width;
    for (let i = 0; i < row.length; i += 2) {
      for (let m = y * block.width + row[i], end = m + row[i + 1] - row[i]; m < end; m++) {
        const n = m + shift;
        const centre = values[n];
        filtered[m] =
          alongRow * (values[n - 1] - centre + (values[n + 1] - centre)) +
          alongColumn * (values[n - down] - centre + (values[n + down] - centre));
      }
    }
  }
  return filtered;
}
