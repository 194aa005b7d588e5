import { expect, it } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { brownianFrames, estimateOf, frameOf } from '../support/fields.ts';

const SIDE = 128;
const [frame] = brownianFrames(0.6, SIDE, 1, 3);
const random = new Random(4);
const altered = (change) =>
  frameOf(SIDE, SIDE, (x, y) => change(frame.samples[y * SIDE + x], x, y));
const ceiling = frame.samples.toSorted()[Math.floor(0.97 * SIDE ** 2)];
const box = (width, height) => ({ shape: { kind: 'rectangle', x: 0, y: 0, width, height } });

it('a sound region gets no warning', () => {
  expect(estimateOf(frame).warnings).toEqual([]);
});

it.each([
  ['not-straight', /noise/, altered((value) => value + 0.05 * random.normal()), {}],
  [
    'not-straight',
    /lag 4/,
    altered((v) => v + 0.05 * random.normal()),
    { settings: { lags: [1, 2] } },
  ],
  ['lossy', /lossless original/, frame, { lossy: true }],
  ['small-region', /64×64/, frame, box(40, 40)],
  ['saturated', /3% of it sits at its highest/, altered((v) => Math.min(v, ceiling)), {}],
  ['background', /mask/, altered((v, x) => (x < 32 ? 1e-4 * random.normal() : v)), {}],
  ['missing-pixels', /\(128\)/, altered((value, x) => (x === 60 ? NaN : value)), {}],
  ['direction-missing', /45°, 90°, 135°/, frame, box(128, 3)],
  [
    'first-order',
    /order 2/,
    altered((value, x, y) => value + x + 3 * y),
    { settings: { order: 1 } },
  ],
])('warns %s, and says what to do', (code, advice, image, options) => {
  const { warnings } = estimateOf(image, options);
  expect(warnings).toContainEqual({ code, message: expect.stringMatching(advice) });
});

it.each([
  // Second differences of a slow wave grow as the square of the lag, which is H = 2.
  [(x, y) => Math.sin(x / 40 + y / 90), (hurst) => hurst > 1.9],
  [(x, y) => (x % 2) + 3 * (y % 2) + 0.1 * random.normal(), (hurst) => hurst < 0],
])('never clips an H outside (0, 1)', (valueAt, isExpected) => {
  const { hurst, warnings } = estimateOf(frameOf(SIDE, SIDE, valueAt));
  expect(hurst).toSatisfy(isExpected);
  expect(warnings.map(({ code }) => code)).toContain('out-of-range');
});

it('warns once of black background, and still of clipped highlights beside it', () => {
  const piles = (change) =>
    estimateOf(altered((value, x) => (x < 32 ? -10 : change(value)))).warnings.filter(({ code }) =>
      ['background', 'saturated'].includes(code),
    );
  expect(piles((value) => value).map(({ code }) => code)).toEqual(['background']);
  const [, saturated] = piles((value) => Math.min(value, frame.samples[64 * SIDE + 64]));
  expect(saturated.message).toMatch(/saturated: \d+% of it sits at its highest value \(\S+\)\. /);
});

it.each([-1, 1])('never says 100%% of a region with one pixel of %i among zeros', (speck) => {
  const { warnings } = estimateOf(
    frameOf(SIDE, SIDE, (x, y) => (x === 60 && y === 60 ? speck : 0)),
  );
  const text = warnings.map(({ message }) => message).join(' ');
  expect(text).toContain('over 99%');
  expect(text).not.toContain('100%');
});
