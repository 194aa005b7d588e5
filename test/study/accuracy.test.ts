import { expect, test } from 'vitest';
import { estimators } from '#shared/estimation/registry.ts';
import { designStudy, reportOf } from '#shared/study/study.ts';
import { expectFigure, planOf, reportFor } from './run.ts';

const variations = (settings) => ({ method: 'variations', settings });

test.each([
  ['fgn', [512]],
  ['fbm', [12, 12, 12]],
])('%s %j is measured against its own H', (model, size) => {
  const changes = { repeats: 20, estimators: [variations({ lags: [1, 2] })] };
  const [row] = reportFor(planOf(model, size, { hurst: 0.7 }, changes)).rows;
  expect(row).toMatchObject({ true_hurst: 0.7, fields: 20, refused: 0 });
  expectFigure(row, 'bias', 0);
});

test('swept noise biases the variations as theory says', () => {
  const sweep = [{ name: 'noise', values: [1, 0] }];
  const changes = { sweep, repeats: 30, estimators: [variations({ order: 1, lags: [1, 2] })] };
  const [clean, noisy] = reportFor(planOf('fbm', [2048], { hurst: 0.5 }, changes)).rows;
  expectFigure(clean, 'bias', 0);
  // The variogram u becomes u + 2.
  expectFigure(noisy, 'bias', Math.log2(4 / 3) / 2 - 0.5);
  expect(noisy.coverage).toBe(0);
});

test('every estimator of the registry can be studied', () => {
  const all = Object.keys(estimators).map((method) => ({ method, settings: {} }));
  const { rows } = reportFor(planOf('fbm', [64, 64], {}, { repeats: 1, estimators: all }));
  expect(rows.map(({ estimator }) => estimator)).toEqual(
    Object.values(estimators).map(({ title }) => title),
  );
  for (const row of rows) expect(row).toMatchObject({ fields: 1, refused: 0 });
});

test('refused and unconfident fits are counted, named and left out of the figures', () => {
  const readings = [[0.6, 0.55, 0.65], 'Too flat.', [], [0.5, 0.4, 0.6], []];
  const trials = readings.map((reading) => ({ readings: [reading], lawError: 0.02 }));
  const { rows, warnings } = reportOf(designStudy(planOf('fbm', [64])), [trials]);
  expect(rows[0]).toMatchObject({ fields: 5, refused: 1, unconfident: 2, coverage: 0.5 });
  expect(rows[0].bias).toBeCloseTo(0.05, 12);
  expect(rows[0].rmse).toBeCloseTo(Math.sqrt(0.005), 12);
  expect(warnings).toEqual([
    expect.stringMatching(/1 of 5 fits were refused.*Too flat/),
    expect.stringMatching(/2 of 5 fits gave no confident H/),
    expect.stringMatching(/not exact \(variogram within 2%\)/),
  ]);
});

test('an estimator that refuses every field stops no other', () => {
  const changes = { repeats: 2, estimators: [variations({}), variations({ lags: [1, 40] })] };
  expect(reportFor(planOf('fbm', [64], {}, changes)).rows).toMatchObject([
    { refused: 0, bias: expect.any(Number) },
    { refused: 2, bias: null },
  ]);
});

test('of several exponents the least is the truth, and a note says so', () => {
  const sweep = [{ name: 'hurst.y', values: [0.2, 0.8] }];
  const { cells, notes } = designStudy(planOf('sheet', [32, 32], { hurst: [0.6] }, { sweep }));
  expect(cells.map(({ theory }) => theory)).toEqual([[0.2], [0.6]]);
  expect(notes).toEqual([expect.stringMatching(/several exponents/)]);
});

const swept = (...axes) => ({ sweep: axes.map(([name, ...values]) => ({ name, values })) });

test.each([
  ['gaussian', {}, /smooth, so estimates have no true H/],
  ['covariance', {}, /exponent is not known/],
  ['poisson', swept(['hurst', 0.4, 0.5]), /^At hurst = 0.5: .*strictly between 0 and 0.5/],
  ['fbm', swept(['scale', 1]), /no setting to sweep called "scale"/],
  ['fbm', swept(['noise', 0], ['noise', 1]), /swept twice/],
  ['fbm', swept(['noise']), /1 to 50 values/],
  ['fbm', swept(['size', 32.5]), /whole numbers/],
  ['fbm', swept(['size', 1e6]), /cannot fit in memory/],
  ['fbm', { detector: { bits: 2.5 } }, /Bits: give a whole number/],
  ['fbm', { estimators: [variations({}), variations({ order: 2 })] }, /listed twice/],
  ['fbm', { versus: 'fgn' }, /"plane" is not offered/],
  ['fbm', { repeats: 1e6 }, /at most 200000 fields/],
])('%s with %j is refused before anything is drawn', (model, changes, message) => {
  expect(() => designStudy(planOf(model, [16, 16], {}, changes))).toThrow(message);
});
