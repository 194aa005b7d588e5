import { expect, test } from 'vitest';
import { namedLogAxis } from '#shared/charts/chart-frame.ts';
import {
  fractionAlong,
  labelFor,
  logAxis,
  tickLabel,
  valueAlong,
} from '#shared/charts/log-axis.ts';
import { logLogFrame } from '../../../renderer/charts/log-log-frame.ts';

test('ticks lie at round numbers', () => {
  expect(logAxis([1, 45]).ticks.map(tickLabel)).toEqual(['1', '2', '5', '10', '20', '50']);
});

test('very large and small ticks are written as powers of ten', () => {
  const labels = [2e-4, 0.001, 50_000, 1e5, 1.5e12].map(Math.log10).map(tickLabel);
  expect(labels).toEqual(['2×10⁻⁴', '0.001', '50000', '10⁵', '1.5×10¹²']);
});

test.each([
  [[20_000, 110_000], '2×10⁴ 3×10⁴ 5×10⁴ 7×10⁴ 10⁵'],
  [[1e-4, 1], '10⁻⁴ 10⁻³ 10⁻² 10⁻¹ 10⁰'],
  [[20_000, 70_000], '20000 30000 50000 70000'],
])('the ticks over %j share one style, in the window and in reports', (values, labels) => {
  const axis = logAxis(values);
  expect(axis.ticks.map(labelFor(axis.ticks)).join(' ')).toBe(labels);
  expect(axis.ticks.map(namedLogAxis('', axis).label).join(' ')).toBe(labels);
  const { yAxis } = logLogFrame({ ...axis, name: '' }, { ...axis, name: '' }, {});
  expect(axis.ticks.map(yAxis.axisLabel.formatter).join(' ')).toBe(labels);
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
