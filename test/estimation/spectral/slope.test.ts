import { describe, expect, it } from 'vitest';
import { deviation, mean, scoreOfMean } from '../../support/statistics.ts';
import { brownian, codesOf, measure, pictureOf, withNoise } from './specimens.ts';

const slope = (picture, settings, options) => measure(picture, 'spectrum', settings, options);

describe('the spectral slope', () => {
  it.each([
    [[96, 96], 2],
    [[1024, 1], 1],
  ])('on %j has no bias from aliasing, and an honest error', (size, axes) => {
    const [hurst, length] = [0.2, 80];
    const estimates = Array.from({ length }, (_, seed) => slope(brownian(hurst, size, seed)));
    const values = estimates.map((estimate) => estimate.hurst);
    const claimed = mean(estimates.map(({ standardError }) => standardError));
    expect(scoreOfMean(values, hurst)).toBeLessThan(4);
    expect(Math.abs(Math.log(deviation(values) / claimed))).toBeLessThan(4 / Math.sqrt(2 * length));
    const raw = estimates.map(({ spectrum }) => spectrum.rawExponent);
    expect(mean(raw)).toBeLessThan(2 * hurst + axes - (4 * deviation(raw)) / Math.sqrt(length));
    expect(estimates[0].spectrum.exponent).toBe(2 * values[0] + axes);
  });

  it('is 0 for white noise when aliasing is ignored, and no answer when it is not', () => {
    const noise = (seed) =>
      withNoise(
        pictureOf(96, 96, () => 0),
        1,
        seed,
      );
    const spectra = Array.from({ length: 30 }, (_, n) => slope(noise(n), { aliasing: 'ignored' }));
    expect(
      scoreOfMean(
        spectra.map(({ spectrum }) => spectrum.exponent),
        0,
      ),
    ).toBeLessThan(4);
    expect(codesOf(spectra[0])).toContain('out-of-range');
    expect(slope(noise(0)).confident).toBe(false);
  });

  const field = brownian(0.5, [256, 256], 1);
  const inMm = { spacing: [0.1, 0.1] };

  it('fits only the band, which is in cycles per mm where there is a spacing', () => {
    const { spectrum, scales, hurst } = slope(field, { band: [0.15, 1] }, inMm);
    const fitted = spectrum.points.filter((point) => point.fitted !== null);
    expect(fitted[0].frequency).toBeGreaterThanOrEqual(0.15);
    expect(fitted.at(-1).frequency).toBeLessThanOrEqual(1);
    expect(scales).toEqual({ from: expect.closeTo(1, 1), to: expect.closeTo(6.5, 0), unit: 'mm' });
    expect(slope(field, { band: [0.015, 0.1] }).hurst).toBeCloseTo(hurst, 6);
  });

  it('says when the band is cut, and refuses one that is empty or backwards', () => {
    expect(codesOf(slope(field, { band: [0.15, 1] }))).toEqual(['band-cut']);
    expect(() => slope(field, { band: [6, 9] }, inMm)).toThrow(/0.078 to 5 cycles per mm/);
    expect(() => slope(field, { band: [1, 0.15] })).toThrow(/Band: .* the lower first/);
  });
});
