import { describe, expect, it } from 'vitest';
import { hasOnlySpikes } from '#shared/estimation/log-variations/ridges.ts';
import { cutPatch } from '#shared/estimation/patch.ts';
import { Random } from '#shared/numerics/random.ts';
import { frameOf } from '../support/fields.ts';
import { deviation, mean, scoreOfMean, scoreOfShare } from '../support/statistics.ts';
import { changed, covers, measure, modelFrames, stablePaths } from './made-fields.ts';

const logVariations = (frame, settings, shape) => measure(frame, 'log-variations', settings, shape);
const hursts = (estimates) => estimates.map(({ hurst }) => hurst);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const paths = modelFrames('fbm', { hurst: 0.5 }, [1024], 300, 1);
const [field] = modelFrames('fbm', { hurst: 0.4 }, [96, 96], 1, 2);

it('is the difference of the mean logarithms at two lags, and gives the printed W too', () => {
  const x = paths[0].samples;
  const meanLog = (reach, at) =>
    mean(Array.from({ length: 1024 - reach }, (_, n) => Math.log2(Math.abs(at(n)))));
  const [near, far] = [1, 2].map((u) => meanLog(2 * u, (n) => x[n] - 2 * x[n + u] + x[n + 2 * u]));
  const { hurst, directions, dimension, logVariations: own } = logVariations(paths[0]);
  // The one or two increments that count as 0 move a mean by about a thousandth each.
  expect(hurst).toBeCloseTo(far - near, 2);
  expect(own.oneScale).toBeCloseTo(-meanLog(1, (n) => x[n + 1] - x[n]) / Math.log2(1023), 2);
  expect(directions.map(({ angle }) => angle)).toEqual([0]);
  expect(dimension).toBe(2 - hurst);
});

it('ignores the unit, where W shifts by its logarithm', () => {
  const [before, after] = [field, changed(field, (v) => 95 * v + 3)].map((f) => logVariations(f));
  expect(after.hurst).toBeCloseTo(before.hurst, 9);
  expect(after.logVariations.oneScale).toBeCloseTo(before.logVariations.oneScale - 1, 9);
});

it.each([
  ['Brownian paths', 0.5, () => paths],
  ['stable paths', 1 / 1.3, () => stablePaths(1.3, 1024, 300, 3)],
  ['fields', 0.3, () => modelFrames('fbm', { hurst: 0.3 }, [48, 48], 200, 4)],
])('on %s, the mean and the coverage are within 4 standard errors', (_, hurst, draw) => {
  const estimates = draw().map((frame) => logVariations(frame));
  // Edges are falsely seen in at most 1% of fields.
  const edged = estimates.filter((estimate) => codes(estimate).includes('heavy-tails'));
  expect(edged.length).toBeLessThan(2 + 4 * Math.SQRT2);
  expect(scoreOfMean(hursts(estimates), hurst)).toBeLessThan(4);
  const covering = estimates.filter((estimate) => covers(estimate, hurst));
  expect(scoreOfShare(covering.length, estimates.length, 0.95)).toBeLessThan(4);
});

it('finds 1/α on stable paths, where quadratic variations read about ½', () => {
  const stable = stablePaths(1.3, 1024, 50, 5);
  const squares = hursts(stable.map((frame) => measure(frame, 'variations')));
  expect(scoreOfMean(squares, 1 / 1.3)).toBeGreaterThan(10);
  expect(scoreOfMean(hursts(stable.map((f) => logVariations(f))), 1 / 1.3)).toBeLessThan(4);
});

it('on Chentsov’s fields, is centred and covers within 3 standard errors, and says how', () => {
  const settings = { hurst: 0.8, stability: 1.25, construction: 'chentsov' };
  const estimates = modelFrames('stable', settings, [48, 48], 60, 7).map((f) => logVariations(f));
  expect(scoreOfMean(hursts(estimates), 0.8)).toBeLessThan(3);
  expect(scoreOfShare(estimates.filter((one) => covers(one, 0.8)).length, 60, 0.95)).toBeLessThan(
    3,
  );
  expect(estimates.every((one) => codes(one).includes('heavy-tails'))).toBe(true);
  expect(codes(logVariations(field))).toEqual([]);
});

it.each([0, 20, 65, 90, 135])('finds an edge at %i° that no one increment shows', (degrees) => {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((Math.PI * degrees) / 180));
  const { samples } = field;
  const bends = samples.slice(2, 96).map((v, x) => v - 2 * samples[x + 1] + samples[x]);
  const isBeyond = (n) => ((n % 96) - 47.3) * cos + (Math.floor(n / 96) - 47.3) * sin > 0;
  // Two deviations, on a fiftieth of the increments, add under the 5% that counts as heavy tails.
  const edged = changed(field, (v, n) => v + 2 * deviation([...bends]) * isBeyond(n));
  expect(codes(logVariations(edged))).toEqual(['heavy-tails']);
});

it('tells a few spikes from many, and from an edge that they would drown', () => {
  const spiked = (every) => changed(field, (v, n) => v + 100 * (n % every === 0));
  const edged = changed(spiked(997), (v, n) => v + 100 * (n % 96 > 40));
  const verdicts = [spiked(997), spiked(37), edged].map((f) => hasOnlySpikes(cutPatch(f, null)));
  expect(verdicts).toEqual([true, false, false]);
});

it('is centred on Takenaka’s fields', () => {
  const settings = { hurst: 0.4, stability: 1.2, construction: 'takenaka' };
  const estimates = modelFrames('stable', settings, [48, 48], 30, 7).map((f) => logVariations(f));
  expect(scoreOfMean(hursts(estimates), 0.4)).toBeLessThan(4);
  expect(estimates.every((one) => codes(one).includes('heavy-tails'))).toBe(true);
});

describe('where pure waves hold the power', () => {
  it('gives no answer on harmonizable fields, in a box or an ellipse', () => {
    const settings = { hurst: 0.6, stability: 1.2, construction: 'harmonizable' };
    for (const frame of modelFrames('stable', settings, [50, 44], 3, 8)) {
      for (const kind of ['rectangle', 'ellipse']) {
        const estimate = logVariations(frame, {}, { kind, x: 0, y: 0, width: 50, height: 44 });
        expect(estimate.confident).toBe(false);
        expect(codes(estimate)).toContain('pure-wave');
      }
    }
  });

  it('names the share of a tone in a signal', () => {
    // At a quarter turn a sample, second differences double a tone. The path's have a variance of 2/1023.
    const toned = changed(paths[0], (v, n) => v + Math.sin((Math.PI * n) / 2) / Math.sqrt(1023));
    const { message } = logVariations(toned, { lags: [1, 4] }).warnings[0];
    const share = Number(/holds (\d+)%/.exec(message)[1]);
    // It is a half, give or take 3 points.
    expect(Math.abs(share - 50)).toBeLessThan(4 * 3);
  });

  it('takes no slope or bowl for a wave', () => {
    const bowl = changed(field, (v, n) => v + 0.02 * (n % 96) ** 2 + n);
    expect(codes(logVariations(bowl, { order: 3 }))).toEqual([]);
    expect(codes(logVariations(bowl))).not.toContain('pure-wave');
  });
});

describe('on rounded values', () => {
  /** `steps` to the deviation of a second difference. */
  const rounded = (frame, steps) => changed(frame, (v) => Math.round(steps * v * Math.sqrt(511.5)));

  it('moves by under 0.01 when about 5% of the increments are 0', () => {
    const shifts = paths.map((f) => logVariations(rounded(f, 8)).hurst - logVariations(f).hurst);
    expect(Math.abs(mean(shifts)) + (2 * deviation(shifts)) / Math.sqrt(300)).toBeLessThan(0.01);
  });

  it('warns of many zeros, and gives no answer when they rule', () => {
    const [some, most] = [4, 1].map((steps) => logVariations(rounded(paths[0], steps)));
    expect([codes(some), some.confident]).toEqual([['zero-increments'], undefined]);
    expect(codes(most)).toContain('zero-increments');
    expect(most.confident).toBe(false);
  });

  it('sees the zeros of levels that were rescaled to 32-bit floats', () => {
    const levels = rounded(paths[0], 4);
    const rescaled = changed(levels, (level) => Math.fround(0.3 + level / 255));
    expect(logVariations(rescaled).hurst).toBeCloseTo(logVariations(levels).hurst, 4);
  });
});

describe('at a point', () => {
  it('equals the estimate on the square around it, counted from the region’s corner', () => {
    const box = (x, y, side) => ({ kind: 'rectangle', x, y, width: side, height: side });
    const local = logVariations(field, { point: [30, 40], radius: 20 }, box(10, 5, 80));
    expect(local.hurst).toBe(logVariations(field, {}, box(20, 25, 41)).hurst);
    expect(local.logVariations.around).toEqual({ x: 30, y: 40, radius: 20, pixels: 41 ** 2 });
  });

  it('follows H along a signal', () => {
    const random = new Random(6);
    let position = 0;
    // A random walk, and then white noise about its end.
    const signal = frameOf(4096, 1, (x) =>
      x < 2048 ? (position += random.normal()) : position + random.normal(),
    );
    for (const [point, hurst] of [
      [1000, 0.5],
      [3000, 0],
    ]) {
      const estimate = logVariations(signal, { point: [point], radius: 900 });
      expect(Math.abs(estimate.hurst - hurst)).toBeLessThan(4 * estimate.standardError);
    }
  });

  it.each([
    [{ point: [96, 0] }, /not in the region/],
    [{ point: [5] }, /both x and y/],
    [{ point: [0, 0], radius: 4 }, /too (few|small)/],
  ])('refuses %j', (settings, message) => {
    expect(() => logVariations(field, settings)).toThrow(message);
  });
});
