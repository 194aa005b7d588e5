import { expect, test } from 'vitest';
import { meshOf } from '../../../renderer/simulate/views/relief-mesh.ts';
import { paintRelief, projection } from '../../../renderer/simulate/views/relief-painting.ts';
import { columnOf, rowOf, sectionOf } from '../../../renderer/simulate/views/sections.ts';
import { ticksOf } from '../../../renderer/simulate/views/ticks.ts';
import { traceOf, zoomSpan } from '../../../renderer/simulate/views/trace.ts';

test('a million values become two corners a column, and keep their peaks', () => {
  const values = Float32Array.from({ length: 1e6 }, (_, n) => Math.sin(n));
  [values[250_001], values[750_001]] = [9, -7];
  const corners = traceOf(values, [0, 1], 400);
  expect(corners.length).toBeLessThanOrEqual(2 * 401);
  const peaks = corners.filter(([, value]) => Math.abs(value) > 1);
  expect(peaks.map(([x, value]) => [Math.floor(x), value])).toEqual([
    [100, 9],
    [300, -7],
  ]);
});

test('a few values are all drawn, and zooming holds its point', () => {
  const corners = traceOf(Float32Array.of(5, 6, 7, 8, 9), [0.25, 0.75], 100);
  expect(corners.flat()).toEqual([0, 6, 50, 7, 100, 8]);
  expect(zoomSpan([0, 1], 2, 0.5, 0.01)).toEqual([0.25, 0.75]);
  expect(zoomSpan([0.5, 1], 0.1, 0, 0.01)).toEqual([0, 1]);
});

test('ticks are round, on an axis that runs downwards too', () => {
  expect(ticksOf([1, -1], 5).map(({ along, label }) => `${label} at ${Math.abs(along)}`)).toEqual([
    '−1 at 1',
    '0 at 0.5',
    '1 at 0',
  ]);
});

test.each([
  [0, 'yz', [101, 111, 121], [11, 111, 211, 311]],
  [1, 'xz', [110, 111], [11, 111, 211, 311]],
  [2, 'xy', [110, 111], [101, 111, 121]],
])('the slice along axis %i lies in %s', (normal, names, row, column) => {
  const digits = (n) => (n % 2) + 10 * (Math.floor(n / 2) % 3) + 100 * Math.floor(n / 6);
  const values = Float32Array.from({ length: 24 }, (_, n) => digits(n));
  const section = sectionOf({ grid: [2, 3, 4], size: [2, 3, 4], values }, normal, 1);
  expect(section.names.join('')).toBe(names);
  expect([[...rowOf(section, 1)], [...columnOf(section, 1)]]).toEqual([row, column]);
});

test.each([0, 180])('a ridge hides the ground behind it, turned by %i°', (turn) => {
  const size = [21, 21];
  const values = Float32Array.from({ length: 441 }, (_, n) => +(Math.abs(n / 21 - 10.5) < 2.5));
  const mesh = meshOf({ grid: size, size, values, min: 0, max: 1, levels: { low: 0, high: 1 } });
  const redder = Array.from({ length: 256 }, (_, n) => [n, 0, 255 - n, 255]).flat();
  const screen = { width: 200, height: 200, data: new Uint8ClampedArray(160_000) };
  const camera = { turn, tilt: 60, zoom: 1 };
  paintRelief(mesh, camera, new Uint32Array(Uint8Array.from(redder).buffer), screen);
  const [x, y] = projection(camera, screen)(0, 0, mesh.half[2]).map(Math.round);
  const [red, , blue, alpha] = screen.data.subarray(4 * (200 * y + x));
  expect([red > 200, blue, alpha, screen.data[3]]).toEqual([true, 0, 255, 0]);
});
