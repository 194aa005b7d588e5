import { dotAt } from '../../../numerics/cholesky.ts';
import { along, type Waves } from '../periodogram/cosines.ts';
import { axisCovariances } from './covariance.ts';
import type { Mixture } from './mixture.ts';

/** A term of the cosine transform, by its waves across and down. */
export interface Innovation {
  i: number;
  j: number;
  /** Summed over the blocks. Each block's is χ² with one degree of freedom under the model. */
  squares: number;
}

/** The covariance of the waves a and b under each factor, at (a·count + b)·factors. */
function waveCovariances({ shapes, pairs }: Waves, factors: Float64Array[]): Float64Array {
  const count = shapes.length;
  const table = new Float64Array(count * count * factors.length);
  for (const { a, b, overlap } of pairs) {
    const [ab, ba] = [(a * count + b) * factors.length, (b * count + a) * factors.length];
    factors.forEach((factor, t) => (table[ab + t] = table[ba + t] = along(factor, overlap)));
  }
  return table;
}

/** The innovations of the terms whose degree, i + j, runs from `least` to `most`. */
export type Innovations = (least: number, most?: number) => Innovation[];

type Term = Pick<Innovation, 'i' | 'j'>;

/** The exact covariance of two terms under a sum of mixtures. */
function covarianceOf([across, down]: Waves[], mixtures: Mixture[]): (a: Term, b: Term) => number {
  const parts = mixtures.flatMap(({ weights, x, y, filter }) =>
    weights.map((weight, t) => ({
      x: axisCovariances(across.shapes[0].length, x[t], filter)[0].map((value) => weight * value),
      y: axisCovariances(down.shapes[0].length, y[t], filter)[0],
    })),
  );
  const factors = (axis: 'x' | 'y'): Float64Array[] => parts.map((part) => part[axis]);
  const alongX = waveCovariances(across, factors('x'));
  const alongY = waveCovariances(down, factors('y'));
  return (a, b) => {
    const x = (a.i * across.shapes.length + b.i) * parts.length;
    const y = (a.j * down.shapes.length + b.j) * parts.length;
    let total = 0;
    for (let t = 0; t < parts.length; t++) total += alongX[x + t] * alongY[y + t];
    return total;
  };
}

/**
 * What each term adds to the slower ones, in its standard deviations: L⁻¹ times the terms, where L
 * is the Cholesky factor of their covariance. With no taper, a smooth field's edges tie the terms
 * together, and this unties them.
 */
export function innovationsOf(
  blocks: number[][],
  waves: Waves[],
  mixtures: Mixture[],
): Innovations {
  const covariance = covarianceOf(waves, mixtures);
  const [columns, rows] = waves.map(({ shapes }) => shapes.length);
  const all = blocks[0]
    .map((_, n) => ({ i: n % columns, j: Math.floor(n / columns) }))
    .sort((a, b) => Math.hypot(a.i * rows, a.j * columns) - Math.hypot(b.i * rows, b.j * columns));
  const untie = (terms: Term[]): Innovation[] => {
    const size = terms.length;
    // The blocks' terms are further rows of the matrix, which the factorisation solves for.
    const factor = new Float64Array((size + blocks.length) * size);
    return terms.map((term, k) => {
      const root = Math.sqrt(covariance(term, term) - dotAt(factor, k * size, k * size, k));
      let squares = 0;
      for (let row = k + 1; row < size + blocks.length; row++) {
        const entry =
          row < size ? covariance(terms[row], term) : blocks[row - size][term.j * columns + term.i];
        const value = (entry - dotAt(factor, row * size, k * size, k)) / root;
        factor[row * size + k] = value;
        if (row >= size) squares += value * value;
      }
      return { ...term, squares };
    });
  };
  return (least, most = Infinity) => {
    const terms = all.filter(({ i, j }) => least <= i + j && i + j <= most);
    // A mirror image of the block has the same law, so terms of unlike symmetry are independent.
    return [0, 1, 2, 3].flatMap((symmetry) =>
      untie(terms.filter(({ i, j }) => (i % 2) + 2 * (j % 2) === symmetry)),
    );
  };
}
