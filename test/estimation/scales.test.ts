import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { surveySchema } from '#shared/estimation/survey-schema.ts';
import { surveyRegion } from '#shared/estimation/survey.ts';
import { Random } from '#shared/numerics/random.ts';
import { frameOf } from '../support/fields.ts';
import { hasPublicImages, publicImage } from '../support/public-images.ts';
import { mean, scoreOfMean, scoreOfShare } from '../support/statistics.ts';
import {
  changed,
  covers,
  measure,
  modelFrames,
  smoothPaths,
  spectralFields,
} from './made-fields.ts';

const FACTS = { pixelSpacingMm: null, lossy: false };
const survey = (frame, { shape = null, method = 'variations', settings = {} } = {}) =>
  surveySchema.parse(surveyRegion(frame, FACTS, { shape, frame: 0, method, settings }));
const box = (x, y, side) => ({ kind: 'rectangle', x, y, width: side, height: side });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const random = new Random(1);
/** Noise as large as `share` of the increment between neighbours at H = ½. */
const noisy = (frame, share) =>
  changed(frame, (value) => value + (share * random.normal()) / Math.sqrt(frame.width - 1));
const [field] = modelFrames('fbm', { hurst: 0.5 }, [256, 256], 1, 1);

it.each([
  ['paths', 0.2, 2, () => modelFrames('fbm', { hurst: 0.2 }, [1024], 400, 2)],
  ['paths', 0.8, 2, () => modelFrames('fbm', { hurst: 0.8 }, [1024], 400, 3)],
  ['paths', 1.7, 3, () => smoothPaths(1.7, 512, 150, 4)],
  ['fields', 1.5, 3, () => spectralFields(1.5, 64, 100, 5)],
])('on %s with H = %f, order %i is centred, covers and is in range', (_, hurst, order, draw) => {
  const estimates = draw().map((frame) => measure(frame, 'variations', { order }));
  const runs = estimates.length;
  expect(
    scoreOfMean(
      estimates.map((estimate) => estimate.hurst),
      hurst,
    ),
  ).toBeLessThan(4);
  const covering = estimates.filter((estimate) => covers(estimate, hurst));
  expect(scoreOfShare(covering.length, runs, 0.95)).toBeLessThan(4);
  expect(estimates.flatMap(codes)).not.toContain('out-of-range');
  const warned = estimates.filter(({ warnings }) => warnings.length > 0);
  expect(scoreOfShare(warned.length, runs, 0.01)).toBeLessThan(4);
});

it('warns above 1 at order 2, and above 2 at order 3', () => {
  const warnings = (hurst, order) =>
    codes(measure(spectralFields(hurst, 64, 1, 6)[0], 'variations', { order }));
  expect(warnings(1.3, 2)).toContain('out-of-range');
  expect(warnings(2.3, 3)).toContain('out-of-range');
  expect(warnings(2.3, 4)).toEqual([]);
});

describe('when the plot is bent', () => {
  it('the interval comes from tiles, and covers the mean estimate within 4 standard errors', () => {
    const estimates = modelFrames('fbm', { hurst: 0.5 }, [128, 128], 150, 7).map((frame) =>
      measure(noisy(frame, 1), 'variations'),
    );
    const bent = estimates.filter(({ warnings }) => warnings.length > 0);
    expect(bent.length).toBeGreaterThan(75);
    for (const estimate of bent) {
      expect([estimate.tiles, codes(estimate)]).toEqual([16, ['not-straight', 'tile-interval']]);
    }
    for (const results of [bent, bent.map(({ directions }) => directions[0])]) {
      const centre = mean(results.map(({ hurst }) => hurst));
      const covering = results.filter((result) => covers(result, centre));
      expect(scoreOfShare(covering.length, bent.length, 0.95)).toBeLessThan(4);
    }
  });

  it('a region with no room for tiles says so', () => {
    const waves = frameOf(48, 48, (x, y) => Math.sin(x) + Math.sin(y) + 0.1 * random.normal());
    const estimate = measure(waves, 'variations');
    expect(estimate.tiles).toBeUndefined();
    expect(codes(estimate)).toContain('model-interval');
  });
});

describe('the survey', () => {
  it('gives the two-lag estimates as local slopes, and all of an exact field as straight', () => {
    const { slopes, suggestion } = survey(field);
    for (const { lags, hurst } of slopes.slice(0, 4)) {
      expect(hurst).toBeCloseTo(measure(field, 'variations', { lags }).hurst, 10);
    }
    expect(suggestion.lags).toEqual([1, 2, 3, 4, 6, 8, 12, 16, 24, 32]);
  });

  it('suggests lags beyond the noise, which halve the error and pass the check', () => {
    const frame = noisy(field, 0.5);
    const { lags, hurst } = survey(frame).suggestion;
    const [before, after] = [{}, { lags }].map((settings) =>
      measure(frame, 'variations', settings),
    );
    expect(after.hurst).toBeCloseTo(hurst, 10);
    expect(Math.abs(after.hurst - 0.5)).toBeLessThan(Math.abs(before.hurst - 0.5) / 2);
    expect(after.warnings).toEqual([]);
  });

  it('suggests nothing for white noise, or for a region too small to tell', () => {
    expect(survey(frameOf(64, 64, () => random.normal())).suggestion).toBe('none-straight');
    expect(survey(field, { shape: box(0, 0, 24) }).suggestion).toBe('too-small');
    expect(survey(field, { shape: box(0, 0, 3) }).slopes).toEqual([]);
  });

  it.each(Object.keys(estimators))('works for %s, on an image and on a signal', (method) => {
    const [path] = modelFrames('fbm', { hurst: 0.5 }, [4096], 1, 8);
    expect(survey(field, { method, shape: box(0, 0, 64) }).curves).toHaveLength(4);
    const { curves, suggestion } = survey(path, { method, settings: { series: 'path' } });
    expect([curves.length, suggestion.lags[0]]).toEqual([1, 1]);
  });

  it.skipIf(!hasPublicImages)('finds no straight range in the tibia', async () => {
    const frame = await (await openImage(readFileSync(publicImage('RG3_J2KR.dcm')))).frame(0);
    expect(survey(frame, { shape: box(770, 1250, 128) }).suggestion).toBe('none-straight');
  });
});

it('sets the plain variations’ H beside a fit that allows for noise, and no other', () => {
  const frame = noisy(field, 1);
  const { plainHurst } = measure(frame, 'whittle', { noise: 'white' });
  expect(plainHurst).toBeCloseTo(measure(frame, 'variations').hurst, 12);
  expect(measure(field, 'whittle').plainHurst).toBeUndefined();
});
