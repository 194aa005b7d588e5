import { describe, expect, it } from 'vitest';
import {
  distributionOf,
  errorLaw,
  PULLS,
  varianceOf,
} from '#shared/estimation/curved/stable/error-law.ts';
import { logGain } from '#shared/estimation/curved/stable/log-gain.ts';
import { scoreOfShare } from '../../support/statistics.ts';
import { covers } from '../made-fields.ts';
import { estimateOf, samplesOn } from './samples.ts';

const SPHERE = { space: 'sphere', size: [32, 16] };
const logVariations = (sample, settings) => estimateOf(sample, 'log-variations', settings);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const scoreOfCoverage = (estimates, hurst) =>
  scoreOfShare(estimates.filter((one) => covers(one, hurst)).length, estimates.length, 0.95);

describe('the law of the error', () => {
  it('has a shift x raise the mean logarithm of a Cauchy variable by ½·ln(1 + x²)', () => {
    const gain = logGain(1);
    for (const x of [1e-4, 0.03, 0.7, 5, 900, 1e7]) {
      expect(gain(x) / (Math.log1p(x * x) / 2)).toBeCloseTo(1, 2);
    }
  });

  it.each([0.6, 1.5])('joins its table to the limit for large shifts at α = %f', (alpha) => {
    const gain = logGain(alpha);
    expect(gain(Math.exp(12.25)) - gain(Math.exp(11.75))).toBeCloseTo(0.5, 2);
  });

  it('inverts to Poisson’s chances, between the multiples of one pull', () => {
    const rates = PULLS.map((_, n) => (n === 70 ? 2 : 0));
    const chanceBelow = distributionOf({ rates, gaussian: (PULLS[70] / 6) ** 2 });
    [1, 3, 5, 19 / 3].forEach((total, count) => {
      expect(chanceBelow((count + 0.5 - 2) * PULLS[70])).toBeCloseTo(total * Math.exp(-2), 3);
    });
  });

  it('has the variance of Campbell’s formula on Chentsov’s Cauchy field', () => {
    const [slopes, cut] = [[-1 / Math.LN2, 1 / Math.LN2], 0.02];
    // A wall enters 2u differences of scale 2u, and the weights have the density 2/(πw²).
    const pull = (w) => cut * (2 * Math.log2(1 + w ** 2 / 16) - Math.log2(1 + w ** 2 / 4));
    let variance = 0;
    for (let w = 1e-3; w < 1e8; w *= Math.exp(0.01)) {
      variance += (0.01 * 2 * pull(w) ** 2) / (Math.PI * w * cut);
    }
    const { rates } = errorLaw(1, 1, { lags: [1, 2], slopes, cut });
    // The gain is interpolated to half a percent, and squared.
    expect(Math.abs(varianceOf({ rates, gaussian: 0 }) / variance - 1)).toBeLessThan(0.01);
  });
});

describe('on Takenaka’s field', () => {
  const settings = { construction: 'takenaka', hurst: 0.4, stability: 1.5 };

  it.each([SPHERE, { space: 'hyperbolic', size: [32, 16] }, { space: 'circle', size: [512] }])(
    'of the $space, covers within 3 standard errors once α is stated, and says when it is not',
    (place) => {
      const samples = samplesOn(place, settings, 60, 1, 'stable');
      const stated = samples.map((one) => logVariations(one, { takenaka: [1.5] }));
      expect(scoreOfCoverage(stated, 0.4)).toBeLessThan(3);
      expect(stated[0].warnings[0].message).toContain('α = 1.5, as stated');
      const plain = samples.map((one) => logVariations(one));
      expect(scoreOfCoverage(plain, 0.4)).toBeGreaterThan(3);
      expect(plain.map(({ hurst }) => hurst)).toEqual(stated.map(({ hurst }) => hurst));
      expect(plain[0].warnings[0].message).toContain('give its α');
    },
  );

  it('gives the sectors’ own interval at α = 2', () => {
    const [sample] = samplesOn(SPHERE, { hurst: 0.3 }, 1, 1);
    const [plain, stated] = [{}, { takenaka: [2] }].map((one) => logVariations(sample, one));
    plain.interval.forEach((end, n) => expect(stated.interval[n]).toBeCloseTo(end, 3));
  });

  it.each([[[0.5]], [[2.1]], [[1.2, 1.5]], ['yes']])('refuses an α of %j', (takenaka) => {
    const [sample] = samplesOn(SPHERE, { hurst: 0.3 }, 1, 1);
    expect(() => logVariations(sample, { takenaka })).toThrow(/α: give one number from 0.8 to 2/);
  });
});

it('knows Chentsov’s field on the sphere by its symmetry, even where it looks Gaussian', () => {
  const samples = samplesOn(SPHERE, { hurst: 0.625, stability: 1.6 }, 100, 1, 'stable');
  const estimates = samples.map((one) => logVariations(one));
  expect(scoreOfCoverage(estimates, 0.625)).toBeLessThan(3);
  expect(new Set(estimates.flatMap(codesOf))).toEqual(new Set(['heavy-tails', 'stable-interval']));
  const [rougher] = samplesOn(SPHERE, { hurst: 0.3 }, 1, 1);
  expect(logVariations(rougher).warnings[0].message).not.toContain('mirror');
});
