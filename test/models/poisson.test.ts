import { describe, expect, test } from 'vitest';
import { poissonConstant } from '#shared/models/poisson.ts';
import { distance, draw, pointsOf } from '../support/laws.ts';

/** exp(−2μ)·I_k(2μ), as the sum over both Poisson counts. */
function skellam(mean, k) {
  const logFactorial = (n) => (n < 2 ? 0 : Math.log(n) + logFactorial(n - 1));
  const poisson = (n) => Math.exp(n * Math.log(mean) - mean - logFactorial(n));
  return Array.from({ length: 100 }, (_, n) => poisson(n) * poisson(n + Math.abs(k))).reduce(
    (total, term) => total + term,
  );
}

test('the constant has its published values', () => {
  expect(poissonConstant(1, 0.25)).toBeCloseTo(11.3137085, 6);
  expect(poissonConstant(2, 0.25)).toBeCloseTo(19.7767966, 6);
});

describe.for([
  { size: [17], hurst: 0.05, intensity: 0.1 },
  { size: [17], hurst: 0.25, intensity: 0.5 },
  { size: [17], hurst: 0.49, intensity: 0.05 },
  { size: [6, 4], hurst: 0.05, intensity: 0.1 },
  { size: [4, 6], hurst: 0.25, intensity: 0.3 },
  { size: [5, 5], hurst: 0.49, intensity: 0.02 },
])('$size with H = $hurst', ({ size, hurst, intensity }) => {
  const count = 20000;
  const points = pointsOf(size);
  const { values } = draw('poisson', size, { hurst, intensity }, { count });
  const variogram = (i, j) =>
    intensity * poissonConstant(size.length, hurst) * distance(points[i], points[j]) ** (2 * hurst);
  const increments = (i, j) =>
    Array.from(
      { length: count },
      (_, n) => values[n * points.length + i] - values[n * points.length + j],
    );

  test('every pair of points has the variogram, within 5 standard errors', () => {
    for (let i = 0; i < points.length; i++) {
      for (let j = 0; j < i; j++) {
        const expected = variogram(i, j);
        const squares = increments(i, j).reduce((total, step) => total + step * step, 0);
        // A Skellam variable of variance v has a square of variance v + 2v².
        const standardError = Math.sqrt((expected + 2 * expected ** 2) / count);
        expect(Math.abs(squares / count - expected)).toBeLessThan(5 * standardError);
      }
    }
  });

  test('values and increments have Skellam laws, within 5 standard errors', () => {
    expect(values.every(Number.isInteger)).toBe(true);
    for (const [i, j] of [
      [points.length - 1, 0],
      [1, 0],
      [10, 7],
    ]) {
      const steps = increments(i, j);
      for (let k = -4; k <= 4; k++) {
        const chance = skellam(variogram(i, j) / 2, k);
        if (chance * count < 20) continue;
        const share = steps.filter((step) => step === k).length / count;
        expect(Math.abs(share - chance)).toBeLessThan(
          5 * Math.sqrt((chance * (1 - chance)) / count),
        );
      }
    }
  });
});
