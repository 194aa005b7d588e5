import { dotAt } from '../numerics/cholesky.ts';
import { Random } from '../numerics/random.ts';
import type { Progress } from '../progress.ts';
import { EXACT, largestGap, type Sampler } from './sampler.ts';
import { covarianceAmong, type SecondOrder } from './second-order.ts';
import type { Work } from './work.ts';

export type NeighbourSettings = { coarse: number; neighbours: number };

/** How a set of points is gone through. */
export interface Itinerary {
  /** The points' numbers, in the order of drawing. Those beyond the field are drawn and dropped. */
  order: number[];
  /** The nearest earlier points of one, all by their places in `order`. */
  nearest(rank: number): number[];
  /** The places for which `nearest` is asked, in a turn that suits the cache. Left out, they rise. */
  visits?: Int32Array;
  /** Pairs of points' numbers, at every scale, on which the error is measured. */
  pairs: [number, number][];
}

/** Value i is Σ weights·(earlier values) + deviations[i]·Z, over entries starts[i] to starts[i + 1]. */
interface Recursion {
  starts: Int32Array;
  sources: Int32Array;
  weights: Float64Array;
  deviations: Float64Array;
}

/** A point whose variance the nearer ones explain to this share tells nothing more. */
const REDUNDANT = 1e-12;

/** Writes the best linear predictor of the last point from the others, and returns its error. */
function predict(
  points: number[],
  covariance: (i: number, j: number) => number,
  factor: Float64Array,
  weights: Float64Array,
): number {
  const size = points.length;
  const last = size - 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const rest = covariance(points[i], points[j]) - dotAt(factor, i * size, j * size, j);
      factor[i * size + j] = factor[j * size + j] && rest / factor[j * size + j];
    }
    const variance = covariance(points[i], points[i]);
    const rest = variance - dotAt(factor, i * size, i * size, i);
    factor[i * size + i] = rest > (i < last ? REDUNDANT * variance : 0) ? Math.sqrt(rest) : 0;
  }
  for (let j = last - 1; j >= 0; j--) {
    let rest = factor[last * size + j];
    for (let i = j + 1; i < last; i++) rest -= factor[i * size + j] * weights[i];
    weights[j] = factor[j * size + j] && rest / factor[j * size + j];
  }
  return factor[last * size + last];
}

const entriesFor = (points: number, { coarse, neighbours }: NeighbourSettings): number =>
  points * neighbours + coarse ** 2;

/** Weights, their sources, and the points with their order as JavaScript holds them. */
export const neighbourBuffers = (points: number, settings: NeighbourSettings): number[] => [
  8 * entriesFor(points, settings),
  4 * entriesFor(points, settings),
  200 * points,
];

function recursionOf(
  law: SecondOrder<number>,
  { order, nearest, visits }: Itinerary,
  settings: NeighbourSettings,
  progress: Progress,
): Recursion {
  const { coarse, neighbours } = settings;
  const points = order.length;
  const covariance = covarianceAmong(law, order);
  const starts = new Int32Array(points + 1);
  const sources = new Int32Array(entriesFor(points, settings));
  const weights = new Float64Array(sources.length);
  const deviations = new Float64Array(points);
  const factor = new Float64Array((Math.max(coarse, neighbours) + 1) ** 2);
  for (let i = 0; i < points; i++)
    starts[i + 1] = starts[i] + (i < coarse ? i : Math.min(i, neighbours));
  for (let n = 0; n < points; n++) {
    const i = visits?.[n] ?? n;
    const given = i < coarse ? [...Array(i).keys()] : nearest(i);
    sources.set(given, starts[i]);
    deviations[i] = predict([...given, i], covariance, factor, weights.subarray(starts[i]));
    if (n % 256 === 0) progress(n / points);
  }
  return { starts, sources, weights, deviations };
}

/** The variance of value a less value b (or −1 for none), by following both back to their noises. */
function variogramOf(recursion: Recursion, a: number, b: number, shares: Float64Array): number {
  const { starts, sources, weights, deviations } = recursion;
  shares[a] = 1;
  if (b >= 0) shares[b] -= 1;
  let variance = 0;
  for (let i = Math.max(a, b); i >= 0; i--) {
    const share = shares[i];
    if (share === 0) continue;
    shares[i] = 0;
    variance += (share * deviations[i]) ** 2;
    for (let n = starts[i]; n < starts[i + 1]; n++) shares[sources[n]] += share * weights[n];
  }
  return variance;
}

/**
 * The method of Istas 2012, 7.2.1.2: an exact coarse set, and then each point drawn given its
 * nearest earlier ones. The error is that of the resulting law, computed on probe pairs.
 */
export function neighbourSampler(
  law: SecondOrder<number>,
  itinerary: Itinerary,
  settings: NeighbourSettings,
  setUp: Work,
): Sampler {
  const { order, pairs } = itinerary;
  const points = order.length;
  const recursion = recursionOf(law, itinerary, settings, setUp.part(0, 0.9).progress);
  const ranks = new Int32Array(points);
  order.forEach((index, rank) => (ranks[index] = rank));
  const shares = new Float64Array(points);
  const variances = new Map(
    [...new Set(pairs.flat())].map((i) => [i, variogramOf(recursion, ranks[i], -1, shares)]),
  );
  const wanted = pairs.map(([a, b]) => law.variogram(a, b));
  const drawn = pairs.map(([a, b]) => variogramOf(recursion, ranks[a], ranks[b], shares));
  const excess = (i: number): number => (variances.get(i) ?? 0) - law.variance(i);
  const gaps = pairs.flatMap(([a, b], n) => [
    excess(a),
    (excess(a) + excess(b) - drawn[n] + wanted[n]) / 2,
  ]);
  const largest = Math.max(...pairs.flat().map((i) => law.variance(i)), Number.MIN_VALUE);
  const error = largestGap(wanted, drawn);
  const exact = points <= settings.coarse && error < 1e-9;
  return {
    ...(exact
      ? EXACT
      : { exact, error, covarianceError: Math.max(...gaps.map(Math.abs)) / largest }),
    draw(key, field) {
      const { starts, sources, weights, deviations } = recursion;
      const values = new Float64Array(points);
      new Random(...key).fillNormal(values);
      for (let i = 0; i < values.length; i++) {
        let value = deviations[i] * values[i];
        for (let n = starts[i]; n < starts[i + 1]; n++) value += weights[n] * values[sources[n]];
        values[i] = value;
        if (order[i] < field.length) field[order[i]] = value;
      }
    },
  };
}
