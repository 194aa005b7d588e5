import type { Periodogram } from '../periodogram/periodogram.ts';
import { scratch } from '../periodogram/scratch.ts';
import { axisCovariances } from './covariance.ts';
import type { Mixture } from './mixture.ts';

export interface Expectation {
  power: Float64Array;
  skew: Float64Array;
}

/** A covariance that is a product over the axes. Factors end where they have fallen to 0. */
interface Product {
  weight: number;
  x: Float64Array;
  y: Float64Array;
}

/**
 * The Laplacian acts on a covariance twice: (a·δx² + b·δy²)² = b²·δy⁴ + 2ab·δx²δy² + a²·δx⁴. A
 * signal's steps give −δx².
 */
function filteredProducts({ x, y, laplacian }: Periodogram, mixture: Mixture): Product[] {
  const { x: a, y: b } = laplacian;
  const factors = y.side === 1 ? [0, -1, 0] : [b * b, 2 * a * b, a * a];
  return mixture.weights.flatMap((weight, term) => {
    const across = axisCovariances(x.side, mixture.x[term], mixture.filter);
    const down = axisCovariances(y.side, mixture.y[term], mixture.filter);
    return factors
      .map((factor, order) => ({ weight: weight * factor, x: across[order], y: down[2 - order] }))
      .filter((product) => product.weight !== 0);
  });
}

/** The sum of values·overlap·kernel for each band's kernel. */
function project(
  values: Float64Array,
  overlap: Float64Array,
  kernels: Float64Array[],
  totals: Float64Array,
): void {
  const last = kernels.length - 1;
  // Four bands share each pass over the values.
  for (let band = 0; band <= last; band += 4) {
    const first = kernels[band];
    const second = kernels[Math.min(band + 1, last)];
    const third = kernels[Math.min(band + 2, last)];
    const fourth = kernels[Math.min(band + 3, last)];
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let h = 0; h < values.length; h++) {
      const value = values[h] * overlap[h];
      a += value * first[h];
      b += value * second[h];
      c += value * third[h];
      d += value * fourth[h];
    }
    totals[Math.min(band + 3, last)] = d;
    totals[Math.min(band + 2, last)] = c;
    totals[Math.min(band + 1, last)] = b;
    totals[band] = a;
  }
}

function addScaled(target: Float64Array, first: number, factor: number, row: Float64Array): void {
  for (let i = 0; i < row.length; i++) target[first + i] += factor * row[i];
}

const room = scratch();

/**
 * The exact mean of the periodogram under a sum of mixtures, with the taper's and the mask's
 * leakage: Σ covariance(h)·overlap(h)·exp(−iωh), averaged in each cell (Sykulski et al. 2019).
 */
export function expectationOf(periodogram: Periodogram, mixtures: Mixture[]): Expectation {
  const { x, y, overlap } = periodogram;
  const { whole, masked } = overlap;
  const products = mixtures.flatMap((mixture) => filteredProducts(periodogram, mixture));
  const [power, skew] = [0, 1].map(() => new Float64Array(periodogram.power.length));
  const [across, down] = [x, y].map(({ centres }) => new Float64Array(centres.length));
  for (const product of whole.share > 0 ? products : []) {
    project(product.x, whole.x, x.cosines, across);
    project(product.y, whole.y, y.cosines, down);
    const weight = whole.share * product.weight;
    down.forEach((value, j) => addScaled(power, j * across.length, weight * value, across));
  }
  if (!masked) return { power, skew };
  for (let hy = 0; hy < y.side; hy++) {
    const row = room(x.side);
    for (const product of products) {
      if (hy < product.y.length) addScaled(row, 0, product.weight * product.y[hy], product.x);
    }
    project(row, masked.even.subarray(hy * x.side), x.cosines, across);
    y.cosines.forEach((kernel, j) => addScaled(power, j * across.length, kernel[hy], across));
    project(row, masked.odd.subarray(hy * x.side), x.sines, across);
    y.sines.forEach((kernel, j) => addScaled(skew, j * across.length, -kernel[hy], across));
  }
  return { power, skew };
}
