import { expect, test } from 'vitest';
import { fractionAlong, logAxis, tickLabel, valueAlong } from '#shared/charts/log-axis.ts';

test('ticks lie at round numbers', () => {
  expect(logAxis([1, 45]).ticks.map(tickLabel)).toEqual(['1', '2', '5', '10', '20', '50']);
});

test('very large and small ticks are written as powers of ten', () => {
  const labels = [2e-4, 0.001, 50_000, 1e5, 1.5e12].map(Math.log10).map(tickLabel);
  expect(labels).toEqual(['2×10⁻⁴', '0.001', '50000', '10⁵', '1.5×10¹²']);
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
