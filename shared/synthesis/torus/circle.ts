// One long transform would leave the cache and could not be shared out. So a circle of M points is
// folded into FOLD columns, frequency k₁ + FOLD·k₂ being term k₂ of column k₁, and point
// n₂ + n₁·M/FOLD being point n₁ of row n₂ (Bailey's four-step method).
import { fourierLength, fourierOf } from '../../numerics/fourier.ts';
import { Random } from '../../numerics/random.ts';
import type { Stage, Work } from '../work.ts';
import { columnGain, shapedNoise } from './noise.ts';
import { finishRows, halfSpectra, setColumn, type HalfSpectra } from './rows.ts';

const FOLD = 256;
/** A rotation is repeated at most this often before it is computed afresh. */
const TURNS = 32;

export const circleLength = (minimum: number): number => FOLD * fourierLength(minimum / FOLD);

/** Multiplies term n by exp(i·n·angle). */
function twist(column: Float64Array, angle: number): void {
  const [stepRe, stepIm] = [Math.cos(angle), Math.sin(angle)];
  for (let start = 0; start < column.length; start += 2 * TURNS) {
    let re = Math.cos((angle * start) / 2);
    let im = Math.sin((angle * start) / 2);
    for (let n = start, end = Math.min(start + 2 * TURNS, column.length); n < end; n += 2) {
      const real = column[n];
      column[n] = real * re - column[n + 1] * im;
      column[n + 1] = real * im + column[n + 1] * re;
      const next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }
}

function readEven(half: Float64Array, first: number, input: Float64Array): void {
  const period = 2 * (half.length - 1);
  for (let n = 0, k = first; n < input.length; n += 2, k += FOLD) {
    input[n] = half[Math.min(k, period - k)];
  }
}

interface Circle {
  /** Terms 0 to M/2 of an even sequence of period M. */
  half: Float64Array;
  /** With a key the terms are the eigenvalues of a noise. Without, they are transformed as such. */
  key: number[] | null;
}

export const circleStage: Stage<Circle & { spectra: HalfSpectra }> = {
  name: 'circle',
  prepare({ half, key, spectra }) {
    const period = 2 * (half.length - 1);
    const fourier = fourierOf(period / FOLD);
    const input = new Float64Array(2 * fourier.length);
    const normals = new Float64Array(input.length);
    const column = new Float64Array(2 * spectra.rows);
    return (first) => {
      if (key) {
        const line = { eigenvalues: half, offset: 0, first, stride: FOLD };
        shapedNoise(
          line,
          columnGain(first, FOLD, period),
          new Random(...key, first),
          normals,
          input,
        );
      } else {
        readEven(half, first, input);
      }
      fourier.transform(input, column);
      twist(column, (-2 * Math.PI * first) / period);
      setColumn(spectra, first, column);
    };
  },
};

/** Fills `values`, which may be `half` itself, with the first points of the circle's transform. */
export function transformCircle(circle: Circle, values: Float64Array, work: Work): void {
  const along = (2 * (circle.half.length - 1)) / FOLD;
  const spectra = halfSpectra(FOLD, Math.min(along, values.length), work);
  work.part(0, 0.7).run(circleStage, { ...circle, spectra }, FOLD / 2 + 1);
  const length = Math.ceil(values.length / along);
  finishRows(spectra, { values, length, across: 1, along }, work.part(0.7, 1));
}
