import { describe, expect, test } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { frameValues, greyFrame } from '#shared/raster/frame.ts';
import { maskFromFrame } from '#shared/regions/mask.ts';
import { brownianFrames, frameOf } from '../../support/fields.ts';
import { drawFrame, mapOf, rampErrors } from '../../support/maps.ts';
import { deviation, mean, scoreOfMean } from '../../support/statistics.ts';

const [WIDTH, HEIGHT] = [61, 47];
const texture = drawFrame('fbm', [WIDTH, HEIGHT], { hurst: 0.6 });
const changed = (change) =>
  frameOf(WIDTH, HEIGHT, (x, y) => change(texture.samples[y * WIDTH + x], x, y));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The definition, one window at a time. `usable` says which pixels a window may hold. */
function bruteForce(frame, { window, lags = [1, 2, 3] }, usable = () => true) {
  const { width, height } = frame;
  const values = frameValues(frame);
  const at = (x, y) =>
    x >= 0 && x < width && y >= 0 && y < height && usable(x, y) ? values[y * width + x] : NaN;
  const [across, down] = [Number(width > 1), Number(height > 1)];
  const around = (x, y, reach) =>
    range(y - down * reach, y + down * reach).flatMap((j) =>
      range(x - across * reach, x + across * reach).map((i) => [i, j]),
    );
  const square = (x, y, dx, dy) => (at(x - dx, y - dy) - 2 * at(x, y) + at(x + dx, y + dy)) ** 2;
  const weighted = (term) => mean(lags.map((u, i) => term(Math.log(u), i) / u ** 2));
  const centre = weighted((log) => log) / weighted(() => 1);
  return frameOf(width, height, (x, y) => {
    const radius = (window - 1) / 2;
    if (Math.min(x, width - 1 - x) < across * radius) return NaN;
    const logs = lags.map((u) => {
      const squares = around(x, y, radius - u).map(
        ([i, j]) => square(i, j, across * u, 0) + square(i, j, 0, down * u),
      );
      return Math.log(mean(squares));
    });
    const slope =
      weighted((log, i) => (log - centre) * logs[i]) / weighted((log) => (log - centre) ** 2);
    return Number.isFinite(slope) ? slope / 2 : NaN;
  }).samples;
}

function expectBruteForce(frame, settings, usable) {
  const { values, summary } = mapOf(frame, settings);
  const expected = bruteForce(frame, settings, usable);
  const differs = (value, n) =>
    !Object.is(value, expected[n]) && !(Math.abs(value - expected[n]) < 1e-10);
  expect(values.findIndex(differs)).toBe(-1);
  const defined = expected.filter(Number.isFinite);
  expect(summary.defined).toBe(defined.length);
  expect(summary.mean).toBeCloseTo(mean(defined), 10);
  return summary;
}

const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('the map equals a brute-force computation', () => {
  test.for([
    { window: 9 },
    { window: 47 },
    { window: 7, lags: [1, 2] },
    { window: 15, lags: [2, 3, 5] },
  ])('with %j', (settings) => {
    const { defined } = expectBruteForce(texture, settings);
    expect(defined).toBe((WIDTH - settings.window + 1) * (HEIGHT - settings.window + 1));
  });

  test('on a signal, in a row or a column', () => {
    const { samples } = drawFrame('fbm', [300], { hurst: 0.4 });
    samples.fill(2, 100, 130);
    for (const size of [
      { width: 300, height: 1 },
      { width: 1, height: 300 },
    ]) {
      expectBruteForce(
        greyFrame(size, samples),
        { window: 33 },
        (x, y) => x + y < 100 || x + y >= 130,
      );
    }
  });

  test('on colour, and on samples with a slope and an intercept', () => {
    const samples = Uint8Array.from({ length: 3 * WIDTH * HEIGHT }, (_, n) => (n * n) % 251);
    expectBruteForce({ ...texture, channels: 3, samples }, { window: 9 });
    expectBruteForce({ ...texture, slope: -2.5, intercept: 7 }, { window: 9 });
  });

  test('beside parts that are 10¹⁵ times as rough or as bright', () => {
    const frame = changed((value, x, y) =>
      x === 30 && y === 20 ? 1e15 : x < 12 || y < 8 ? 1e15 * value : value,
    );
    expect(expectBruteForce(frame, { window: 9 }).defined).toBe(53 * 39);
  });

  test('on faint texture at a high level', () => {
    const lifted = mapOf(
      changed((value) => 1e9 + value),
      { window: 15 },
    );
    expect(lifted.summary.defined).toBe(47 * 33);
    expect(lifted.summary.mean).toBeCloseTo(mapOf(texture, { window: 15 }).summary.mean, 5);
  });

  test('around NaN and infinite pixels', () => {
    const frame = changed(
      (value, x, y) => ({ '20,20': NaN, '50,8': -Infinity, '0,0': NaN })[`${x},${y}`] ?? value,
    );
    expect(codes(expectBruteForce(frame, { window: 11 }))).toContain('missing-pixels');
  });

  test('with no value on constant background, nor from its edge', () => {
    const tissue = (x, y) => x >= 14 && y < 36 && !(x >= 40 && x < 49 && y >= 5 && y < 14);
    const frame = changed((value, x, y) => (tissue(x, y) ? 1e6 * value : 0.1));
    expectBruteForce(frame, { window: 11 }, tissue);
  });

  test('inside a rectangle and a mask', () => {
    const box = { kind: 'rectangle', x: 7, y: 5, width: 30, height: 21 };
    expectBruteForce(
      texture,
      { window: 9, shape: box },
      (x, y) => x >= 7 && x < 37 && y >= 5 && y < 26,
    );
    const ring = (x, y) => Math.abs(Math.hypot(x - 33, y - 24) - 13) < 9;
    const shape = maskFromFrame(frameOf(WIDTH, HEIGHT, ring));
    expectBruteForce(texture, { window: 9, shape }, ring);
  });
});

test.for([Float64Array, Float32Array])('rounding errors on a ramp are not roughness', (Samples) => {
  const { samples } = changed((value, x, y) => (x < 30 ? 0.1 * x + 0.37 * y - 9.3 : value));
  const { values } = mapOf(greyFrame(texture, Samples.from(samples)), { window: 9 });
  expect(values.filter((_, n) => n % WIDTH < 26).every(Number.isNaN)).toBe(true);
  expect(values[20 * WIDTH + 45]).not.toBeNaN();
});

test('H is never clipped', () => {
  const bowl = mapOf(frameOf(40, 40, (x, y) => x * x + y * y)).summary;
  expect([bowl.min, bowl.max]).toEqual([expect.closeTo(2, 12), expect.closeTo(2, 12)]);
  expect(codes(bowl)).toEqual(['out-of-range']);
  const random = new Random(1);
  expect(mapOf(frameOf(100, 100, () => random.normal())).summary.min).toBeLessThan(0);
});

test('a 33-pixel window follows H = 0.5 + 0.4x to within 0.04', () => {
  expect(rampErrors(1, [33])[0].absolute).toBeLessThan(0.04);
});

test('the standard error is the spread of H between windows', () => {
  const count = 600;
  const summaries = brownianFrames(0.4, 33, count, 1).map((frame) => mapOf(frame).summary);
  const hursts = summaries.map((summary) => summary.mean);
  const stated = mean(summaries.map(({ standardError }) => standardError));
  expect(scoreOfMean(hursts, 0.4)).toBeLessThan(4);
  expect(Math.abs(deviation(hursts) / stated - 1)).toBeLessThan(4 / Math.sqrt(2 * count));
});

test('the summary gives the window in mm, width first, and warns', () => {
  const { summary } = mapOf(texture, { window: 9, pixelSpacingMm: [0.5, 0.25], lossy: true });
  expect(summary.windowMm).toEqual([2.25, 4.5]);
  expect(codes(summary)).toEqual(expect.arrayContaining(['lossy', 'small-window']));
});

// prettier-ignore
test.for([
  [texture, { window: 32 }, /odd number/],
  [texture, { window: 9.5 }, /whole number/],
  [texture, { window: 7 }, /too small for a lag of 3. Give 9 or more/],
  [texture, { window: -33 }, /too small/],
  [texture, { lags: [2, 2] }, /two different/],
  [texture, { window: 49 }, /too large for the 61×47 image. Give 47 or less/],
  [texture, { shape: { kind: 'rectangle', x: 0, y: 0, width: 50, height: 1 } }, /50×1 region. These lags need/],
  [texture, { shape: { kind: 'ellipse', x: 0, y: 0, width: 35, height: 35 } }, /leaves the region/],
  [frameOf(1, 1, () => 1), {}, /too large for the 1×1 image/],
  [changed(() => 3), {}, /constant background/],
  [changed((_, x) => x), {}, /ramp/],
  [changed(() => NaN), {}, /NaN/],
])('refusal %#', ([frame, settings, reason]) => {
  expect(() => mapOf(frame, settings)).toThrow(reason);
});
