import { describe, expect, it } from 'vitest';
import { deviation, mean, scoreOfMean } from '../../support/statistics.ts';
import { brownian, codesOf, mapped, measure, noisy, pictureOf, stepSize } from './specimens.ts';

const fitIn = (band, picture, mm = 1, noise = 'none') =>
  measure(picture, 'whittle', { noise, band }, { spacing: [mm, mm] });

describe("Whittle's fit in a band", () => {
  const fields = Array.from({ length: 24 }, (_, seed) => brownian(0.4, [128, 128], seed));
  const [field] = fields;

  it('has no bias, and the spread that it claims, on two detectors that see the same scales', () => {
    const coarse = ({ values }) => pictureOf(64, 64, (x, y) => values[2 * (y * 128 + x)]);
    for (const fitOf of [(f) => fitIn([1, 4], f, 0.05), (f) => fitIn([1, 4], coarse(f), 0.1)]) {
      const fits = fields.map(fitOf);
      const values = fits.map(({ hurst }) => hurst);
      const claimed = mean(fits.map(({ standardError }) => standardError));
      expect(scoreOfMean(values, 0.4)).toBeLessThan(4);
      expect(Math.abs(Math.log(deviation(values) / claimed))).toBeLessThan(4 / Math.sqrt(2 * 24));
      const [from, to] = [0.25, 1].map((mm) => expect.closeTo(mm, 1));
      expect(fits[0].scales).toEqual({ from, to, unit: 'mm' });
    }
  });

  it.each(['none', 'white'])('ignores waves on either side of it, with noise %s', (noise) => {
    const plain = noise === 'none' ? field : noisy(field, 0.5, 1);
    const step = stepSize(plain);
    const waves = (x, y) => 3 * Math.sin(0.11 * x + 0.07 * y) + 0.3 * Math.sin(2.6 * x + 1.9 * y);
    const striped = mapped(plain, (v, x, y) => v + step * waves(x, y));
    const shift = (band) => {
      const [before, after] = [plain, striped].map((picture) => fitIn(band, picture, 1, noise));
      return Math.abs(after.hurst - before.hurst) / before.standardError;
    };
    expect(shift([0.06, 0.4])).toBeLessThan(0.4);
    expect(shift('auto')).toBeGreaterThan(2);
  });

  it('draws the whole spectrum, and the fit within the band alone', () => {
    const { points } = fitIn([0.1, 0.2], field).spectrum;
    const inside = points.map(({ frequency }) => frequency >= 0.1 && frequency <= 0.2);
    expect(points.map(({ fitted }) => fitted !== null)).toEqual(inside);
    expect([inside[0], inside.includes(true), inside.at(-1)]).toEqual([false, true, false]);
  });

  it('says when the region holds only a part of the band, or too little', () => {
    expect(codesOf(fitIn([0.05, 2], field))).toEqual(['band-cut']);
    expect(() => fitIn([1, 2], field)).toThrow(/Band: it holds too few/);
    expect(() => fitIn([0.1, 0.14], brownian(0.4, [1024, 1], 1))).toThrow(/Band: it holds too few/);
  });
});
