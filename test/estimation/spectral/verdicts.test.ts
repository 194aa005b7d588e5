import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { HurstError } from '#shared/errors.ts';
import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { estimateSchema } from '#shared/estimation/estimate.ts';
import { hasPublicImages, publicImage } from '../../support/public-images.ts';
import {
  brownian,
  codesOf,
  filtered,
  mapped,
  measure,
  noisy,
  pictureOf,
  withNoise,
} from './specimens.ts';

const whittle = (picture, settings) => measure(picture, 'whittle', settings);
const field = brownian(0.5, [128, 128], 1);

describe("Whittle's checks", () => {
  it('pass an exact field', () => {
    const estimate = whittle(field);
    expect(estimate).toMatchObject({ confident: true, warnings: [] });
    expect(estimate.tiles).toBeUndefined();
  });

  it('take the interval from tiles when noise is left out of the model', () => {
    const { tiles, warnings } = whittle(noisy(field, 1, 1));
    expect(tiles).toBe(16);
    expect(warnings.at(-1)).toEqual({
      code: 'tile-interval',
      message: expect.stringMatching(/departs from the fitted curve.* 16 tiles/),
    });
    expect(warnings[0].message).toContain('Try the fit with noise');
  });

  it('widen the interval when the roughness is uneven', () => {
    const estimate = whittle(mapped(field, (value, x) => value * Math.exp(x / 50)));
    expect(estimate.warnings.at(-1).message).toContain('uneven');
    expect(estimate.standardError).toBeGreaterThan(whittle(field).standardError);
  });

  it('say so when the model fails and there is no room for tiles', () => {
    const small = mapped(brownian(0.5, [48, 48], 1), (value, x) => value * Math.exp(x / 15));
    expect(codesOf(whittle(small))).toContain('poor-fit');
  });

  const white = withNoise(
    pictureOf(128, 128, () => 0),
    1,
    1,
  );
  it.each([
    ['blur that is not allowed for', filtered(field, 1), {}, 'on-bound'],
    ['white noise', white, { noise: 'white' }, 'not-separable'],
    ['blurred noise', filtered(white, 1), { noise: 'blurred' }, 'not-separable'],
  ])('give no answer, and the whole range, for %s', (_, picture, settings, code) => {
    const estimate = whittle(picture, settings);
    expect(estimate).toMatchObject({ confident: false, interval: [0, 1] });
    expect(codesOf(estimate)).toEqual([code]);
  });

  it('give no answer where one hot pixel makes the spectrum', () => {
    const estimate = whittle(mapped(field, (value, x, y) => (x === 60 && y === 50 ? 30 : value)));
    expect(estimate.confident).toBe(false);
    expect(codesOf(estimate)).toContain('outliers');
  });
});

describe.each(['whittle', 'spectrum'])('the method %s', (method) => {
  it.each([
    ['a ramp', pictureOf(64, 64, (x, y) => 0.1 * x + 0.3 * y), 'region-constant'],
    ['a parabola', pictureOf(640, 1, (x) => 0.1 * x * x), 'region-constant'],
    ['a thin strip', brownian(0.5, [200, 3], 1), 'region-too-small'],
    ['a short signal', brownian(0.5, [31, 1], 1), 'region-too-small'],
    ['every other pixel', mapped(field, (v, x, y) => ((x + y) % 2 ? v : NaN)), 'region-too-small'],
  ])('refuses %s', (_, picture, code) => {
    expect(() => measure(picture, method)).toThrow(expect.objectContaining({ code }));
  });

  it('gives any picture a finite result inside its interval, or a refusal', () => {
    const textures = [
      (value) => value,
      (value) => Math.round(4 * value),
      (value, x) => Math.sin(x),
      (value, x, y) => (x + y) % 2,
      (value, x, y, n) => (n % 17 ? value : NaN),
      (value, x, y, n) => Number(n === 200),
    ];
    const settings = fc.record(
      method === 'whittle'
        ? {
            noise: fc.constantFrom('none', 'white', 'blurred'),
            blur: fc.constantFrom('none', 'auto', 0, 0.01, 1, 10),
          }
        : { aliasing: fc.constantFrom('corrected', 'ignored') },
    );
    const size = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.constantFrom(1, 7, 20, 45));
    const holds = fc.property(
      size,
      fc.constantFrom(...textures),
      settings,
      (sides, texture, set) => {
        const picture = pictureOf(...sides, (x, y, n) =>
          texture(field.values[128 * y + x], x, y, n),
        );
        try {
          const { hurst, interval } = estimateSchema.parse(measure(picture, method, set));
          return interval[0] <= hurst && hurst <= interval[1];
        } catch (error) {
          if (error instanceof HurstError) return true;
          throw error;
        }
      },
    );
    fc.assert(holds, { seed: 1, numRuns: 80 });
  });
});

describe.skipIf(!hasPublicImages)('on the public images', () => {
  async function fitsOf(file, [x, y, side], choices) {
    const image = await openImage(readFileSync(publicImage(file)));
    const frame = await image.frame(0);
    const shape = { kind: 'rectangle', x, y, width: side, height: side };
    return choices.map((settings) =>
      estimateRegion(frame, image.header, { shape, frame: 0, method: 'whittle', settings }),
    );
  }

  it('noise hides much of the smoothness of breast tissue', async () => {
    const choices = [{}, { noise: 'white' }];
    const [plain, aware] = await fitsOf('mammo_nyu16_1_R_CC.png', [1850, 1500, 512], choices);
    expect(plain.interval[1]).toBeLessThan(0.33);
    expect(aware).toMatchObject({ hurst: expect.closeTo(0.46, 1.5), confident: true, tiles: 16 });
  });

  it('the tibia has no single H', async () => {
    const choices = [{}, { noise: 'white', blur: 'auto' }, { noise: 'blurred' }];
    const fits = await fitsOf('RG3_J2KR.dcm', [770, 1250, 128], choices);
    expect(fits.map(({ confident }) => confident)).toEqual([false, false, false]);
  });
});
