import { Random } from '../numerics/random.ts';
import { product, type Grid } from '../spaces/grid.ts';
import { EXACT, type Sampler } from './sampler.ts';

/** exp(−t²/2) is below the rounding of 1 from here on. */
const EXTINCT = 8.7;

/**
 * On a circle this much longer than the domain, the covariance exp(−t²/2s²) has a Fourier series
 * that ends, to rounding, after a few terms. Returns the terms' deviations and their spacing.
 */
function seriesOf(scale: number): { deviations: number[]; spacing: number } {
  const spacing = (2 * Math.PI) / (1 + EXTINCT * scale);
  const deviations = Array.from({ length: Math.ceil(EXTINCT / (scale * spacing)) + 1 }, (_, k) => {
    const density = (scale / Math.sqrt(2 * Math.PI)) * Math.exp(-0.5 * (k * spacing * scale) ** 2);
    return Math.sqrt((k === 0 ? 1 : 2) * spacing * density);
  });
  return { deviations, spacing };
}

/** Replaces the last axis, of cosine and sine coefficients, with a first axis of `side` points. */
function sumSeries(
  source: Float64Array,
  deviations: number[],
  turn: number,
  target: Float64Array,
): void {
  const terms = new Float64Array(2 * deviations.length);
  const others = source.length / terms.length;
  for (let point = 0, n = 0; n < target.length; point++) {
    const [stepCos, stepSin] = [Math.cos(point * turn), Math.sin(point * turn)];
    for (let k = 0, cos = 1, sin = 0; k < deviations.length; k++) {
      terms[2 * k] = deviations[k] * cos;
      terms[2 * k + 1] = deviations[k] * sin;
      const next = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = next;
    }
    for (let other = 0; other < others; other++) {
      let total = 0;
      for (let k = 0; k < terms.length; k++) total += terms[k] * source[other * terms.length + k];
      target[n++] = total;
    }
  }
}

/** The lengths of the coefficients, and of what they become as each axis but the last is summed. */
const stageLengths = (scale: number, size: number[]): number[] =>
  size.map(
    (_, axis) =>
      product(size.slice(0, axis)) *
      (2 * seriesOf(scale).deviations.length) ** (size.length - axis),
  );

export const seriesBuffers = (scale: number, { size }: Grid): number[] =>
  stageLengths(scale, size).map((length) => 8 * length);

/**
 * The stationary field with covariance exp(−d²/2s²), a product over the axes (Biermé 2019, 1.2.1).
 * A long scale would need a vast torus, but needs only a few terms of a series.
 */
export function seriesSampler(scale: number, { size, step }: Grid): Sampler {
  const { deviations, spacing } = seriesOf(scale);
  return {
    ...EXACT,
    draw(key, field, work) {
      const stages = [...stageLengths(scale, size).map((n) => new Float64Array(n)), field];
      // Each line of coefficients has its own stream, so that a change of scale keeps the others.
      const terms = 2 * deviations.length;
      for (let line = 0; line * terms < stages[0].length; line++) {
        const random = new Random(...key, line % terms, Math.floor(line / terms));
        random.fillNormal(stages[0].subarray(line * terms, (line + 1) * terms));
      }
      size.forEach((_, axis) => {
        sumSeries(stages[axis], deviations, spacing * step, stages[axis + 1]);
        work.progress((axis + 1) / size.length);
      });
    },
  };
}
