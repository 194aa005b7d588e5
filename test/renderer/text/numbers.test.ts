import { expect, test } from 'vitest';
import { freeName, numberedName } from '#shared/text/names.ts';
import { decimalsFor, fixed, pixelValue, roundBelow, scalesText } from '#shared/text/numbers.ts';

test.each([
  [0.31, [0.29, 0.33], 2],
  [0.3121, [0.3102, 0.314], 3],
  [0.30012, [0.30001, 0.30023], 4],
  [0.5, [0.5 - 1e-9, 0.5 + 1e-9], 6],
  [1, [0.9, 1], 2],
])('%f in %j is shown to %i decimals', (value, interval, decimals) => {
  expect(decimalsFor(value, interval)).toBe(decimals);
});

test('negative numbers have a minus sign, and zero has none', () => {
  expect([fixed(-0.12, 2), fixed(-0.001, 2)]).toEqual(['−0.12', '0.00']);
});

test('scales have two digits and their unit', () => {
  expect(scalesText({ from: 0.07, to: 0.5612, unit: 'mm' })).toBe('0.07 to 0.56 mm');
});

test('pixel values keep every digit of an integer', () => {
  expect([4294967295, Math.fround(0.1), NaN].map(pixelValue)).toEqual([
    '4294967295',
    '0.1',
    'no value',
  ]);
});

test('a scale bar has a round length', () => {
  expect([130, 49, 7, 1].map(roundBelow)).toEqual([100, 20, 5, 1]);
});

test('new names avoid those that are taken', () => {
  expect(numberedName('Region', ['Region 1', 'Region 3'])).toBe('Region 2');
  expect(freeName('Whole image', ['Whole image'])).toBe('Whole image 2');
});
