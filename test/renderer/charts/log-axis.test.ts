import { expect, test } from 'vitest';
import {
  fractionAlong,
  logAxis,
  tickLabel,
  valueAlong,
} from '../../../renderer/charts/log-axis.ts';

test('ticks lie at round numbers', () => {
  expect(logAxis([1, 45]).ticks.map(tickLabel)).toEqual(['1', '2', '5', '10', '20', '50']);
});

test.each([[[3, 3]], [[1e-9, 1e12]], [[0, 0.07, 0.56]], [[]]])(
  '%j gets two to six ticks',
  (values) => {
    const { length } = logAxis(values).ticks;
    expect(length).toBeGreaterThanOrEqual(2);
    expect(length).toBeLessThanOrEqual(6);
  },
);

test('a place on the axis gives its value back', () => {
  const axis = logAxis([0.07, 5]);
  expect(valueAlong(axis, fractionAlong(axis, 0.56))).toBeCloseTo(0.56);
});
