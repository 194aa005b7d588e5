import { expect, test } from 'vitest';
import { centredAngle, globe, hammer, hyperboloid, poincare } from '#shared/layout/projections.ts';

const placesUpTo = (reach) =>
  Array.from({ length: 400 }, (_, n) => [(reach * (n + 0.5)) / 400, centredAngle(2.4 * n)]);

test.each([
  ['globe', globe({ turn: 1, tilt: 0.4 }), Math.PI, 150],
  ['map', hammer, Math.PI, 400],
  ['disc', poincare(3), 3, 400],
  ['hyperboloid from the side', hyperboloid(3, { turn: 2, tilt: 0.4 }), 3, 150],
  ['hyperboloid along its cone', hyperboloid(12, { turn: 0, tilt: Math.PI / 4 }), 12, 100],
  ['hyperboloid from above', hyperboloid(3, { turn: 0, tilt: Math.PI / 2 }), 3, 400],
  ['hyperboloid from below', hyperboloid(0.5, { turn: 0, tilt: -1 }), 0.5, 400],
])('each place seen on the %s fits, and is found again', (_, projection, reach, fewest) => {
  const seen = placesUpTo(reach).filter((place) => projection.forward(...place));
  expect(seen.length).toBeGreaterThanOrEqual(fewest);
  for (const [radius, angle] of seen) {
    const [at, place] = [projection.forward(radius, angle), {}];
    expect(at.every((x, axis) => Math.abs(x) <= projection.half[axis])).toBe(true);
    expect(projection.inverse(...at, place)).toBe(true);
    expect(Math.hypot(place.radius - radius, centredAngle(place.angle - angle))).toBeLessThan(1e-4);
  }
});

test('the globe has north up and east to the right, and hides its far side', () => {
  const { forward } = globe({ turn: 0, tilt: 0 });
  expect(forward(Math.PI / 3, 0)[1]).toBeCloseTo(0.5);
  expect(forward(Math.PI / 2, Math.PI / 6)[0]).toBeCloseTo(0.5);
  expect(forward(Math.PI / 2, 2)).toBeNull();
});

test('the map keeps areas', () => {
  for (const [radius, angle] of placesUpTo(3).filter(([, angle]) => Math.abs(angle) < 3.1)) {
    const [[x, y], [a, b], [c, d]] = [
      [0, 0],
      [1e-6, 0],
      [0, 1e-6],
    ].map(([out, round]) => hammer.forward(radius + out, angle + round));
    expect(1e12 * ((a - x) * (d - y) - (b - y) * (c - x))).toBeCloseTo(Math.sin(radius), 4);
  }
});

test('the disc has Poincaré’s metric', () => {
  const [[x, y], [u, v]] = [poincare(3).forward(1, 0), poincare(3).forward(2, Math.PI / 2)];
  const cosh =
    1 + (2 * ((x - u) ** 2 + (y - v) ** 2)) / ((1 - x * x - y * y) * (1 - u * u - v * v));
  expect(cosh).toBeCloseTo(Math.cosh(1) * Math.cosh(2), 10);
});
