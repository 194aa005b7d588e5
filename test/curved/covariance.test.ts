// The formulas here are written from the papers, and share no code with the models.
import { describe, expect, test } from 'vitest';
import { checkCurved } from '#shared/curved/check.ts';
import { integral, logGamma, worstScore } from '../support/laws.ts';
import { cloudOf, distancesOf, drawOn, graphOf, matrixOf } from '../support/spaces.ts';
import { scoreOfMean } from '../support/statistics.ts';

const pinned = (f) => (d, i, j) => (f(d[0][i]) + f(d[0][j]) - f(d[i][j])) / 2;

const FORMULAS = {
  fbm: ({ hurst }) => pinned((d) => d ** (2 * hurst)),
  exponential:
    ({ hurst, scale = 1 }) =>
    (d, i, j) =>
      Math.exp(-((d[i][j] / scale) ** (2 * hurst))),
  logarithmic: ({ hurst }) => pinned((d) => 2 * Math.log(1 + d ** (2 * hurst))),
  cauchy:
    ({ hurst }) =>
    (d, i, j) =>
      1 / (1 + d[i][j] ** (2 * hurst)),
  chordal:
    ({ hurst }) =>
    (d, i, j) =>
      1 - 2 ** (2 * hurst - 1) * Math.sin(d[i][j] / 2) ** (2 * hurst),
  multifractional: () => (d, i, j) => {
    const s = 0.3 + (0.3 * (d[0][i] + d[0][j])) / Math.max(...d[0]);
    const factor =
      (2 * Math.exp(logGamma(s + 0.5) - logGamma(2 * s))) / (2 * s * Math.sin(Math.PI * s));
    return factor * pinned((x) => x ** s)(d, i, j);
  },
};

const unit = (...vector) => vector.map((value) => value / Math.hypot(...vector));
const onSphere = cloudOf([
  unit(1, 0, 0, 1),
  unit(0, 2, 1, 1),
  unit(-1, 1, 0, 0),
  unit(1, 1, 1, -3),
  unit(0, 0, 1, 0),
]);
const onHyperboloid = cloudOf(
  [
    [0, 0, 0],
    [1, 2, 0],
    [-3, 0, 1],
    [0.1, 0, 0],
  ].map((x) => [...x, Math.hypot(1, ...x)]),
);
const tree = graphOf([
  [0, 1, 0.5],
  [2, 1, 2],
  [1, 3, 1],
  [4, 0, 0.2],
  [3, 5, 0],
]);
const cycle = graphOf([
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 4, 2],
  [4, 0],
]);
const triangle = matrixOf([
  [0, 1, 2],
  [1, 0, 2],
  [2, 2, 0],
]);

// prettier-ignore
const CASES = [
  ['fbm', 'circle', [12], { hurst: 0.5 }],
  ['fbm', 'circle', [7], { hurst: 0.2 }],
  ['fbm', 'sphere', [6, 4], { hurst: 0.5 }],
  ['fbm', 'sphere', [3, 7], { hurst: 0.1 }],
  ['fbm', 'hyperbolic', [5, 4], { hurst: 0.5, radius: 4 }],
  ['fbm', 'hyperbolic', [2, 6], { hurst: 0.3 }],
  ['exponential', 'sphere', [4, 5], { hurst: 0.45, scale: 2 }],
  ['exponential', 'hyperbolic', [4, 4], { hurst: 0.5 }],
  ['logarithmic', 'sphere', [5, 4], { hurst: 0.45 }],
  ['logarithmic', 'circle', [10], { hurst: 0.3 }],
  ['cauchy', 'hyperbolic', [6, 3], { hurst: 0.45 }],
  ['chordal', 'sphere', [5, 4], { hurst: 0.8 }],
  ['chordal', 'sphere', [4, 4], { hurst: 1 }],
  ['chordal', 'circle', [9], { hurst: 0.2 }],
  ['chordal', 'sphere', [1], { hurst: 0.7 }, { source: onSphere }],
  ['fbm', 'sphere', [5, 4], { hurst: 0.45, degree: 60 }, { method: 'series' }],
  ['cauchy', 'circle', [8], { hurst: 0.5, degree: 60 }, { method: 'series' }],
  ['fbm', 'sphere', [6, 4], { hurst: 0.5 }, { method: 'cholesky' }],
  ['fbm', 'sphere', [6, 4], { hurst: 0.3, coarse: 5, neighbours: 26, guides: 9 }, { method: 'neighbours' }],
  ['fbm', 'hyperbolic', [1], { hurst: 0.4 }, { source: onHyperboloid }],
  ['fbm', 'projective', [1], { hurst: 0.3 }, { source: onSphere }],
  ['fbm', 'tree', [1], { hurst: 0.5, edgePoints: 2 }, { source: tree }],
  ['cauchy', 'tree', [15], { hurst: 0.55 }],
  ['fbm', 'metric', [1], { hurst: 0.45, edgePoints: 1 }, { source: cycle }],
  ['fbm', 'metric', [1], { hurst: 1.5 }, { source: triangle }],
  ['multifractional', 'sphere', [5, 4], {}],
  ['multifractional', 'hyperbolic', [4, 4], {}],
  ['multifractional', 'tree', [13], {}],
  ['multifractional', 'metric', [1], {}, { source: cycle }],
].map(([model, space, size, settings, more]) => ({ model, space, size, settings, more }));

test.for(CASES)(
  '$model on $space $size $settings has its whole covariance, within 5 standard errors',
  ({ model, space, size, settings, more }) => {
    const field = drawOn(model, space, size, settings, {
      ...more,
      count: more?.method === 'series' ? 1000 : 4000,
    });
    const distances = distancesOf(field);
    const formula = FORMULAS[model](settings);
    const covariance = distances.map((row, i) => row.map((_, j) => formula(distances, i, j)));
    expect(field.exact).toBe(!['series', 'neighbours'].includes(more?.method));
    expect(field.error).toBeLessThan(0.1);
    // The textbook formulas lose half their digits at opposite points.
    expect(worstScore(field.values, covariance, field.error + 1e-6)).toBeLessThan(5);
  },
);

describe('on a fine grid', () => {
  test.for([
    ['fbm', 'sphere', { hurst: 0.5 }],
    ['fbm', 'hyperbolic', { hurst: 0.2, radius: 12 }],
    ['chordal', 'sphere', { hurst: 0.95 }],
  ])('%s on the %s keeps its variogram at the shortest distances', ([model, space, settings]) => {
    const { values, law, set } = drawOn(model, space, [100, 48], settings, { count: 150 });
    for (const [i, j] of [
      [0, 1],
      [0, 100],
      [2400, 2401],
      [2400, 2500],
      [4798, 4799],
      [0, 4750],
    ]) {
      const squares = Array.from(
        { length: 150 },
        (_, n) => (values[n * set.points + i] - values[n * set.points + j]) ** 2,
      );
      expect(
        Math.abs(squares.reduce((a, b) => a + b) / 150 / law.variogram(i, j) - 1),
      ).toBeLessThan(4 * Math.sqrt(2 / 150));
    }
  });

  test.for([
    ['sphere', [32, 24]],
    ['tree', [200]],
  ])('the check on a %s agrees with theory', ([space, size]) => {
    const checks = Array.from({ length: 60 }, (_, seed) =>
      checkCurved(drawOn('fbm', space, size, { hurst: 0.3 }, { seed })),
    );
    const [{ theory, distance }] = checks[0].variograms[0].points;
    expect(theory).toBeCloseTo(distance ** 0.6, 9);
    expect(
      scoreOfMean(
        checks.map(({ variograms }) => variograms[0].points[0].measured),
        theory,
      ),
    ).toBeLessThan(4);
  });
});

describe('a series', () => {
  const seriesOn = (space, hurst, degree) =>
    drawOn('fbm', space, [8], { hurst, degree }, { method: 'series' }).accuracy;

  test('on the circle has Lévy’s terms 2/(πn²), for odd n alone', () => {
    const { spectrum, lostVariance, truncated } = seriesOn('circle', 0.5, 9);
    spectrum.forEach((power, i) =>
      expect(power).toBeCloseTo(i % 2 ? 0 : 2 / Math.PI / (i + 1) ** 2, 12),
    );
    const kept = [1, 3, 5, 7, 9].reduce((total, n) => total + 8 / (Math.PI * n) ** 2, 0);
    expect([truncated, lostVariance]).toEqual([true, expect.closeTo(1 - kept, 12)]);
  });

  test('on the sphere has the power −2π·xₗ/(2l + 1)', () => {
    const legendre = [(x) => x, (x) => (3 * x * x - 1) / 2, (x) => (5 * x ** 3 - 3 * x) / 2];
    seriesOn('sphere', 0.3, 3).spectrum.forEach((power, i) => {
      const mean =
        integral((t) => t ** 0.6 * legendre[i](Math.cos(t)) * Math.sin(t), 0, Math.PI) / 2;
      expect(power).toBeCloseTo(-2 * Math.PI * mean, 7);
    });
  });
});

test('the neighbours method reports the error of the law that it draws', () => {
  const settings = { hurst: 0.45, coarse: 1, neighbours: 1 };
  const field = drawOn('fbm', 'sphere', [6, 4], settings, { method: 'neighbours', count: 20000 });
  const distances = distancesOf(field);
  const covariance = distances.map((row, i) =>
    row.map((_, j) => FORMULAS.fbm(settings)(distances, i, j)),
  );
  expect(worstScore(field.values, covariance)).toBeGreaterThan(5);
  expect(field.error).toBeGreaterThan(0.2);
  expect(field.accuracy.covarianceError).toBeGreaterThan(0.05);
});
