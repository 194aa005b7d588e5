import { simulate } from '#shared/models/simulate.ts';

export const SPACES = ['line', 'plane', 'volume'];

export const requestOf = (model, size, settings = {}, more = {}) => ({
  model,
  space: SPACES[size.length - 1],
  size,
  seed: 1,
  count: null,
  settings,
  ...more,
});

export const draw = (...request) => simulate(requestOf(...request));

/** The grid's points in the order of the values, with the longest side spanning 0 to 1. */
export function pointsOf([width, height = 1, depth = 1]) {
  const last = Math.max(width, height, depth) - 1;
  return Array.from({ length: width * height * depth }, (_, n) =>
    [n % width, Math.floor(n / width) % height, Math.floor(n / width / height)].map(
      (k) => k / last,
    ),
  );
}

export const lagOf = (a, b) => a.map((value, axis) => value - b[axis]);
export const distance = (a, b) => Math.hypot(...lagOf(a, b));

/** The covariance of a field with this variogram that is 0 at the origin. */
export const pinned = (variogram) => (a, b) =>
  (variogram(a) + variogram(b) - variogram(lagOf(a, b))) / 2;

/**
 * How far, in standard errors, the worst sample moment of centred Gaussian draws lies from a
 * covariance matrix. It takes every covariance, and the variance of every difference, which shows
 * the faults at short range that the covariances hide. `slack` is a share of each moment's scale.
 */
export function worstScore(values, covariance, slack = 0) {
  const size = covariance.length;
  const count = values.length / size;
  let worst = 0;
  const judge = (sample, expected, deviation) => {
    const gap = Math.abs(sample / count - expected) - slack * deviation - 1e-12;
    worst = Math.max(worst, gap <= 0 ? 0 : gap / (deviation / Math.sqrt(count)));
  };
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let [products, squares] = [0, 0];
      for (let n = 0; n < values.length; n += size) {
        products += values[n + i] * values[n + j];
        squares += (values[n + i] - values[n + j]) ** 2;
      }
      const [first, second, both] = [covariance[i][i], covariance[j][j], covariance[i][j]];
      judge(products, both, Math.sqrt(Math.abs(first * second) + both ** 2));
      const variogram = first + second - 2 * both;
      judge(squares, variogram, Math.SQRT2 * Math.abs(variogram));
    }
  }
  return worst;
}

/** ∫ f over (from, to) by the midpoint rule. */
export function integral(f, from, to, pieces = 20000) {
  let total = 0;
  for (let i = 0; i < pieces; i++) total += f(from + ((i + 0.5) * (to - from)) / pieces);
  return (total * (to - from)) / pieces;
}

/** ln Γ by Stirling's series, after a shift. */
export function logGamma(z) {
  if (z < 15) return logGamma(z + 1) - Math.log(z);
  const series = 1 / (12 * z) - 1 / (360 * z ** 3) + 1 / (1260 * z ** 5);
  return (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + series;
}
