// Small grids do not reach long transforms, tabulated powers or the aliasing of fine steps.
import { describe, expect, test } from 'vitest';
import { checkField } from '#shared/models/check.ts';
import { previewOf } from '#shared/models/request.ts';
import { simulate } from '#shared/models/simulate.ts';
import { chooseBands } from '#shared/synthesis/bands/choose-bands.ts';
import { draw, integral, requestOf } from '../support/laws.ts';
import { mean, scoreOfMean } from '../support/statistics.ts';

describe('measured variograms', () => {
  test.for([
    ['fbm', [5000], { hurst: 0.7 }],
    ['fbm', [150, 61], { hurst: 0.3 }],
    ['fbm', [20, 13, 17], { hurst: 0.6 }],
    ['sheet', [70, 90], { hurst: [0.3, 0.6] }],
    ['operator-scaling', [90, 70], { hurst: 0.6, alpha: [0.5, 1] }],
    ['anisotropic', [80, 80], { hurst: 0.3, halfWidth: 20, angle: 40 }],
    ['multifractional', [64, 48], {}],
    ['exponential', [100, 80], { scale: 0.01 }],
    ['poisson', [90, 70], {}],
  ])('%s %j %j agree with theory, within 5 standard errors', ([model, size, settings]) => {
    const fields = Array.from({ length: 40 }, (_, seed) => draw(model, size, settings, { seed }));
    const checks = fields.map(checkField);
    checks[0].variograms.forEach(({ points }, direction) => {
      // Longer lags have too few independent increments for a mean of 40 to be normal.
      for (let lag = 0; lag < Math.min(points.length, 3); lag++) {
        const { theory } = points[lag];
        const measured = checks.map(({ variograms }) => variograms[direction].points[lag].measured);
        const gap = mean(measured) - theory;
        const allowed = Math.min(Math.abs(gap), (fields[0].error + 0.002) * theory);
        expect(scoreOfMean(measured, theory + Math.sign(gap) * allowed)).toBeLessThan(5);
      }
    });
  });
});

describe('the embedding is exact', () => {
  test.for([0.01, 0.5, 0.78, 0.82, 0.92, 0.99, 0.999])('at H = %d', (hurst) => {
    for (const size of [[3001], [129, 129], [200, 9], [17, 17, 17]]) {
      expect(draw('fbm', size, { hurst }).exact).toBe(true);
    }
  });

  test.for([
    [0.2, 0.3],
    [0.5, 0.6],
    [0.6, 0.7],
    [0.3, 0.7],
    [0.1, 0.9],
  ])('for operator scaling with exponents %d and %d', ([low, high]) => {
    const settings = { hurst: high, alpha: [low / high, 1] };
    expect(draw('operator-scaling', [128, 128], settings).exact).toBe(true);
  });

  test('or else its error is given', () => {
    const { exact, error } = draw('exponential', [32, 32], { hurst: 0.95, scale: 20 });
    expect(exact).toBe(false);
    expect(error).toBeGreaterThan(0);
  });
});

describe('turning bands', () => {
  test.for([
    [0.1, 45, 0],
    [0.5, 5, 33],
    [0.9, 15, -70],
    [0.3, 90, 0],
  ])('report their true error at H = %d, half-width %d, angle %d', ([hurst, width, angle]) => {
    const [from, to] = [angle - width, angle + width].map((degrees) => (degrees * Math.PI) / 180);
    const { bands, error } = chooseBands({ from, to, densities: [1] }, hurst, 0.01);
    const directions = [
      ...bands.map((band) => band.angle + Math.PI / 2),
      ...Array.from({ length: 90 }, (_, i) => (i * Math.PI) / 90),
      ...Array.from({ length: 200 }, (_, i) => from + (i * (to - from)) / 200 + Math.PI / 2),
    ];
    const gaps = directions.map((direction) => {
      const wave = (theta) => Math.abs(Math.cos(theta - direction)) ** (2 * hurst);
      const drawn = bands.reduce((total, band) => total + band.weight * wave(band.angle), 0);
      return Math.abs(drawn / integral(wave, from, to, 5000) - 1);
    });
    expect(error).toBeLessThan(0.01);
    expect(Math.max(...gaps)).toBeCloseTo(error, 3);
  });
});

test('the topothesy of a cone peaks along its axis', () => {
  const field = draw('anisotropic', [128, 128], { hurst: 0.3, halfWidth: 10, angle: 45 });
  const { topothesy, holder, dimension } = checkField(field);
  const peak = (list) => list.reduce((best, one) => (one.value > best.value ? one : best)).angle;
  expect(peak(topothesy.theory)).toBe(45);
  expect(Math.abs(peak(topothesy.measured) - 45)).toBeLessThan(30);
  expect([holder, dimension]).toEqual([[0.3, 0.3], 2.7]);
});

test('a preview is the same realisation, on a coarser grid', () => {
  const request = requestOf('fbm', [256, 256], { hurst: 0.5 });
  const [full, coarse] = [request, previewOf(request)].map((one) => simulate(one).values);
  const gaps = coarse.map((value, n) => value - full[512 * Math.floor(n / 128) + 2 * (n % 128)]);
  // Independent fields would differ by a mean square of about 1.5.
  expect(mean([...gaps].map((gap) => gap ** 2))).toBeLessThan(0.05);
});
