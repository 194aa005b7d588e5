import { expect, test } from 'vitest';
import {
  lagsIn,
  lagStops,
  moveEnd,
  nearestStop,
  rangeOf,
} from '../../../renderer/charts/lag-range.ts';

const curve = (step) => ({ points: [1, 2, 3, 4, 6, 8].map((lag) => ({ lag, scale: lag * step })) });
const stops = lagStops([curve(0.1), curve(0.1 * Math.SQRT2)]);

test('the upper end takes a lag only if its diagonal is within the range', () => {
  expect(stops[nearestStop(stops, 0, 0.41)].lag).toBe(4);
  expect(stops[nearestStop(stops, 1, 0.41)].lag).toBe(3);
});

test('the range holds every lag of the curves between its ends', () => {
  expect(lagsIn(stops, rangeOf(stops, [2, 8]))).toEqual([2, 3, 4, 6, 8]);
});

test('neither end can leave fewer than two lags', () => {
  expect(lagsIn(stops, moveEnd([1, 3], 0, Infinity, stops.length))).toEqual([3, 4]);
  expect(lagsIn(stops, moveEnd([1, 3], 1, -Infinity, stops.length))).toEqual([2, 3]);
});

test('lags beyond the curves still give a range on them', () => {
  expect(lagsIn(stops, rangeOf(stops, [20, 40]))).toEqual([6, 8]);
});
