import { expect, test } from 'vitest';
import { estimators } from '#shared/estimation/registry.ts';
import { suggestSeries } from '#shared/estimation/signal/suggest-series.ts';
import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { brownianPaths, stepsOf } from './files.ts';

const [PATH] = brownianPaths(0.7, 1025, 1, 1);

function estimateOf(values, series, { shape = null, method = 'variations' } = {}) {
  const frame = greyFrame({ width: values.length, height: 1 }, values);
  const measurement = { shape, frame: 0, method, settings: { series } };
  return estimateRegion(frame, { pixelSpacingMm: null, lossy: false }, measurement);
}
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test.each(Object.keys(estimators))('%s gives one H for increments at any level', (method) => {
  const steps = stepsOf(PATH);
  const plain = estimateOf(steps, 'increments', { method });
  const raised = estimateOf(
    steps.map((step) => step + 1000),
    'increments',
    { method },
  );
  expect(raised.hurst).toBeCloseTo(plain.hurst, 4);
  expect(plain.dimension).toBeCloseTo(2 - plain.hurst, 12);
});

test('a stretch of increments gives the H of that stretch of the path', () => {
  const shape = { kind: 'rectangle', x: 100, y: 0, width: 700, height: 1 };
  const summed = estimateOf(stepsOf(PATH), 'increments', { shape });
  expect(summed.hurst).toBeCloseTo(estimateOf(PATH.slice(100, 801), 'path').hurst, 10);
  expect(Math.abs(summed.hurst - 0.7)).toBeLessThan(4 * summed.standardError);
});

test('only the wrong choice is warned of', () => {
  expect(codesOf(estimateOf(PATH, 'increments'))).toContain('series-mismatch');
  expect(codesOf(estimateOf(stepsOf(PATH), 'path'))).toContain('series-mismatch');
  expect(codesOf(estimateOf(PATH, 'path'))).toEqual([]);
  expect(codesOf(estimateOf(stepsOf(PATH), 'increments'))).toEqual([]);
});

test.each([0.3, 0.5, 0.7])('the suggestion is right for 4,096 points at H = %s', (hurst) => {
  // The exponent is at least 0.3 from 0, which is over 10 of its standard errors.
  for (const path of brownianPaths(hurst, 4097, 20, 2)) {
    expect(suggestSeries(path)).toEqual({ series: 'path', sure: true });
    expect(suggestSeries(stepsOf(path))).toEqual({ series: 'increments', sure: true });
  }
});

test('too few points and too many gaps are refused', () => {
  expect(() => estimateOf(PATH.slice(0, 20), 'path')).toThrow(/too few points: 20/);
  const holed = stepsOf(PATH).map((step, n) => (n % 5 === 2 ? NaN : step));
  expect(() => estimateOf(holed, 'increments')).toThrow(/205 of 1024 increments are gaps/);
});
