import { fourierOf, type Fourier } from '../../numerics/fourier.ts';
import type { Stage, Work } from '../work.ts';

/** Rows lie in blocks of this many, so that both writing columns and reading rows stay in cache. */
const BLOCK = 8;

/** The complex terms 0 to period/2 of the spectra of real rows, which fix the other terms. */
export interface HalfSpectra {
  terms: Float64Array;
  period: number;
  rows: number;
}

export const halfSpectraLength = (period: number, rows: number): number =>
  (period + 2) * BLOCK * Math.ceil(rows / BLOCK);

export function halfSpectra(period: number, rows: number, work: Work): HalfSpectra {
  return { terms: work.scratch(halfSpectraLength(period, rows)), period, rows };
}

/** Sets term `k` of every row. */
export function setColumn(
  { terms, period, rows }: HalfSpectra,
  k: number,
  column: Float64Array,
): void {
  for (let from = 0, to = 2 * BLOCK * k; from < 2 * rows; to += (period + 2) * BLOCK) {
    const end = Math.min(from + 2 * BLOCK, 2 * rows);
    for (let n = to; from < end; n++, from++) terms[n] = column[from];
  }
}

/** Point i of row r goes to `values[r · across + i · along]`, if there is such a place. */
export interface RowLayout {
  values: Float64Array;
  length: number;
  across: number;
  along: number;
}

/** Makes a + ib the whole spectrum of two rows a and b, whose first terms are at the given places. */
function pairUp({ terms, period }: HalfSpectra, a: number, b: number, fourier: Fourier): void {
  const { staged, places } = fourier;
  const half = period >> 1;
  staged[0] = terms[a];
  staged[1] = terms[b];
  for (let k = 1; k < half; k++) {
    a += 2 * BLOCK;
    b += 2 * BLOCK;
    const aRe = terms[a];
    const aIm = terms[a + 1];
    const bRe = terms[b];
    const bIm = terms[b + 1];
    const up = places[k];
    const down = places[period - k];
    staged[up] = aRe - bIm;
    staged[up + 1] = aIm + bRe;
    staged[down] = aRe + bIm;
    staged[down + 1] = bRe - aIm;
  }
  staged[places[half]] = terms[a + 2 * BLOCK];
  staged[places[half] + 1] = terms[b + 2 * BLOCK];
}

function writeRow(layout: RowLayout, row: number, output: Float64Array, part: number): void {
  const { values, length, across, along } = layout;
  const end = Math.min(values.length, row * across + length * along);
  for (let n = row * across, i = part; n < end; n += along, i += 2) values[n] = output[i];
}

/** Rows that lie side by side are written together, so that each cache line is fetched once. */
function writeAbreast(
  layout: RowLayout,
  row: number,
  count: number,
  outputs: Float64Array[],
): void {
  const { values, length, along } = layout;
  for (let i = 0, start = row; i < 2 * length; i += 2, start += along) {
    const end = Math.min(count, values.length - start);
    for (let r = 0; r < end; r++) values[start + r] = outputs[r >> 1][i + (r & 1)];
  }
}

export const rowStage: Stage<{ spectra: HalfSpectra; layout: RowLayout }> = {
  name: 'rows',
  prepare({ spectra, layout }) {
    const { period, rows } = spectra;
    const fourier = fourierOf(period);
    const outputs = Array.from({ length: BLOCK / 2 }, () => new Float64Array(2 * layout.length));
    return (block) => {
      const count = Math.min(BLOCK, rows - block * BLOCK);
      const start = block * BLOCK * (period + 2);
      for (let first = 0; first < count; first += 2) {
        const second = Math.min(first + 1, count - 1);
        pairUp(spectra, start + 2 * first, start + 2 * second, fourier);
        fourier.transformStaged(outputs[first / 2]);
      }
      if (layout.across === 1) return writeAbreast(layout, block * BLOCK, count, outputs);
      for (let r = 0; r < count; r++) writeRow(layout, block * BLOCK + r, outputs[r >> 1], r & 1);
    };
  },
};

/** Turns the spectra into the rows' values. The first and last terms count by their real parts. */
export function finishRows(spectra: HalfSpectra, layout: RowLayout, work: Work): void {
  work.run(rowStage, { spectra, layout }, Math.ceil(spectra.rows / BLOCK));
}
