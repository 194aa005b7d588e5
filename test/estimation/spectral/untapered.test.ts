import { describe, expect, it } from 'vitest';
import { innovationsOf } from '#shared/estimation/spectral/model/innovations.ts';
import { fieldMixtures } from '#shared/estimation/spectral/model/mixture.ts';
import { cosineTerms, wavesOf } from '#shared/estimation/spectral/periodogram/cosines.ts';
import { mean, scoreOfMean } from '../../support/statistics.ts';
import { brownian, mapped, measure, noisy, stepSize } from './specimens.ts';

describe('the lowest cosine terms', () => {
  const [width, height, hurst] = [25, 20, 0.75];
  const waves = [wavesOf(width, 7, 4), wavesOf(height, 6, 4)];
  const termsOf = (picture) => cosineTerms(picture, { left: 0, top: 0, width, height }, waves, 1);
  const cells = { x: { side: width }, y: { side: height }, axes: 2, stretch: 1 };
  const mixture = fieldMixtures(cells, 0, 'digital')(hurst);

  it('are the sums of the picture times the waves, for an odd side and an even one', () => {
    const picture = brownian(hurst, [width, height], 1);
    const [across, down] = waves.map(({ shapes }) => shapes);
    termsOf(picture).forEach((term, n) => {
      const { values } = mapped(picture, (v, x, y) => v * across[n % 7][x] * down[(n / 7) | 0][y]);
      expect(term).toBeCloseTo(mean(values) * values.length, 10);
    });
  });

  it('leave innovations whose squares total as χ² does, to 4 standard errors', () => {
    // ∫ (1 − exp(−h²/4t))·t^(H−1) dt = Γ(1 − H)/H · (h/2)^2H, summed in steps of 0.75.
    const variogram = ((2 * 3.6256099) / hurst / 0.75) * 2 ** (-2 * hurst);
    const scale = (width - 1) ** (-2 * hurst) / variogram;
    const scaled = { ...mixture, weights: mixture.weights.map((weight) => scale * weight) };
    const totals = Array.from({ length: 400 }, (_, seed) => {
      const terms = termsOf(brownian(hurst, [width, height], seed));
      return innovationsOf([terms], waves, [scaled])(5).reduce(
        (sum, { squares }) => sum + squares,
        0,
      );
    });
    const freedom = 7 * 6 - (5 * 6) / 2;
    const squares = totals.map((total) => (total - freedom) ** 2);
    expect(scoreOfMean(totals, freedom)).toBeLessThan(4);
    expect(scoreOfMean(squares, 2 * freedom)).toBeLessThan(4);
  });

  it('narrow the interval of a noisy rectangle, which one missing pixel rules out', () => {
    const gains = Array.from({ length: 8 }, (_, seed) => {
      const whole = noisy(brownian(0.5, [96, 96], seed), 2, seed);
      const [untapered, tapered] = [whole, mapped(whole, (v, x, y, n) => (n === 97 ? NaN : v))].map(
        (picture) => measure(picture, 'whittle', { noise: 'white' }).standardError,
      );
      return untapered / tapered;
    });
    expect(mean(gains)).toBeLessThan(0.95);
  });

  it('withstand strong shading', () => {
    const field = noisy(brownian(0.3, [96, 96], 1), 1, 1);
    const height = 60 * stepSize(field);
    const shaded = mapped(
      field,
      (v, x, y) => v + height * Math.exp(-((x - 22) ** 2 + (y - 38) ** 2) / 2800),
    );
    const { hurst, standardError } = measure(shaded, 'whittle', { noise: 'white' });
    expect(Math.abs(hurst - 0.3)).toBeLessThan(3 * standardError);
  });

  it('leave out weak shading, which would raise H', () => {
    const bump = (x, y) => 9 * Math.exp(-((x - 58) ** 2 + (y - 43) ** 2) / 740);
    const shifts = Array.from({ length: 10 }, (_, seed) => {
      const field = noisy(brownian(0.2, [96, 96], seed), 1, seed);
      const step = stepSize(field);
      const [plain, shaded] = [field, mapped(field, (v, x, y) => v + step * bump(x, y))].map(
        (picture) => measure(picture, 'whittle', { noise: 'white' }),
      );
      return (shaded.hurst - plain.hurst) / plain.standardError;
    });
    // A bias of 0.4 standard errors takes coverage down to 93%.
    expect(Math.abs(mean(shifts))).toBeLessThan(0.4);
  });

  it('are pooled over the blocks of a long region', () => {
    const estimates = Array.from({ length: 3 }, (_, seed) =>
      measure(noisy(brownian(0.4, [660, 40], seed), 1, seed), 'whittle', { noise: 'white' }),
    );
    for (const { hurst, standardError } of estimates) {
      expect(Math.abs(hurst - 0.4)).toBeLessThan(4 * standardError);
    }
  });
});
