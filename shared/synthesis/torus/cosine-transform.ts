import { fourierOf, type EvenSequence } from '../../numerics/fourier.ts';
import { product } from '../../spaces/grid.ts';
import type { Stage, Work } from '../work.ts';
import { transformCircle } from './circle.ts';
import { halvesOf, type EvenTable } from './torus.ts';

/** Sequences to an item. Neighbouring ones share cache lines, so one thread should take them. */
const BUNDLE = 16;

/** Writes the terms over the sequence, and says whether any is negative. */
function putBack({ values, real, imaginary, stride }: EvenSequence, terms: Float64Array): boolean {
  let negative = false;
  for (let i = 0, n = 0; i < terms.length; i += 2, n += stride) {
    const first = terms[i];
    const second = terms[i + 1];
    values[real + n] = first;
    values[imaginary + n] = second;
    if (first < 0 || second < 0) negative = true;
  }
  return negative;
}

interface Pass {
  values: Float64Array;
  period: number;
  stride: number;
  /** Its one item becomes 1 if any result is negative. */
  negative: Float64Array;
}

/** The transform of an even real sequence is real, so two go through each complex transform. */
export const cosineStage: Stage<Pass> = {
  name: 'cosine',
  prepare({ values, period, stride, negative }) {
    const places = period / 2 + 1;
    const count = values.length / places;
    const fourier = fourierOf(period);
    const terms = new Float64Array(2 * places);
    const startOf = (s: number): number => (s - (s % stride)) * places + (s % stride);
    return (item) => {
      for (let s = item * BUNDLE; s < Math.min((item + 1) * BUNDLE, count); s += 2) {
        const imaginary = startOf(Math.min(s + 1, count - 1));
        const pair = { values, real: startOf(s), imaginary, stride };
        fourier.transformEven(terms, pair);
        if (putBack(pair, terms)) negative[0] = 1;
      }
    };
  },
};

/**
 * Replaces the table with its Fourier transform. Doing so twice multiplies it by the points.
 * `nonNegative` is true only if that is known without another pass over the table.
 */
export function cosineTransform(
  { periods, values }: EvenTable,
  work: Work,
): { nonNegative: boolean } {
  if (periods.length === 1) {
    transformCircle({ half: values, key: null }, values, work);
    return { nonNegative: false };
  }
  const halves = halvesOf(periods);
  const negative = work.allocate(1);
  periods.forEach((period, axis) => {
    const pass = { values, period, stride: product(halves.slice(axis + 1)), negative };
    negative[0] = 0;
    const bundles = Math.ceil(values.length / halves[axis] / BUNDLE);
    work.share(axis, periods.length).run(cosineStage, pass, bundles);
  });
  return { nonNegative: negative[0] === 0 };
}
