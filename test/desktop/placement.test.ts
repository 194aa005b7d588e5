import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitBounds } from '#main/desktop/placement.ts';

const laptop = { x: 0, y: 24, width: 1280, height: 696 };
const monitor = { x: -2560, y: 0, width: 2560, height: 1440 };

test('a first window shrinks to a small display', () => {
  expect(fitBounds(undefined, laptop, [laptop])).toEqual(laptop);
});

test('a window whose display has gone is centred on the primary one', () => {
  const saved = { x: -2000, y: 100, width: 1000, height: 600 };
  expect(fitBounds(saved, laptop, [laptop, monitor])).toEqual(saved);
  expect(fitBounds(saved, laptop, [laptop])).toEqual({ ...saved, x: 140, y: 72 });
});

test('a window across two displays moves to the one that holds most of it', () => {
  const saved = { x: -900, y: 100, width: 1000, height: 600 };
  expect(fitBounds(saved, laptop, [laptop, monitor])).toEqual({ ...saved, x: -1000 });
});

test('any saved bounds end wholly on a display', () => {
  const place = fc.integer({ min: -5000, max: 5000 });
  const side = fc.integer({ min: 1, max: 5000 });
  const holds = (area, { x, y, width, height }) =>
    x >= area.x &&
    y >= area.y &&
    x + width <= area.x + area.width &&
    y + height <= area.y + area.height;
  fc.assert(
    fc.property(fc.record({ x: place, y: place, width: side, height: side }), (saved) => {
      const bounds = fitBounds(saved, laptop, [laptop, monitor]);
      expect(holds(laptop, bounds) || holds(monitor, bounds)).toBe(true);
    }),
  );
});
