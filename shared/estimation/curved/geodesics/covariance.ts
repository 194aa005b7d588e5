// The covariance of the log-variations of a fractional Brownian field. To first order it is
// 2·Σ w·w′·ρ², over the pairs of second differences, with their weights w and correlation ρ.
import { LRUCache } from 'lru-cache';
import { Power } from '../../../numerics/power.ts';
import { RingDistances, ringStep, type Rings } from '../../../spaces/rings.ts';
import { ringWeights, TAPS } from './differences.ts';

/** Without `opposite`, the field is taken to be fractional only over short distances. */
export interface GeodesicModel {
  hurst: number;
  opposite: boolean;
}

/** The sum over a pair's first ring changes slowly, so these few rings stand for all. */
const ANCHORS = 10;
/** ρ falls as distance^(2H − 4), and is negligible this many lags from a point or its opposite. */
const REACH = 4;

/** Σ w·w′·(twice the covariance)², for each pair of lags, with distances in steps. */
type Sums = (first: number, second: number) => number;

function circleSums({ width }: Rings, { hurst, opposite }: GeodesicModel): Sums {
  const power = (steps: number): number => {
    const round = Math.abs(steps) % width;
    return (opposite ? Math.min(round, width - round) : Math.abs(steps)) ** (2 * hurst);
  };
  return (u, v) => {
    const near = 4 * REACH * (u + v);
    let total = 0;
    for (let k = 0; k <= width / 2; k++) {
      if (k > near && k < width / 2 - near) k = Math.ceil(width / 2 - near);
      let covariance = 0;
      TAPS.forEach((a, i) =>
        TAPS.forEach((b, j) => (covariance += a * b * power(k + (j - 1) * v - (i - 1) * u))),
      );
      total += (k === 0 || 2 * k === width ? 1 : 2) * covariance ** 2;
    }
    return total / width;
  };
}

/** The middles of equal runs of the rings that a lag fits on, each with the weight of its run. */
function anchorsOf(weights: number[], lag: number): [ring: number, weight: number][] {
  const count = weights.length - 2 * lag;
  const runs = Math.min(ANCHORS, count);
  return Array.from({ length: runs }, (_, i) => {
    const [from, to] = [i, i + 1].map((k) => lag + Math.round((k * count) / runs));
    return [(from + to) >> 1, weights.slice(from, to).reduce((total, weight) => total + weight)];
  });
}

function ringSums(rings: Rings, { hurst, opposite }: GeodesicModel): Sums {
  const { space, width, radii } = rings;
  const [distances, power, step] = [
    new RingDistances(rings),
    new Power(2 * hurst),
    ringStep(rings),
  ];
  const half = Math.floor(width / 2) + 1;
  const rows = new LRUCache<number, Float64Array>({ max: 1024 });
  const powers = (first: number, second: number): Float64Array => {
    let row = rows.get(first * radii.length + second);
    if (row) return row;
    distances.fill(radii[first], radii[second], (row = new Float64Array(half)));
    for (let k = 0; k < half; k++) {
      // Chords agree with the sphere's distance nearby, and tie no point to its opposite.
      row[k] = (space === 'sphere' && !opposite ? 2 * Math.sin(row[k] / 2) : row[k]) / step;
    }
    power.raise(row);
    rows.set(first * radii.length + second, row);
    return row;
  };
  const squares = (ring: number, u: number, other: number, v: number): number => {
    const covariances = new Float64Array(half);
    TAPS.forEach((a, i) =>
      TAPS.forEach((b, j) => {
        const row = powers(ring + (i - 1) * u, other + (j - 1) * v);
        for (let k = 0; k < half; k++) covariances[k] += a * b * row[k];
      }),
    );
    let total = 0;
    for (let k = 0; k < half; k++) {
      total += (k === 0 || 2 * k === width ? 1 : 2) * covariances[k] ** 2;
    }
    return total / width;
  };
  return (u, v) => {
    const [others, reach] = [ringWeights(rings, v), REACH * Math.max(u, v) * step];
    let total = 0;
    for (const [ring, weight] of anchorsOf(ringWeights(rings, u), u)) {
      const centres = [radii[ring], ...(space === 'sphere' ? [Math.PI - radii[ring]] : [])];
      others.forEach((share, other) => {
        if (share === 0 || centres.every((at) => Math.abs(radii[other] - at) > reach)) return;
        total += weight * share * squares(ring, u, other, v);
      });
    }
    return total;
  };
}

const known = new LRUCache<string, number[][]>({ max: 256 });

export function geodesicCovariance(rings: Rings, lags: number[], model: GeodesicModel): number[][] {
  const { space, width, radii } = rings;
  const key = JSON.stringify([space, width, radii.length, radii[0], radii.at(-1), lags, model]);
  let matrix = known.get(key);
  if (matrix) return matrix;
  const sums = (space === 'circle' ? circleSums : ringSums)(rings, model);
  const variance = (lag: number): number => (4 - 4 ** model.hurst) * lag ** (2 * model.hurst);
  const lower = lags.map((u, i) =>
    lags.slice(0, i + 1).map((v) => sums(u, v) / (2 * variance(u) * variance(v))),
  );
  matrix = lags.map((_, i) => lags.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)]));
  known.set(key, matrix);
  return matrix;
}
