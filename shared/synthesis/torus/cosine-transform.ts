import { fourierOf } from '../../numerics/fourier.ts';
import { product } from '../../spaces/grid.ts';
import type { Stage, Work } from '../work.ts';
import { transformCircle } from './circle.ts';
import { halvesOf, type EvenTable } from './torus.ts';

/** Sequences to an item. Neighbouring ones share cache lines, so one thread should take them. */
const BUNDLE = 16;

/** The transform of an even real sequence is real, so two go through each complex transform. */
export const cosineStage: Stage<{ values: Float64Array; period: number; stride: number }> = {
  name: 'cosine',
  prepare({ values, period, stride }) {
    const half = period / 2;
    const count = values.length / (half + 1);
    const fourier = fourierOf(period);
    const terms = new Float64Array(period + 2);
    const startOf = (s: number): number => (s - (s % stride)) * (half + 1) + (s % stride);
    const transformPair = (first: number, second: number): void => {
      for (let i = 0, n = 0; i <= period; i += 2, n += stride) {
        terms[i] = values[first + n];
        terms[i + 1] = values[second + n];
      }
      fourier.transformEven(terms);
      for (let i = 0, n = 0; i <= period; i += 2, n += stride) {
        values[first + n] = terms[i];
        values[second + n] = terms[i + 1];
      }
    };
    return (bundle) => {
      const end = Math.min((bundle + 1) * BUNDLE, count);
      for (let s = bundle * BUNDLE; s < end; s += 2) {
        transformPair(startOf(s), startOf(Math.min(s + 1, end - 1)));
      }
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
