import { expect, test } from 'vitest';
import { Power, takeLogarithms } from '#shared/numerics/power.ts';
import { Random } from '#shared/numerics/random.ts';

test.for([-1.99, -0.6, 0.01, 0.5, 1, 2])(
  'powers to %d are right to a few roundings',
  (exponent) => {
    const random = new Random(1);
    const bases = Float64Array.from({ length: 20000 }, () => 2 ** (160 * random.uniform() - 80));
    const powers = bases.slice();
    new Power(exponent).raise(powers);
    const gaps = powers.map((power, n) => Math.abs(power / bases[n] ** exponent - 1));
    expect(Math.max(...gaps)).toBeLessThan(5 * Number.EPSILON);
  },
);

test('logarithms are right to a few roundings', () => {
  const random = new Random(1);
  const values = Float64Array.from({ length: 20000 }, () => 2 ** (160 * random.uniform() - 80));
  const logs = Float64Array.of(...values, NaN);
  takeLogarithms(logs);
  const gaps = values.map(
    (value, n) => Math.abs(logs[n] - Math.log(value)) / (1 + Math.abs(logs[n])),
  );
  expect(Math.max(...gaps)).toBeLessThan(3 * Number.EPSILON);
  expect(logs.at(-1)).toBeNaN();
});

test('0 stays 0', () => {
  const values = Float64Array.of(0);
  new Power(0.3).raise(values);
  expect(values[0]).toBe(0);
});
