import { expect, test } from 'vitest';
import { greyFrame } from '#shared/raster/frame.ts';
import { buildPyramid } from '../../../renderer/viewer/pyramid.ts';
import { resample } from '../../../renderer/viewer/resample.ts';

function pattern(width, height, shade) {
  const samples = Float32Array.from({ length: width * height }, (_, i) =>
    shade(i % width, Math.floor(i / width)),
  );
  return greyFrame({ width, height }, samples);
}

function shown(frame, view, width, height) {
  const target = new Float32Array(width * height * frame.channels);
  resample(buildPyramid(frame), { left: 0, top: 0, ...view }, { width, height }, target);
  return [...target];
}

test('at 100% the screen holds the samples, and NaN beside the image', () => {
  const frame = pattern(2, 1, (x) => 10 + x);
  expect(shown(frame, { left: 1, zoomX: 1, zoomY: 1 }, 4, 2)).toEqual([
    NaN,
    10,
    11,
    NaN,
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
});

test('magnified pixels are blocks, as high as their spacing makes them', () => {
  const frame = pattern(2, 2, (x, y) => x + 2 * y);
  expect(shown(frame, { zoomX: 1, zoomY: 2 }, 2, 4)).toEqual([0, 1, 0, 1, 2, 3, 2, 3]);
});

test('colour channels are kept apart', () => {
  const frame = {
    ...greyFrame({ width: 2, height: 1 }, Uint8Array.of(10, 0, 200, 30, 0, 100)),
    channels: 3,
  };
  expect(shown(frame, { zoomX: 0.5, zoomY: 1 }, 1, 1)).toEqual([20, 0, 150]);
});

test.each([0.07, 0.19, 0.33, 0.5])('the finest chequers turn an even grey at zoom %f', (zoom) => {
  const values = shown(
    pattern(600, 600, (x, y) => (x + y) % 2),
    { zoomX: zoom, zoomY: zoom },
    40,
    40,
  );
  for (const value of values) expect(value).toBeCloseTo(0.5, 5);
});

test.each([0.11, 0.3, 0.77, 2.6])('a ramp is shown where it lies at zoom %f', (zoom) => {
  const values = shown(
    pattern(601, 333, (x) => x + 0.5),
    { left: -3.3, zoomX: zoom, zoomY: zoom },
    50,
    1,
  );
  // Within half a pixel, of the screen or of the image, whichever is the larger.
  const slack = Math.max(0.5, 0.5 / zoom);
  values.forEach((value, x) =>
    expect(Math.abs(value - (x + 0.5 + 3.3) / zoom)).toBeLessThanOrEqual(slack),
  );
});

test('every pixel counts where pixels are far from square', () => {
  const frame = pattern(8, 1, (x) => x * x);
  expect(shown(frame, { zoomX: 1 / 8, zoomY: 1 }, 1, 1)).toEqual([17.5]);
});

test('a missing value does not spread to its neighbours', () => {
  const frame = pattern(3, 3, (x, y) => (x === 1 && y === 1 ? NaN : 1));
  expect(shown(frame, { zoomX: 1, zoomY: 1 }, 3, 3)).toEqual([...frame.samples]);
});

test('an image that is off the screen leaves it empty', () => {
  expect(
    shown(
      pattern(4, 4, () => 1),
      { left: -90, zoomX: 1, zoomY: 1 },
      2,
      1,
    ),
  ).toEqual([NaN, NaN]);
});
