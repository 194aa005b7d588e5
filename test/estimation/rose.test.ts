import { describe, expect, it } from 'vitest';
import { student975 } from '#shared/estimation/variations/blocks.ts';
import { fillOf, swellsOf, wavesOver } from '#shared/estimation/variations/waves.ts';
import { Random } from '#shared/numerics/random.ts';
import { frameOf } from '../support/fields.ts';
import { mean, scoreOfMean, scoreOfShare } from '../support/statistics.ts';
import { cone, covers, measure, modelFrames, torusSpectrum } from './made-fields.ts';

const withRose = (frame, settings = {}, ...rest) =>
  measure(frame, 'variations', { rose: 'on', ...settings }, ...rest);
const box = (width, height) => ({ kind: 'rectangle', x: 0, y: 0, width, height });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const [field] = modelFrames('fbm', { hurst: 0.4 }, [128, 128], 1, 1);

it.each([
  [3, 3.182],
  [15, 2.131],
  [60, 2.0],
])('Student’s point at %i degrees is within 1%% of %f', (freedom, point) => {
  expect(Math.abs(student975(freedom) / point - 1)).toBeLessThan(0.01);
});

it('each wave’s square has the variance of the mean, on cells of unequal counts', () => {
  const counts = [4, 0, 1, 9, 2, 2];
  const waves = wavesOver({ width: 30, height: 20 }, { columns: 3, lines: 2 }, 5);
  // Swells are linear, so the variance is the sum of the squared responses to each cell's own noise.
  const responses = counts.map((count, cell) =>
    swellsOf({ counts, sums: counts.map(() => 0).with(cell, Math.sqrt(count)) }, waves, 1),
  );
  const variances = waves.map((_, n) => 6 * mean(responses.map((swells) => swells[n] ** 2)));
  expect(variances).toEqual(Array(5).fill(expect.closeTo(1 / 18, 12)));
  expect(fillOf({ counts: [3, 3, 0, 0] })).toBe(0.5);
});

it('the cone that the rose is held to has its H along the edge of its waves', () => {
  const spectrum = torusSpectrum(0.7, 64, cone(30, 60));
  const [near, far] = [1, 2].map((lag) =>
    mean([...spectrum].map((power, n) => power * Math.sin((Math.PI * lag * (n >> 6)) / 64) ** 4)),
  );
  expect(Math.abs(Math.log2(far / near) / 2 - 0.7)).toBeLessThan(0.001);
});

it('follows the definition along an oblique step', () => {
  const at = (x, y) => field.samples[y * 128 + x];
  const variation = (u) => {
    const squares = [];
    for (let y = 2 * u; y < 128; y++) {
      for (let x = 0; x + 4 * u < 128; x++) {
        squares.push((at(x, y) - 2 * at(x + 2 * u, y - u) + at(x + 4 * u, y - 2 * u)) ** 2);
      }
    }
    return mean(squares);
  };
  const { directions } = withRose(field, { lags: [1, 2] }).rose;
  const { step, hurst } = directions.find(({ angle }) => angle === 26.6);
  expect(step).toEqual([2, 1]);
  expect(hurst).toBeCloseTo(Math.log2(variation(2) / variation(1)) / 2, 10);
});

it('leaves H and the four directions as they are, with one interval each', () => {
  const [plain, full] = [measure(field, 'variations'), withRose(field)];
  expect(plain.rose).toBeUndefined();
  expect([full.hurst, full.interval]).toEqual([plain.hurst, plain.interval]);
  expect(full.directions.map(({ angle }) => angle)).toEqual([0, 45, 90, 135]);
  for (const { angle, hurst, interval } of full.directions) {
    const petal = full.rose.directions.find((direction) => direction.angle === angle);
    expect(petal.hurst).toBeCloseTo(hurst, 10);
    expect(petal.interval).toEqual(interval);
  }
});

it.each([
  [128, 24],
  [96, 16],
  [64, 8],
  [32, 4],
])('a side of %i supports %i directions', (side, count) => {
  expect(withRose(field, {}, box(side, side)).rose.directions).toHaveLength(count);
});

it('says what it cannot measure', () => {
  expect(codes(withRose(field, {}, box(24, 24)))).toContain('rose-missing');
  expect(codes(withRose(field, {}, box(128, 1)))).toContain('rose-missing');
  const narrow = withRose(field, { compare: [14, 90] }, box(64, 64));
  expect([narrow.rose.difference, codes(narrow)]).toEqual([null, ['difference-missing']]);
});

it('takes an angle to the nearest degree or as its opposite, and refuses others', () => {
  const { rose } = measure(field, 'variations', { compare: [27, -45] });
  expect(rose.difference.angles).toEqual([26.6, 135]);
  for (const compare of [[10, 90], [0, 180], [0]]) {
    expect(() => withRose(field, { compare })).toThrow(/^Compared directions: /);
  }
});

describe.each([
  ['fbm', { hurst: 0.5 }, [26.6, 45], [0.5, 0.5]],
  ['operator-scaling', { hurst: 0.6, alpha: [5 / 6, 1] }, [0, 90], [0.5, 0.6]],
])('on %s fields', (model, settings, compare, [x, y]) => {
  const RUNS = 200;
  const roses = modelFrames(model, settings, [64, 64], RUNS, 2).map(
    (frame) => withRose(frame, { compare }).rose,
  );

  it.each([
    ['difference', (rose) => rose.difference, x - y],
    ['exponent along x', (rose) => rose.scaling.x, x],
    ['ratio', (rose) => rose.scaling.ratio, x / y],
  ])('the %s has its mean and coverage within 4 standard errors', (_, pick, truth) => {
    const results = roses.map(pick);
    expect(
      scoreOfMean(
        results.map(({ value }) => value),
        truth,
      ),
    ).toBeLessThan(4);
    const covering = results.filter((result) => covers(result, truth));
    expect(scoreOfShare(covering.length, RUNS, 0.95)).toBeLessThan(4);
  });
});

describe('the main orientation', () => {
  /** Crests that run at `degrees`, on a slope of brightness, with rows `aspect` apart. */
  function stripes(degrees, aspect) {
    const random = new Random(3);
    const turn = (degrees * Math.PI) / 180;
    const across = (x, y) => x * Math.sin(turn) + aspect * y * Math.cos(turn);
    return frameOf(128, 128, (x, y) => Math.sin(across(x, y) / 2) + x + 0.1 * random.normal());
  }

  it.each([
    [20, 1],
    [90, 1],
    [125, 1],
    [30, 1.5],
  ])('of stripes at %i° is right to half a degree, at aspect %f', (degrees, aspect) => {
    const facts = { pixelSpacingMm: [aspect, 1] };
    const { angle, coherence } = withRose(stripes(degrees, aspect), {}, null, facts).rose
      .orientation;
    expect(Math.abs(angle.value - degrees)).toBeLessThan(0.5);
    expect(coherence).toBeGreaterThan(0.95);
  });

  it('is found in isotropic fields within 4 standard errors of 5% of the time', () => {
    const found = modelFrames('fbm', { hurst: 0.5 }, [64, 64], 150, 5).filter(
      (frame) => withRose(frame).rose.orientation.angle,
    );
    expect(scoreOfShare(found.length, 150, 0.05)).toBeLessThan(4);
  });

  it('of a cone runs across its waves', () => {
    const settings = { hurst: 0.5, halfWidth: 15, angle: 30 };
    const angles = modelFrames('anisotropic', settings, [64, 64], 20, 4).map(
      (frame) => withRose(frame).rose.orientation.angle.value,
    );
    expect(scoreOfMean(angles, 120)).toBeLessThan(4);
  });
});
