import { expect, test } from 'vitest';
import { readPlan } from '#main/cli/study-plan.ts';
import { accuracy } from '#shared/study/accuracy/accuracy.ts';
import { planFacts } from '#shared/study/facts.ts';
import { scoreOfMean } from '../support/statistics.ts';

const designOf = (model, options) => accuracy.design(readPlan(model, options));

test.each([
  ['fbm', { space: 'sphere', size: '32x16', hurst: '0.3' }, 'Variations along geodesics'],
  ['fbm', { space: 'tree', size: '60', hurst: '0.4' }, 'Restricted likelihood'],
  ['stable', { space: 'circle', size: '512', hurst: '0.3' }, 'Log-variations along geodesics'],
  ['stable', { space: 'line', size: '1024', hurst: '0.3' }, 'Log-variations'],
])('a study of %s with %j finds H, within 4 standard errors', (model, options, title) => {
  const { plan, cells } = designOf(model, options);
  expect(planFacts(plan)).toContainEqual(['Estimator 1', title]);
  expect(cells[0].theory).toEqual([Number(options.hurst)]);
  const trials = Array.from({ length: 30 }, (_, seed) => accuracy.trial(plan, cells[0], seed));
  expect(
    scoreOfMean(
      trials.map(({ readings }) => readings[0][0]),
      cells[0].theory[0],
    ),
  ).toBeLessThan(4);
});

test.each([
  [{ space: 'sphere', sweep: [{ name: 'hurst', values: [0.3, 0.7] }] }, 'At hurst = 0.7'],
  [{ space: 'tree', estimator: ['variations'] }, 'likelihood'],
  [{ space: 'circle', noise: '1' }, 'flat spaces only'],
])('a study with %j is refused', (options, message) => {
  expect(() => designOf('fbm', options)).toThrow(message);
});

test('a study tells log-variations the α of each Takenaka field, unless the plan gives one', () => {
  const stated = ['', ':takenaka=1.2', ':takenaka=1.8'];
  const { plan, cells } = designOf('stable', {
    space: 'circle',
    size: '256',
    construction: 'takenaka',
    hurst: '0.4',
    sweep: [{ name: 'stability', values: [1.2, 1.8] }],
    estimator: stated.map((setting) => `log-variations${setting}`),
  });
  cells.forEach((cell, n) => {
    const [told, ...given] = accuracy.trial(plan, cell, 1).readings;
    expect(told).toEqual(given[n]);
    expect(told).not.toEqual(given[1 - n]);
  });
});
