import { fourierOf } from '../../../numerics/fourier.ts';
import { scratch } from './scratch.ts';

export interface Extent {
  width: number;
  height: number;
}

const columnRoom = scratch();

function transform(input: Float64Array, output: Float64Array): void {
  if (input.length === 2) output.set(input);
  else fourierOf(input.length / 2).transform(input, output);
}

/** How many terms the power of a real array has: kx from 0 to half the width, by every ky. */
export const powerSize = ({ width, height }: Extent): number => (width / 2 + 1) * height;

/** The transforms of two real rows, from that of one plus i times the other. */
function separate(both: Float64Array, columns: Float64Array, first: number, stride: number): void {
  for (let k = 0, n = first; 2 * k <= both.length; k += 2, n += stride) {
    const mirror = k === 0 ? 0 : both.length - k;
    columns[n] = (both[k] + both[mirror]) / 2;
    columns[n + 1] = (both[k + 1] - both[mirror + 1]) / 2;
    columns[n + 2] = (both[k + 1] + both[mirror + 1]) / 2;
    columns[n + 3] = (both[mirror] - both[k]) / 2;
  }
}

function addSquares(terms: Float64Array, power: Float64Array, first: number): void {
  for (let k = 0, n = first; k < terms.length; k += 2, n++) {
    power[n] += terms[k] * terms[k] + terms[k + 1] * terms[k + 1];
  }
}

function interleave(values: Float64Array, first: number, width: number, line: Float64Array): void {
  const paired = first + width < values.length;
  for (let x = 0; x < width; x++) {
    line[2 * x] = values[first + x];
    line[2 * x + 1] = paired ? values[first + width + x] : 0;
  }
}

/** Adds the squared transform of `values`, padded with zeros, to `power`, with ky running fastest. */
export function addPower(
  values: Float64Array,
  { width, height }: Extent,
  padded: Extent,
  power: Float64Array,
): void {
  const stride = 2 * (height + (height % 2));
  const columns = columnRoom((padded.width / 2 + 1) * stride);
  const [row, rowTerms] = [0, 1].map(() => new Float64Array(2 * padded.width));
  for (let y = 0; y < height; y += 2) {
    interleave(values, y * width, width, row);
    transform(row, rowTerms);
    separate(rowTerms, columns, 2 * y, stride);
  }
  const [column, terms] = [0, 1].map(() => new Float64Array(2 * padded.height));
  for (let kx = 0; 2 * kx <= padded.width; kx++) {
    column.set(columns.subarray(kx * stride, kx * stride + 2 * height));
    transform(column, terms);
    addSquares(terms, power, kx * padded.height);
  }
}

/**
 * The autocorrelation whose transform is `power`, times the padded size. `take` is given each row
 * of lags hy from 0, with the lag hx at index 2·hx, and −hx as far from the end.
 */
export function correlate(
  power: Float64Array,
  padded: Extent,
  rows: number,
  take: (hy: number, row: Float64Array) => void,
): void {
  const half = padded.width / 2;
  const columns = columnRoom(2 * (half + 1) * rows);
  const [column, terms] = [0, 1].map(() => new Float64Array(2 * padded.height));
  for (let kx = 0; kx <= half; kx++) {
    for (let ky = 0; ky < padded.height; ky++) column[2 * ky] = power[kx * padded.height + ky];
    transform(column, terms);
    columns.set(terms.subarray(0, 2 * rows), 2 * kx * rows);
  }
  const [row, lags] = [0, 1].map(() => new Float64Array(2 * padded.width));
  for (let hy = 0; hy < rows; hy++) {
    for (let kx = 0; kx <= half; kx++) {
      const [n, mirror] = [2 * (kx * rows + hy), 2 * ((padded.width - kx) % padded.width)];
      row[2 * kx] = row[mirror] = columns[n];
      row[mirror + 1] = -columns[n + 1];
      row[2 * kx + 1] = columns[n + 1];
    }
    transform(row, lags);
    take(hy, lags);
  }
}
