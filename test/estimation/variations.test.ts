import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { Random } from '#shared/numerics/random.ts';
import { maskFromFrame } from '#shared/regions/mask.ts';
import { brownianFrames, estimateOf, frameOf } from '../support/fields.ts';
import { hasPublicImages, publicImage, publicTable } from '../support/public-images.ts';

const SIDE = 48;
const [frame] = brownianFrames(0.4, SIDE, 1, 1);
const STEPS = { 0: [1, 0], 45: [1, -1], 90: [0, 1], 135: [-1, -1] };

/** The definition, position by position. */
function plainVariation(inside, taps, angle, lag) {
  const [dx, dy] = STEPS[angle].map((step) => step * lag);
  const squares = [];
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const points = taps.map((_, k) => [x + k * dx, y + k * dy]);
      if (!points.every(([i, j]) => i >= 0 && j >= 0 && i < SIDE && j < SIDE && inside(i, j))) {
        continue;
      }
      const terms = points.map(([i, j], k) => taps[k] * frame.samples[j * SIDE + i]);
      squares.push(terms.reduce((a, b) => a + b) ** 2);
    }
  }
  return { count: squares.length, variation: squares.reduce((a, b) => a + b) / squares.length };
}

const random = new Random(2);
const holes = frameOf(SIDE, SIDE, () => Number(random.uniform() < 0.9));
const REGIONS = {
  rectangle: [
    { kind: 'rectangle', x: 3, y: 5, width: 40, height: 37 },
    (x, y) => x >= 3 && x < 43 && y >= 5 && y < 42,
  ],
  ellipse: [
    { kind: 'ellipse', x: 2, y: 4, width: 44, height: 36 },
    (x, y) => ((x + 0.5 - 24) / 22) ** 2 + ((y + 0.5 - 22) / 18) ** 2 <= 1,
  ],
  triangle: [
    {
      kind: 'polygon',
      points: [
        [0, 0],
        [47.2, 0],
        [0, 47.2],
      ],
    },
    (x, y) => x + y + 1 < 47.2,
  ],
  'mask with holes': [maskFromFrame(holes), (x, y) => holes.samples[y * SIDE + x] === 1],
};

describe.each(Object.entries(REGIONS))('on a %s', (_, [shape, inside]) => {
  it.each([
    [{ order: 1 }, [-1, 1]],
    [{ order: 2 }, [1, -2, 1]],
    [{ filter: [1, -3, 3, -1] }, [1, -3, 3, -1]],
  ])('%j counts just the positions wholly inside', (settings, taps) => {
    const { directions } = estimateOf(frame, { shape, settings: { ...settings, lags: [1, 3] } });
    expect(directions.map(({ angle }) => angle)).toEqual([0, 45, 90, 135]);
    for (const { angle, points, hurst } of directions) {
      const [near, far] = [1, 3].map((lag) => plainVariation(inside, taps, angle, lag));
      expect(points.map(({ count }) => count)).toEqual([near.count, far.count]);
      expect(points[0].variation / near.variation).toBeCloseTo(1, 10);
      expect(hurst).toBeCloseTo(Math.log(far.variation / near.variation) / Math.log(9), 10);
    }
  });
});

describe('the estimate', () => {
  it('ignores the unit and the level of the values, and at order 2 a slope', () => {
    const changed = frameOf(SIDE, SIDE, (x, y) => 7 * frame.samples[y * SIDE + x] + 3 * x - y + 99);
    for (const filter of ['difference', 'daubechies4']) {
      const [before, after] = [frame, changed].map((f) => estimateOf(f, { settings: { filter } }));
      expect(after.hurst).toBeCloseTo(before.hurst, 9);
    }
  });

  it('gives the scales in mm, on pixels that are not square', () => {
    const { scales, directions, dimension, hurst } = estimateOf(frame, {
      pixelSpacingMm: [0.4, 0.3],
    });
    expect(scales).toEqual({ from: 0.3, to: 2, unit: 'mm' });
    expect(directions.map(({ points }) => points[0].scale)).toEqual([0.3, 0.5, 0.4, 0.5]);
    expect(dimension).toBe(3 - hurst);
  });

  it.each([
    ['region-constant', frameOf(20, 20, () => 5), null],
    ['region-constant', frameOf(20, 20, (x, y) => 0.1 * x + 0.7 * y), null],
    ['region-outside', frame, { kind: 'rectangle', x: 40, y: 0, width: 9, height: 9 }],
    ['region-too-small', frame, { kind: 'rectangle', x: 0, y: 0, width: 5, height: 5 }],
    ['region-empty', frameOf(20, 20, () => NaN), null],
    ['mask-size', frame, maskFromFrame(frameOf(20, 20, () => 1))],
  ])('refuses with %s', (code, image, shape) => {
    expect(() => estimateOf(image, { shape })).toThrow(expect.objectContaining({ code }));
  });

  it.each([{ lags: [2, 2] }, { lags: [0, 1] }, { filter: [1, 1] }, { order: 5 }, { lag: 1 }])(
    'refuses the settings %j',
    (settings) => {
      const refusal = expect.objectContaining({ code: 'invalid-parameter' });
      expect(() => estimateOf(frame, { settings })).toThrow(refusal);
    },
  );
});

it.skipIf(!hasPublicImages)('matches the reference values on public images to 1e-6', async () => {
  const rows = publicTable('regions.json');
  expect(rows.length).toBeGreaterThan(0);
  for (const [file, cases] of Map.groupBy(rows, (row) => row.file)) {
    const image = await (await openImage(readFileSync(publicImage(file)))).frame(0);
    for (const { roi, order, lags, hurstByAngle } of cases) {
      const shape = { kind: 'rectangle', x: roi[0], y: roi[1], width: roi[2], height: roi[3] };
      const { directions } = estimateOf(image, { shape, settings: { order, lags } });
      for (const [angle, expected] of Object.entries(hurstByAngle)) {
        const { hurst } = directions.find((direction) => direction.angle === Number(angle));
        expect(Math.abs(hurst - expected)).toBeLessThan(1e-6);
      }
    }
  }
});
