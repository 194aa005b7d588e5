import { fourierOf } from '../../numerics/fourier.ts';
import { product } from '../../spaces/grid.ts';
import type { Stage, Work } from '../work.ts';
import { transformCircle } from './circle.ts';
import { halvesOf, type EvenTable } from './torus.ts';

/** Sequences to an item. Neighbouring ones share cache lines, so one thread should take them. */
const BUNDLE = 16;

/** Where a bundle's sequences start in the table, and the distance between a sequence's terms. */
interface Bundle {
  starts: Int32Array;
  stride: number;
}

/** Sequences 2p and 2p + 1 become the real and imaginary parts of the p-th complex one. */
function gather(values: Float64Array, { starts, stride }: Bundle, pairs: Float64Array[]): void {
  for (let p = 0; 2 * p < starts.length; p++) {
    const [terms, first, second] = [pairs[p], starts[2 * p], starts[2 * p + 1]];
    for (let i = 0, n = 0; i < terms.length; i += 2, n += stride) {
      terms[i] = values[first + n];
      terms[i + 1] = values[second + n];
    }
  }
}

function scatter(values: Float64Array, { starts, stride }: Bundle, pairs: Float64Array[]): void {
  for (let p = 0; 2 * p < starts.length; p++) {
    const [terms, first, second] = [pairs[p], starts[2 * p], starts[2 * p + 1]];
    for (let i = 0, n = 0; i < terms.length; i += 2, n += stride) {
      values[first + n] = terms[i];
      values[second + n] = terms[i + 1];
    }
  }
}

/** The transform of an even real sequence is real, so two go through each complex transform. */
export const cosineStage: Stage<{ values: Float64Array; period: number; stride: number }> = {
  name: 'cosine',
  prepare({ values, period, stride }) {
    const places = period / 2 + 1;
    const count = values.length / places;
    const fourier = fourierOf(period);
    const pairs = Array.from({ length: BUNDLE / 2 }, () => new Float64Array(2 * places));
    return (item) => {
      const used = Math.ceil(Math.min(BUNDLE, count - item * BUNDLE) / 2);
      const starts = new Int32Array(2 * used).map((_, i) => {
        const s = Math.min(item * BUNDLE + i, count - 1);
        return (s - (s % stride)) * places + (s % stride);
      });
      gather(values, { starts, stride }, pairs);
      for (let p = 0; p < used; p++) fourier.transformEven(pairs[p]);
      scatter(values, { starts, stride }, pairs);
    };
  },
};

/** Replaces the table with its Fourier transform. Doing so twice multiplies it by the points. */
export function cosineTransform({ periods, values }: EvenTable, work: Work): void {
  if (periods.length === 1) return transformCircle({ half: values, key: null }, values, work);
  const halves = halvesOf(periods);
  periods.forEach((period, axis) => {
    const stride = product(halves.slice(axis + 1));
    const bundles = Math.ceil(values.length / halves[axis] / BUNDLE);
    work.share(axis, periods.length).run(cosineStage, { values, period, stride }, bundles);
  });
}
