import { describe, expect, it } from 'vitest';
import { parseSetting } from '#shared/parameters.ts';
import { whittleParameters } from '#shared/estimation/spectral/settings.ts';
import { deviation, mean, scoreOfMean, scoreOfShare } from '../../support/statistics.ts';
import {
  brownian,
  covers,
  drawn,
  ellipseIn,
  filtered,
  mapped,
  measure,
  noisy,
  opticalFields,
  pictureOf,
  withNoise,
} from './specimens.ts';

const whittle = (picture, settings, options) => measure(picture, 'whittle', settings, options);
const repeat = (length, draw) => Array.from({ length }, (_, seed) => draw(seed));
const IMAGE = [96, 96];

/** No bias, and an interval that matches the spread, each to 4 standard errors. */
function expectCalibrated(estimates, hurst) {
  const values = estimates.map((estimate) => estimate.hurst);
  const claimed = mean(estimates.map(({ standardError }) => standardError));
  const count = estimates.length;
  expect(scoreOfMean(values, hurst)).toBeLessThan(4);
  expect(Math.abs(Math.log(deviation(values) / claimed))).toBeLessThan(4 / Math.sqrt(2 * count));
  expect(scoreOfShare(estimates.filter((e) => covers(e, hurst)).length, count, 0.95)).toBeLessThan(
    4,
  );
}

describe("Whittle's estimate", () => {
  it.each([
    [0.1, 0.0112],
    [0.7, 0.0204],
  ])('of signals with H = %f is near the Cramér–Rao bound, %f', (hurst, bound) => {
    const estimates = repeat(150, (seed) => whittle(brownian(hurst, [1024, 1], seed)));
    expectCalibrated(estimates, hurst);
    expect(mean(estimates.map(({ standardError }) => standardError))).toBeLessThan(1.15 * bound);
    expect(estimates[0].anisotropy).toBeNull();
  });

  it.each([
    ['a square', (field) => whittle(field)],
    ['a disc', (field) => whittle(field, {}, { shape: ellipseIn(96) })],
    ['a square with holes', (field) => whittle(mapped(field, (v, x, y, n) => (n % 53 ? v : NaN)))],
    [
      'oblong pixels',
      ({ values }) =>
        whittle(
          pictureOf(96, 48, (x, y) => values[2 * y * 96 + x]),
          {},
          { spacing: [0.2, 0.1] },
        ),
    ],
  ])('is calibrated on %s, and so is its test of isotropy', (_, estimateOf) => {
    const estimates = repeat(60, (seed) => estimateOf(brownian(0.3, IMAGE, seed)));
    expectCalibrated(estimates, 0.3);
    expect(
      scoreOfMean(
        estimates.map(({ anisotropy }) => anisotropy.pValue),
        0.5,
      ),
    ).toBeLessThan(4);
  });

  it('averages the blocks of a long region', () => {
    const estimates = repeat(12, (seed) => whittle(brownian(0.6, [20_000, 1], seed)));
    expectCalibrated(estimates, 0.6);
  });

  it('reads a column as it reads a row', () => {
    const row = brownian(0.4, [500, 1], 1);
    expect(whittle({ ...row, width: 1, height: 500 }).interval).toEqual(whittle(row).interval);
  });

  it.each([
    ['a tiny unit', (value) => 1e-120 * value],
    ['a huge unit, an offset and an inverted scale', (value) => 1e120 * (1000 - value)],
    ['a steep quadratic trend', (value, x, y) => value + x * x + 3 * x * y - 5 * y],
  ])('ignores %s', (_, change) => {
    for (const size of [IMAGE, [2048, 1]]) {
      const field = noisy(brownian(0.5, size, 2), 0.5, 2);
      const [plain, changed] = [field, mapped(field, change)].map((picture) =>
        whittle(picture, { noise: 'white' }),
      );
      expect(changed.interval).toEqual(plain.interval.map((end) => expect.closeTo(end, 4)));
    }
  });

  it('ignores what lies outside the region', () => {
    const field = brownian(0.5, IMAGE, 3);
    const framed = mapped(field, (v, x, y) => (Math.hypot(x - 47.5, y - 47.5) > 48 ? 1e9 : v));
    const [inField, inFrame] = [field, framed].map((p) => whittle(p, {}, { shape: ellipseIn(96) }));
    expect(inFrame.hurst).toBe(inField.hurst);
  });

  it.each([
    ['operator-scaling', { hurst: 0.6, alpha: [5 / 6, 1] }],
    ['anisotropic', { hurst: 0.5, halfWidth: 60 }],
    ['anisotropic', { hurst: 0.5, halfWidth: 80, angle: 45 }],
  ])('finds that %s fields with %j are not isotropic', (model, settings) => {
    expect(whittle(drawn(model, settings, IMAGE, 1)).anisotropy.pValue).toBeLessThan(1e-4);
  });
});

describe('the fit with a detector', () => {
  const SIZE = [128, 128];
  const expectDetector = (estimates, name, expected) =>
    expect(
      scoreOfMean(
        estimates.map(({ detector }) => detector[name]),
        expected,
      ),
    ).toBeLessThan(4);

  it('recovers H and white noise, and draws both on the spectrum', () => {
    const estimates = repeat(40, (seed) =>
      whittle(
        withNoise(brownian(0.5, SIZE, seed), 0.1, seed),
        { noise: 'white' },
        { spacing: [2, 2] },
      ),
    );
    expectCalibrated(estimates, 0.5);
    expectDetector(estimates, 'noise', 0.1);
    const [{ spectrum, detector, hurst }] = estimates;
    expect(spectrum).toMatchObject({ unit: 'mm', exponent: 2 * hurst + 2 });
    // White noise has a density of its variance times the pixel's area.
    const { frequency, measured, fitted, noise } = spectrum.points.at(-5);
    expect(frequency).toBeGreaterThan(0.2);
    expect(noise / (4 * detector.noise ** 2)).toBeCloseTo(1, 1);
    expect(measured / fitted).toBeCloseTo(1, 0.5);
  });

  const digital = (seed) => filtered(brownian(0.3, SIZE, seed), 1);
  it.each([
    ['digital', 'auto', digital],
    ['digital', 1, digital],
    ['optical', 'auto', opticalFields(0.3, 128, 1)],
  ])('recovers H under %s blur set to %s', (_, blur, draw) => {
    const estimates = repeat(16, (seed) =>
      whittle(noisy(draw(seed), 0.1, seed), { noise: 'white', blur }),
    );
    expectCalibrated(estimates, 0.3);
    // The two laws of blur are hard to tell apart, and the wrong one moves the width by some 3%.
    expect(mean(estimates.map(({ detector }) => detector.blur))).toBeCloseTo(1, 1);
    expect(estimates[0].detector.blurFitted).toBe(blur === 'auto');
  });

  it('is not misled by strong blur with no noise, whose high frequencies are all leakage', () => {
    const estimates = repeat(12, (seed) =>
      whittle(filtered(brownian(0.5, SIZE, seed), 2), { blur: 2 }),
    );
    expectCalibrated(estimates, 0.5);
  });

  it('recovers blurred noise and its own blur', () => {
    const estimates = repeat(12, (seed) => {
      const { values } = filtered(
        withNoise(
          pictureOf(...SIZE, () => 0),
          1,
          seed,
        ),
        1,
      );
      return whittle(
        mapped(brownian(0.5, SIZE, seed), (v, x, y, n) => v + values[n]),
        { noise: 'blurred' },
      );
    });
    expect(
      scoreOfMean(
        estimates.map(({ hurst }) => hurst),
        0.5,
      ),
    ).toBeLessThan(4);
    expectDetector(estimates, 'noiseBlur', 1);
    // A Gaussian filter leaves white noise 1/(4πσ²) of its variance.
    expectDetector(estimates, 'blurredNoise', 1 / Math.sqrt(4 * Math.PI));
  });

  it('takes its blur as a word or as one number', () => {
    const read = (text) => parseSetting(whittleParameters.blur.control, text);
    expect(['Auto', '1.5', '1, 2', 'much'].map(read)).toEqual(['auto', 1.5, null, null]);
    expect(() => whittle(brownian(0.5, IMAGE, 1), { blur: -1 })).toThrow(/Blur: .* 0 to 10/);
  });
});
