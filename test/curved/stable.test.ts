import { describe, expect, test } from 'vitest';
import { checkField } from '#shared/models/check.ts';
import { sphericalScale } from '#shared/synthesis/stable/spherical-scale.ts';
import { distance, integral, pointsOf } from '../support/laws.ts';
import { distancesOf, drawOn } from '../support/spaces.ts';
import { scoreOfMean } from '../support/statistics.ts';

const COUNT = 1500;

/** How many standard errors E cos(λ·Z) lies from exp(−λ^α), beyond what the method admits to. */
function worstScore(standardised, alpha, slack) {
  const scores = [0.3, 1, 2].map((lambda) => {
    const wanted = Math.exp(-(lambda ** alpha));
    const found =
      standardised.reduce((total, z) => total + Math.cos(lambda * z), 0) / standardised.length;
    const variance = (1 + Math.exp(-((2 * lambda) ** alpha))) / 2 - wanted ** 2;
    return (Math.abs(found - wanted) - slack) / Math.sqrt(variance / standardised.length);
  });
  return Math.max(...scores);
}

const incrementsOf = ({ values }, i, j, scale) =>
  Array.from(
    { length: COUNT },
    (_, n) =>
      (values[(n * values.length) / COUNT + i] - values[(n * values.length) / COUNT + j]) / scale,
  );

/** A scale that is off by a share e moves the characteristic function by at most αe/exp(1). */
const slackOf = ({ error, accuracy }, alpha) =>
  accuracy.errorOf === 'scale' ? (alpha * error) / Math.E : error;

describe('increments have the characteristic function exp(−|λ·d^H|^α), within 4.5 standard errors', () => {
  // prettier-ignore
  test.for([
    ['sub-gaussian', 'plane', [4, 3], 0.8, 1.2],
    ['sub-gaussian', 'volume', [2, 2, 3], 0.3, 2],
    ['sub-gaussian', 'sphere', [4, 3], 0.5, 0.7],
    ['sub-gaussian', 'tree', [12], 0.3, 1.5],
    ['chentsov', 'line', [12], 1.25, 0.8],
    ['chentsov', 'line', [12], 0.6, 1],
    ['chentsov', 'plane', [4, 3], 0.6667, 1.5],
    ['chentsov', 'plane', [3, 4], 0.5, 1.3],
    ['chentsov', 'sphere', [4, 3], 1.25, 0.8],
    ['chentsov', 'circle', [12], 0.7, 1.2],
    ['chentsov', 'hyperbolic', [4, 3], 1, 1],
    ['chentsov', 'tree', [12], 0.8, 1.25],
    ['takenaka', 'line', [12], 0.3, 1.5],
    ['takenaka', 'plane', [4, 3], 1.2, 0.8],
    ['takenaka', 'plane', [4, 3], 0.1, 1.9],
    ['takenaka', 'sphere', [4, 3], 0.6, 1.3],
    ['takenaka', 'hyperbolic', [4, 3], 0.2, 1],
    ['takenaka', 'tree', [12], 1.1, 0.8],
    ['moving-average', 'line', [12], 0.8, 1.6],
    ['moving-average', 'line', [12], 0.5, 2],
    ['moving-average', 'line', [12], 0.3, 0.9],
    ['moving-average', 'plane', [4, 3], 0.6, 1.5],
    ['harmonizable', 'line', [12], 0.4, 0.8],
    ['harmonizable', 'plane', [4, 3], 0.7, 1.5],
  ])('%s on the %s %j, H = %d, α = %d', ([construction, space, size, hurst, stability]) => {
    const settings = { construction, hurst, stability, ...(space === 'hyperbolic' && { radius: 1.5 }) };
    const field = drawOn('stable', space, size, settings, { count: COUNT });
    const places = pointsOf(size);
    const distances = field.set ? distancesOf(field) : places.map((a) => places.map((b) => distance(a, b)));
    expect(field.values[0]).toBe(0);
    expect(field.exact).toBe(!field.accuracy.truncated);
    expect(field.error).toBeLessThan(0.06);
    for (const [i, j] of [[1, 0], [11, 0], [5, 6], [3, 9], [4, 8]]) {
      const standardised = incrementsOf(field, i, j, distances[i][j] ** hurst);
      expect(worstScore(standardised, stability, slackOf(field, stability))).toBeLessThan(4.5);
    }
  });
});

test('Chentsov’s increments along a geodesic are independent, and sub-Gaussian ones are not', () => {
  const sumsOf = (construction) => {
    const field = drawOn(
      'stable',
      'plane',
      [3, 2],
      { construction, hurst: 0.99, stability: 1.01 },
      { count: COUNT },
    );
    const [first, second] = [0, 1].map((i) => incrementsOf(field, i + 1, i, 1));
    return first.map((step, n) => step - second[n]);
  };
  // Two independent steps of ½ have the law of one step of 1, whatever their signs.
  expect(worstScore(sumsOf('chentsov'), 1.01, 0.005)).toBeLessThan(4.5);
  expect(worstScore(sumsOf('sub-gaussian'), 1.01, 0.005)).toBeGreaterThan(4.5);
});

describe('the spherical moving average', () => {
  const construction = 'spherical-moving-average';

  test('has a scale that agrees with a plain quadrature', () => {
    const gap = (z, phi) =>
      Math.acos(z) ** 0.5 -
      Math.acos(Math.cos(1) * z + Math.sin(1) * Math.sqrt(1 - z * z) * Math.cos(phi)) ** 0.2;
    const mass = integral(
      (z) => integral((phi) => gap(z, phi) ** 2, 0, 2 * Math.PI, 300),
      -1,
      1,
      600,
    );
    expect(sphericalScale(2, 2, [1.5, 1.2], 1) / Math.sqrt(mass)).toBeCloseTo(1, 3);
  });

  test.for([
    ['circle', [32], { hurst: 0.4, stability: 1.5 }, [3, 9]],
    ['sphere', [12, 6], { hurst: 0.7, stability: 1.7 }, [14, 50]],
    ['sphere', [10, 5], { hurstFunction: '0.6 + 0.3*z', stability: 1.2 }, [12, 35]],
  ])('on the %s %j %j has stable increments of that scale', ([space, size, settings, [i, j]]) => {
    const field = drawOn('stable', space, size, { construction, ...settings }, { count: COUNT });
    const standardised = incrementsOf(field, i, j, Math.sqrt(field.law.variogram(i, j)));
    expect(field.accuracy.truncated).toBe(true);
    expect(worstScore(standardised, settings.stability, 0.03)).toBeLessThan(4.5);
  });
});

test('the check measures the squared scale of a stable field', () => {
  const logRatios = Array.from({ length: 100 }, (_, seed) => {
    const field = drawOn(
      'stable',
      'line',
      [500],
      { construction: 'chentsov', hurst: 1, stability: 1 },
      { seed },
    );
    const { measured, theory } = checkField(field).variograms[0].points[1];
    return Math.log(measured / theory);
  });
  expect(scoreOfMean(logRatios, 0)).toBeLessThan(4);
});
