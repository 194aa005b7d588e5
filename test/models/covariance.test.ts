// The formulas here are written from the papers, and share no code with the models.
import { describe, expect, test } from 'vitest';
import { models } from '#shared/models/registry.ts';
import { correlateInTurn } from '#shared/synthesis/hosking.ts';
import { covarianceOf } from '#shared/synthesis/second-order.ts';
import {
  distance,
  draw,
  integral,
  logGamma,
  pinned,
  pointsOf,
  worstScore,
} from '../support/laws.ts';

/** About 30,000 moments are compared in all. Each passes this with a chance of 1 − 6e-7. */
const STANDARD_ERRORS = 5;

const power = (hurst) => pinned((lag) => Math.hypot(...lag) ** (2 * hurst));
const scaled = (hurst, scale) => (a, b) => (distance(a, b) / scale) ** (2 * hurst);
const sheet = (hursts) => (a, b) =>
  hursts.reduce((total, hurst, i) => total * power(hurst)([a[i]], [b[i]]), 1);
const noise = (hurst, last) => (a, b) => {
  const k = Math.round(distance(a, b) * last);
  return ((k + 1) ** (2 * hurst) - 2 * k ** (2 * hurst) + Math.abs(k - 1) ** (2 * hurst)) / 2;
};

/** y runs down the picture, and angles run anticlockwise. */
function waves(hurst, density, from, to) {
  const known = new Map();
  const at = ([x, y]) =>
    integral(
      (t) => density(t) * Math.abs(x * Math.cos(t) - y * Math.sin(t)) ** (2 * hurst),
      from,
      to,
    );
  return pinned((lag) => known.get(`${lag}`) ?? known.set(`${lag}`, at(lag)).get(`${lag}`));
}

/** With C_n(α) in the form that Istas prints it. */
function multifractional(axes, hurstAt) {
  const constant = (alpha) =>
    Math.exp(logGamma((alpha + 1) / 2) - logGamma(alpha) - logGamma((axes + alpha) / 2)) /
    (alpha * Math.sin((alpha * Math.PI) / 2));
  return (a, b) => {
    const [first, second] = [hurstAt(...a), hurstAt(...b)];
    const factor = constant(first + second) / Math.sqrt(constant(2 * first) * constant(2 * second));
    return factor * power((first + second) / 2)(a, b);
  };
}

const scaling = (hurst, [first, second]) =>
  pinned(([x, y]) => (Math.abs(x) ** (2 * first) + Math.abs(y) ** (2 * second)) ** hurst);
const logarithmic = (hurst, scale) =>
  pinned((lag) => 2 * Math.log(1 + (Math.hypot(...lag) / scale) ** (2 * hurst)));
const exponential = (hurst, scale) => (a, b) => Math.exp(-scaled(hurst, scale)(a, b));
const cauchy = (hurst, scale) => (a, b) => 1 / (1 + scaled(hurst, scale)(a, b));
const gaussian = (scale) => exponential(1, scale * Math.SQRT2);
const map = { name: 'm', width: 2, height: 2, values: [0, 10, 10, 20], levels: true };
const degrees = Math.PI / 180;

// prettier-ignore
const CASES = [
  ['fbm', [13], { hurst: 0.15 }, power(0.15)],
  ['fbm', [12], { hurst: 0.95 }, power(0.95)],
  ['fbm', [12], { hurst: 0.5 }, power(0.5), 'midpoint'],
  ['fbm', [5, 4], { hurst: 0.02 }, power(0.02)],
  ['fbm', [2, 9], { hurst: 0.5 }, power(0.5)],
  ['fbm', [4, 5], { hurst: 0.85 }, power(0.85)],
  ['fbm', [5, 5], { hurst: 0.99 }, power(0.99)],
  ['fbm', [3, 2, 4], { hurst: 0.3 }, power(0.3)],
  ['fbm', [3, 3, 3], { hurst: 0.95 }, power(0.95)],
  ['fbm', [5, 4], { hurst: 0.7 }, power(0.7), 'cholesky'],
  ['fbm', [6, 5], { hurst: 0.3, coarse: 4, neighbours: 8 }, power(0.3), 'neighbours'],
  ['fgn', [12], { hurst: 0.8 }, noise(0.8, 11)],
  ['fgn', [12], { hurst: 0.2 }, noise(0.2, 11)],
  ['sheet', [5, 4], {}, sheet([0.5, 0.5])],
  ['sheet', [4, 6], { hurst: [0.2, 0.9] }, sheet([0.2, 0.9])],
  ['sheet', [3, 4, 3], { hurst: [0.8, 0.2, 0.5] }, sheet([0.8, 0.2, 0.5])],
  ['exponential', [12], { scale: 0.3 }, exponential(0.5, 0.3)],
  ['exponential', [5, 4], { hurst: 0.9 }, exponential(0.9, 1)],
  ['exponential', [5, 4], { hurst: 1, scale: 0.5 }, exponential(1, 0.5)],
  ['exponential', [3, 3, 2], { hurst: 0.3, scale: 2 }, exponential(0.3, 2)],
  ['gaussian', [5, 4], { scale: 0.3 }, gaussian(0.3)],
  ['gaussian', [24], { scale: 0.04 }, gaussian(0.04)],
  ['gaussian', [3, 2, 3], {}, gaussian(1)],
  ['cauchy', [12], { hurst: 1, scale: 0.2 }, cauchy(1, 0.2)],
  ['cauchy', [4, 5], { hurst: 0.7, scale: 0.5 }, cauchy(0.7, 0.5)],
  ['logarithmic', [12], { hurst: 0.3 }, logarithmic(0.3, 1)],
  ['logarithmic', [5, 4], { hurst: 0.8, scale: 0.2 }, logarithmic(0.8, 0.2)],
  ['operator-scaling', [5, 4], { hurst: 0.6, alpha: [5 / 6, 1] }, scaling(0.6, [5 / 6, 1])],
  ['operator-scaling', [4, 5], { hurst: 0.3, alpha: [1, 2 / 3] }, scaling(0.3, [1, 2 / 3])],
  ['operator-scaling', [5, 5], { hurst: 0.7, alpha: [3 / 7, 1] }, scaling(0.7, [3 / 7, 1])],
  ['operator-scaling', [4, 4], { hurst: 1, alpha: [0.2, 0.7] }, scaling(1, [0.2, 0.7])],
  ['anisotropic', [5, 4], { hurst: 0.6, halfWidth: 25, angle: 30 },
    waves(0.6, () => 1, 5 * degrees, 55 * degrees)],
  ['anisotropic', [4, 4], { hurst: 0.2, halfWidth: 40, angle: -75 },
    waves(0.2, () => 1, -115 * degrees, -35 * degrees), 'cholesky'],
  ['directional', [4, 5], { hurst: 0.7, density: 'exp(theta)', angle: 10 },
    waves(0.7, (t) => Math.exp(t - 10 * degrees), -80 * degrees, 100 * degrees)],
  ['directional', [4, 4], { hurst: 0.7, sectors: [3, 0] }, waves(0.7, () => 3, -90 * degrees, 0)],
  ['multifractional', [5, 4], {}, multifractional(2, (x) => 0.5 + 0.4 * x)],
  ['multifractional', [4, 4], { hurstMap: map }, multifractional(2, (x, y) => 0.2 + 0.3 * (x + y))],
  ['multifractional', [5, 4], { hurstFunction: '0.5' }, power(0.5), 'harmonizable'],
  ['multifractional', [5, 4], { hurstFunction: '0.7 + 0.2*sin(2*pi*x)' },
    multifractional(2, (x) => 0.7 + 0.2 * Math.sin(2 * Math.PI * x)), 'harmonizable'],
  ['multifractional', [16], { hurstFunction: '0.1 + 0.8*t' },
    multifractional(1, (t) => 0.1 + 0.8 * t), 'harmonizable'],
  ['filtered-noise', [12], { hurst: 0.3, amplitude: '2 - 3*t' },
    (a, b) => (2 - 3 * a[0]) * (2 - 3 * b[0]) * power(0.3)(a, b)],
  ['covariance', [12], { covariance: 'min(s, t) - s*t' }, ([s], [t]) => Math.min(s, t) - s * t],
].map(([model, size, settings, formula, method]) => ({ model, size, settings, formula, method }));

const APPROXIMATE = ['turning-bands', 'harmonizable', 'neighbours'];

describe('the whole covariance', () => {
  test('is checked for every Gaussian model', () => {
    const checked = new Set(CASES.map(({ model }) => model));
    expect(Object.keys(models).filter((model) => !checked.has(model))).toEqual([
      'poisson',
      'stable',
    ]);
  });

  test.for(CASES)(
    '$model $size $settings $method',
    ({ model, size, settings, formula, method }) => {
      const count = ['anisotropic', 'directional'].includes(model) && !method ? 800 : 3000;
      const { values, law, exact, error, simulation } = draw(model, size, settings, {
        method,
        count,
      });
      const points = pointsOf(size);
      const covariance = points.map((a) => points.map((b) => formula(a, b)));

      const gaps = points.flatMap((a, i) =>
        points.map((b, j) => Math.abs(covarianceOf(law, a, b) - covariance[i][j])),
      );
      // The midpoint rule above is good to 1e-5 where the integrand has a cusp.
      expect(Math.max(...gaps)).toBeLessThan(
        settings.halfWidth || settings.density || settings.sectors ? 2e-5 : 1e-9,
      );
      if (!APPROXIMATE.includes(simulation.method)) expect([exact, error]).toEqual([true, 0]);
      expect(error).toBeLessThan(0.1);
      expect(worstScore(values, covariance, error)).toBeLessThan(STANDARD_ERRORS);
    },
  );

  test('of a smooth motion, drawn in turn, is the one asked for', () => {
    const covariances = Float64Array.from({ length: 8 }, (_, k) => 1 / (1 + (k / 4) ** 2));
    // The recursion is linear, so unit vectors give the columns of its factor.
    const columns = [...covariances].map((_, j) => {
      const column = covariances.map((_, i) => Number(i === j));
      expect(correlateInTurn(covariances, column)).toBe(true);
      return column;
    });
    for (let i = 0; i < 8; i++) {
      for (let j = 0; j <= i; j++) {
        const drawn = columns.reduce((total, column) => total + column[i] * column[j], 0);
        expect(drawn).toBeCloseTo(covariances[i - j], 10);
      }
    }
  });

  test('is told apart from that of an H which is 0.05 off', () => {
    const { values } = draw('fbm', [5, 4], { hurst: 0.45 }, { count: 10000 });
    const points = pointsOf([5, 4]);
    const covariance = points.map((a) => points.map((b) => power(0.5)(a, b)));
    expect(worstScore(values, covariance)).toBeGreaterThan(STANDARD_ERRORS);
  });
});
