import { HurstError } from '../errors.ts';
import type { Size } from '../raster/frame.ts';
import { checkMaskSize, maskFromRows } from './mask.ts';
import type { Box, MaskShape, Shape } from './shape.ts';

/**
 * A set of pixels. `rows[j]` lists start, end, start, end, … of the stretches that it holds in row
 * box.y + j, in columns from box.x, ends excluded.
 */
export interface Spans {
  box: Box;
  rows: number[][];
  pixels: number;
}

export function countPixels(rows: number[][]): number {
  let pixels = 0;
  for (const row of rows) for (let i = 0; i < row.length; i += 2) pixels += row[i + 1] - row[i];
  return pixels;
}

/** Adds a stretch to the right of the others, and joins it to the last if they touch. */
export function appendSpan(row: number[], start: number, end: number): void {
  if (end <= start) return;
  if (row.at(-1) === start) row[row.length - 1] = end;
  else row.push(start, end);
}

/** The first pixel whose centre is at or beyond the coordinate. */
const firstCentre = (coordinate: number): number => Math.ceil(coordinate - 0.5) + 0;

function ellipseRow(box: Box, j: number): number[] {
  const offCentre = (2 * j + 1) / box.height - 1;
  const start = firstCentre((box.width / 2) * (1 - Math.sqrt(1 - offCentre ** 2)));
  return 2 * start < box.width ? [box.x + start, box.x + box.width - start] : [];
}

/** By the even-odd rule. */
function polygonRow(points: [number, number][], y: number): number[] {
  const crossings: number[] = [];
  points.forEach(([x0, y0], i) => {
    const [x1, y1] = points[(i + 1) % points.length];
    if (y0 <= y !== y1 <= y) crossings.push(firstCentre(x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)));
  });
  crossings.sort((a, b) => a - b);
  const row: number[] = [];
  for (let i = 0; i < crossings.length; i += 2) appendSpan(row, crossings[i], crossings[i + 1]);
  return row;
}

function maskRows({ width, height, runs }: MaskShape): number[][] {
  if (runs.reduce((sum, run) => sum + run, 0) > width * height) {
    throw new HurstError('mask-size', 'The mask holds more pixels than its size allows.');
  }
  const rows = Array.from({ length: height }, (): number[] => []);
  for (let i = 0, start = 0; i < runs.length; start += runs[i++]) {
    if (i % 2 === 0 || runs[i] === 0) continue;
    const end = start + runs[i];
    for (let y = Math.floor(start / width); y * width < end; y++) {
      appendSpan(rows[y], Math.max(start - y * width, 0), Math.min(end - y * width, width));
    }
  }
  return rows;
}

function countedFrom(left: number, row: number[]): number[] {
  const moved = row.slice();
  for (let i = 0; i < row.length; i++) moved[i] -= left;
  return moved;
}

/** Rows of image columns, the first of which is row `top`, within their tightest box. */
function tighten(rows: number[][], top: number): Spans {
  const first = rows.findIndex((row) => row.length > 0);
  if (first < 0) return { box: { x: 0, y: 0, width: 0, height: 0 }, rows: [], pixels: 0 };
  const kept = rows.slice(first, rows.findLastIndex((row) => row.length > 0) + 1);
  let [left, right] = [Infinity, -Infinity];
  for (const row of kept) {
    left = Math.min(left, row[0] ?? left);
    right = Math.max(right, row.at(-1) ?? right);
  }
  const moved: number[][] = [];
  for (const row of kept) moved.push(countedFrom(left, row));
  return {
    box: { x: left, y: top + first, width: right - left, height: kept.length },
    rows: moved,
    pixels: countPixels(kept),
  };
}

export function boundsOf(shape: Shape): Box {
  if (shape.kind === 'mask') return tighten(maskRows(shape), 0).box;
  if (shape.kind !== 'polygon') {
    return { x: shape.x, y: shape.y, width: shape.width, height: shape.height };
  }
  const edge = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    firstCentre(shape.points.map((point) => point[axis]).reduce((a, b) => pick(a, b)));
  const [x, y] = [edge(0, Math.min), edge(1, Math.min)];
  return { x, y, width: edge(0, Math.max) - x, height: edge(1, Math.max) - y };
}

/** Refuses a shape that does not lie wholly on the image: cutting it would change the answer. */
export function checkShapeFits(shape: Shape, size: Size): void {
  if (shape.kind === 'mask') return checkMaskSize(shape, size);
  const { x, y, width, height } = boundsOf(shape);
  if (x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height) return;
  throw new HurstError(
    'region-outside',
    `The region (${width}×${height} at ${x}, ${y}) reaches outside the ` +
      `${size.width}×${size.height} image. Move it or make it smaller.`,
  );
}

export function rasterise(shape: Shape, size: Size): Spans {
  checkShapeFits(shape, size);
  if (shape.kind === 'mask') return tighten(maskRows(shape), 0);
  const box = boundsOf(shape);
  const rows: number[][] = [];
  for (let j = 0; j < box.height; j++) {
    if (shape.kind === 'polygon') rows.push(polygonRow(shape.points, box.y + j + 0.5));
    else rows.push(shape.kind === 'ellipse' ? ellipseRow(box, j) : [box.x, box.x + box.width]);
  }
  return tighten(rows, box.y);
}

export function maskOf(shape: Shape, size: Size): MaskShape {
  if (shape.kind === 'mask') return shape;
  const { box, rows } = rasterise(shape, size);
  const placed: number[][] = [];
  rows.forEach((row, j) => (placed[box.y + j] = row.map((x) => x + box.x)));
  return maskFromRows(placed, size);
}

/** The columns x of `row` for which x + shift lies in `other`. */
export function intersectRows(row: number[], other: number[], shift: number): number[] {
  if (row.length === 2 && other.length === 2) {
    // The usual case, and growing an array would cost more than all the rest.
    const start = Math.max(row[0], other[0] - shift);
    const end = Math.min(row[1], other[1] - shift);
    return start < end ? [start, end] : [];
  }
  const common: number[] = [];
  for (let i = 0, j = 0; i < row.length && j < other.length;) {
    const start = Math.max(row[i], other[j] - shift);
    const end = Math.min(row[i + 1], other[j + 1] - shift);
    if (start < end) common.push(start, end);
    if (end === row[i + 1]) i += 2;
    else j += 2;
  }
  return common;
}
