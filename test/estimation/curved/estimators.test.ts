import { expect, test } from 'vitest';
import { momentOver, wallsOver } from '#shared/estimation/curved/geodesics/walls.ts';
import { modifiedInterval } from '#shared/estimation/curved/likelihood/modified-root.ts';
import { Profile } from '#shared/estimation/curved/likelihood/profile.ts';
import { placesOf } from '#shared/estimation/curved/likelihood/places.ts';
import { firstPoints, neighbourGroups } from '#shared/estimation/curved/likelihood/groups.ts';
import { RestrictedLikelihood } from '#shared/estimation/curved/likelihood/restricted.ts';
import { Random } from '#shared/numerics/random.ts';
import { ringsOf, ringStep } from '#shared/spaces/rings.ts';
import { scoreOfMean, scoreOfShare } from '../../support/statistics.ts';
import { estimateOf, samplesOn, scattered, tipsOf } from './samples.ts';

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const oneOn = (place, settings, model) => samplesOn(place, settings, 1, 1, model)[0];
const CIRCLE = { space: 'circle', size: [512] };

test.each([
  ['the circle', CIRCLE, 'variations', 0.5, 600],
  ['the sphere', { space: 'sphere', size: [48, 24] }, 'variations', 0.5, 400],
  ['the disc', { space: 'hyperbolic', size: [48, 24] }, 'variations', 0.2, 400],
  ['the circle', CIRCLE, 'log-variations', 0.3, 300],
  ['scattered points', scattered('sphere', 60), 'likelihood', 0.5, 120],
  ['tips', tipsOf(60), 'likelihood', 0.5, 150],
])('on %s the interval covers, within 3 standard errors (%#)', (_, place, method, hurst, count) => {
  const estimates = samplesOn(place, { hurst }, count, 1).map((one) => estimateOf(one, method));
  const covered = estimates.filter(({ interval: [low, high] }) => low <= hurst && hurst <= high);
  expect(scoreOfShare(covered.length, count, 0.95)).toBeLessThan(3);
  expect(
    scoreOfMean(
      estimates.map((one) => one.hurst),
      hurst,
    ),
  ).toBeLessThan(4);
});

test('on Chentsov’s field of the sphere, log-variations cover within 3 standard errors', () => {
  const settings = { hurst: 0.8, stability: 1.25 };
  const samples = samplesOn({ space: 'sphere', size: [48, 32] }, settings, 60, 1, 'stable');
  const estimates = samples.map((one) => estimateOf(one, 'log-variations'));
  const covered = estimates.filter(({ interval: [low, high] }) => low <= 0.8 && 0.8 <= high);
  expect(scoreOfShare(covered.length, 60, 0.95)).toBeLessThan(3);
  expect(estimates.filter((one) => codesOf(one).includes('heavy-tails')).length).toBeGreaterThan(
    50,
  );
});

test.each(['sphere', 'hyperbolic'])(
  'on the %s, walls part two rings in proportion to their distance (Crofton)',
  (space) => {
    const rings = ringsOf(space, [64, 32], 3);
    const middle = rings.radii.map((_, ring) => Number(ring >= 8 && ring < 24));
    const measure = momentOver(wallsOver(rings), 1, middle, Array(64).fill(1));
    const farthest = space === 'sphere' ? Math.PI / 2 : 3;
    // A length l is crossed by a measure 2l of dp·dφ. The walls sample p evenly, and φ at random.
    expect((measure * farthest * 2 * Math.PI) / 128 / (2 * 16 * ringStep(rings))).toBeCloseTo(1, 1);
  },
);

test('r* gives the exact interval for a ratio of variances, which r does not', () => {
  // One score has the variance e^(20H) and 400 have 1, so the ratio of mean squares follows F(1, 400).
  const scaled = (values, hurst, sign) => values.with(0, values[0] * Math.exp(10 * sign * hurst));
  const own = Float64Array.from({ length: 401 }, (_, i) => (i === 0 ? Math.exp(5) : 1));
  const likelihood = {
    innovations: (hurst, values = own) => ({ scores: scaled(values, hurst, -1) }),
    valuesOf: (hurst, scores) => scaled(scores, hurst, 1),
    profile: (hurst) => -200.5 * Math.log(400 + Math.exp(10 - 20 * hurst)) - 10 * hurst,
  };
  const profile = new Profile(likelihood.profile);
  const exact = [5.062, 0.000983].map((point) => 0.5 - Math.log(point) / 20);
  const gaps = (ends) => ends.map((end, i) => Math.abs(end - exact[i]));
  expect(Math.max(...gaps(profile.interval()))).toBeGreaterThan(0.09);
  expect(Math.max(...gaps(modifiedInterval(likelihood, profile)))).toBeLessThan(0.03);
});

test('the values that have a sample’s scores are its own, given neighbours too', () => {
  const places = placesOf(oneOn(scattered('sphere', 30), { hurst: 0.3 }));
  const groups = neighbourGroups(places.metric, 6, 4, 2);
  const likelihood = new RestrictedLikelihood(places, groups, places.metric.distance);
  const values = likelihood.valuesOf(0.4, likelihood.innovations(0.4).scores);
  values.forEach((value, i) => expect(value).toBeCloseTo(places.values[i], 10));
});

test('on a path at H = ½, the likelihood is that of independent steps', () => {
  const places = [0, 1, 3, 4, 8, 9, 11, 15, 16, 20, 23];
  const values = Float64Array.from(places, (place) => Math.sin(place));
  const metric = { points: 11, distance: (i, j) => Math.abs(places[i] - places[j]) };
  const groups = [firstPoints(11)];
  const likelihood = new RestrictedLikelihood({ values, extent: 1 }, groups, metric.distance);
  let [squares, logs] = [0, 0];
  for (let i = 1; i < 11; i++) {
    squares += (values[i] - values[i - 1]) ** 2 / metric.distance(i, i - 1);
    logs += Math.log(metric.distance(i, i - 1));
  }
  expect(likelihood.profile(0.5)).toBeCloseTo(-(10 * Math.log(squares / 10) + logs) / 2, 9);
});

test('given all the earlier points as neighbours, the likelihood is the exact one', () => {
  const places = placesOf(oneOn(scattered('sphere', 30), { hurst: 0.3 }));
  const [exact, chained] = [[firstPoints(30)], neighbourGroups(places.metric, 4, 30, 5)].map(
    (groups) => new RestrictedLikelihood(places, groups, places.metric.distance).profile(0.35),
  );
  expect(chained).toBeCloseTo(exact, 8);
});

test('a large set is conditioned on neighbours, and says so', () => {
  const estimate = estimateOf(oneOn({ space: 'tree', size: [600] }, { hurst: 0.3 }));
  expect(estimate.likelihood.neighbours).toBe(20);
  expect(Math.abs(estimate.hurst - 0.3)).toBeLessThan(4 * estimate.standardError);
});

test('opposite points at H = ½ give ½, and the level and the unit change nothing', () => {
  const { set, values } = oneOn({ space: 'circle', size: [64] }, { hurst: 0.5 });
  const { interval, confident, hurst } = estimateOf({ set, values });
  expect([interval[0] <= 0.5 && interval[1] >= 0.5, confident]).toEqual([true, true]);
  expect(estimateOf({ set, values: values.map((v) => 1e3 * v + 7) }).hurst).toBeCloseTo(hurst, 4);
});

test.each([
  ['variations', CIRCLE],
  ['likelihood', scattered('sphere', 150)],
])('%s never clip a field that is smoother than H = ½, and warn', (method, place) => {
  const estimate = estimateOf(oneOn(place, { hurst: 0.85, scale: 2 }, 'chordal'), method);
  expect(Math.abs(estimate.hurst - 0.85)).toBeLessThan(4 * estimate.standardError);
  expect(codesOf(estimate)).toContain('beyond-range');
});

test('a star’s tips, noise and a smooth trend get no confident H', () => {
  const star = { space: 'tree', size: [40], settings: { treeShape: 'star' }, keep: (i) => i > 0 };
  const { set } = oneOn(scattered('hyperbolic', 300), { hurst: 0.3 });
  const valued = (of) => ({ set, values: Float64Array.from({ length: 300 }, (_, i) => of(i)) });
  const [flat, trend] = [oneOn(star, { hurst: 0.3 }), valued((i) => set.distance(0, i))].map(
    (sample) => estimateOf(sample),
  );
  expect([flat.confident, codesOf(flat)[0]]).toEqual([false, 'not-identified']);
  expect(trend.confident).toBe(false);
  const random = new Random(1);
  expect(estimateOf(valued(() => random.uniform())).interval[0]).toBe(0);
});

test('noise bends the plot, and jumps are remarked on', () => {
  const { set, values } = oneOn({ space: 'circle', size: [16384] }, { hurst: 0.45 });
  const random = new Random(1);
  const noisy = { set, values: values.map((value) => value + 0.1 * random.uniform()) };
  expect(codesOf(estimateOf(noisy, 'variations', { lags: [1, 4, 16] }))).toContain('not-straight');
  const jumps = oneOn(CIRCLE, { hurst: 0.8, stability: 1.25 }, 'stable');
  expect(codesOf(estimateOf(jumps))).toContain('heavy-tails');
});

test('too few points, constant values and repeated places are named', () => {
  const { set, values } = oneOn(scattered('sphere', 20), { hurst: 0.3 });
  const few = values.map((value, i) => (i < 4 ? value : NaN));
  expect(() => estimateOf({ set, values: few })).toThrow('at least 10 points with values');
  expect(() => estimateOf({ set, values: values.map(() => 3) })).toThrow('Every value is 3');
  expect(() => estimateOf({ set, values }, 'variations')).toThrow('Use the likelihood');
  const twice = { ...set, distance: (i, j) => set.distance(i % 19, j % 19) };
  expect(() => estimateOf({ set: twice, values })).toThrow('differ in value: "p0" with "p19"');
  const merged = estimateOf({ set: twice, values: values.with(19, values[0]) });
  expect(merged.points).toBe(19);
  expect(codesOf(merged)).toContain('repeated-places');
});
