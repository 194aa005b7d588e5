import { expect, test } from 'vitest';
import { blurred, sizeToDraw } from '#shared/study/accuracy/detector.ts';
import { drawScene } from '#shared/study/accuracy/measure-field.ts';
import { meanOf } from '#shared/study/statistics.ts';
import { expectWithin, planOf } from './run.ts';

const CLEAN = { noise: 0, blur: 0, subpixels: 4, bits: 0 };

const draw = (source, detector, seed = 1) =>
  drawScene({ source, detector: { ...CLEAN, ...detector } }, seed).values;

test.each([1, 3])(
  'blur damps a wave by exp(−σ²ω²/2) up to the edges, with %i subpixels',
  (subpixels) => {
    const detector = { ...CLEAN, blur: 1.5, subpixels };
    const size = [9, 6];
    const [width, height] = sizeToDraw(size, detector);
    // Places are in pixels from the centre.
    const on = ([w, h], unit, gain) =>
      Float64Array.from({ length: w * h }, (_, n) => {
        const [x, y] = [((n % w) - (w - 1) / 2) / unit, (Math.floor(n / w) - (h - 1) / 2) / unit];
        return 3 * x - y + gain * Math.cos(0.8 * x + 0.6 * y + 1);
      });
    const expected = on(size, 1, Math.exp(-(1.5 ** 2) / 2));
    const result = blurred(on([width, height], subpixels, 1), size, detector);
    expect(result).toHaveLength(54);
    result.forEach((value, n) => expect(value).toBeCloseTo(expected[n], 5));
  },
);

test.each([
  ['fbm', [48, 32], { hurst: 0.7 }, {}, 47 ** -1.4],
  ['fgn', [1500], { hurst: 0.3 }, {}, 1],
  // The mean of y/47 over the rows and of x/47 over the columns is about ½.
  ['sheet', [48, 48], { hurst: [0.5] }, {}, 0.5 / 47],
  // With its margins the path spans 1,509 pixels.
  ['fbm', [1500], { hurst: 0.4 }, { blur: 1 }, 1509 ** -0.8],
])(
  'noise on %s %j is a multiple of the sharp lag-1 increment',
  (model, size, settings, blur, variance) => {
    const { source } = planOf(model, size, settings);
    const clean = draw(source, blur);
    const noisy = draw(source, { ...blur, noise: 0.5 });
    const { value, error } = meanOf(Array.from(noisy, (one, n) => (one - clean[n]) ** 2));
    expectWithin(value, 0.25 * variance, error);
  },
);

test('quantising leaves 2^bits levels, each within half a step', () => {
  const { source } = planOf('fbm', [64, 64]);
  const [clean, rounded] = [draw(source, {}), draw(source, { bits: 3 })];
  const step = (Math.max(...clean) - Math.min(...clean)) / 7;
  expect(new Set(rounded).size).toBe(8);
  expect(Math.max(...rounded.map((one, n) => Math.abs(one - clean[n])))).toBeLessThan(step / 2);
});
