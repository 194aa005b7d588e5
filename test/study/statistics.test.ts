import { expect, test } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { parseValues } from '#shared/study/lists.ts';
import { figureText } from '#shared/study/report.ts';
import { meanOf, rootMeanSquareOf, shareOf, spreadOf } from '#shared/study/statistics.ts';
import { expectWithin } from './run.ts';

const shareAbove = (values) => shareOf(values.filter((value) => value > 2).length, values.length);

// Exponential draws are far from normal: s/√(2n) would give half of the spread's true error.
test.each([
  ['mean', meanOf, 1],
  ['spread', spreadOf, 1],
  ['root mean square', rootMeanSquareOf, Math.SQRT2],
  ['share', shareAbove, Math.exp(-2)],
])('the error of a %s is its scatter from sample to sample', (_, figureOf, truth) => {
  const samples = 300;
  const figures = Array.from({ length: samples }, (_, seed) => {
    const random = new Random(seed);
    return figureOf(Array.from({ length: 1000 }, () => -Math.log(random.uniform())));
  });
  const scatter = Math.sqrt(meanOf(figures.map(({ value }) => (value - truth) ** 2)).value);
  const claimed = Math.sqrt(meanOf(figures.map(({ error }) => error ** 2)).value);
  expectWithin(scatter / claimed, 1, 1 / Math.sqrt(2 * samples));
});

test('too few values give no figure, and a share of 100% still has an error', () => {
  expect([meanOf([]), spreadOf([1]), meanOf([3])]).toEqual([
    { value: null, error: null },
    { value: null, error: null },
    { value: 3, error: null },
  ]);
  expect(shareOf(9, 9)).toEqual({ value: 1, error: 0.05 });
});

test('a figure is rounded to the second digit of its error', () => {
  expect(figureText(0.014321, 0.000998)).toBe('0.0143 ± 0.0010');
  expect(figureText(-0.00001, 0.012)).toBe('0.000 ± 0.012');
});

test('values are a list or a range', () => {
  expect(parseValues('0.1:0.7:0.2')).toEqual([0.1, 0.3, 0.5, 0.7]);
  expect(parseValues('1, 2')).toEqual([1, 2]);
  for (const text of ['', 'a', '1:2', '1:2:0', '2:1:1', '0:1:1e-9', '0,1:2:1']) {
    expect(parseValues(text), text).toBeNull();
  }
});
