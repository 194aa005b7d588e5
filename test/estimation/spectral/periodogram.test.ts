import { describe, expect, it } from 'vitest';
import { cutPatch } from '#shared/estimation/patch.ts';
import { boundedStep } from '#shared/estimation/spectral/likelihood/bounded-step.ts';
import { densityOf } from '#shared/estimation/spectral/model/density.ts';
import { expectationOf } from '#shared/estimation/spectral/model/expectation.ts';
import { fieldMixtures, noiseMixture } from '#shared/estimation/spectral/model/mixture.ts';
import { periodogramOf } from '#shared/estimation/spectral/periodogram/periodogram.ts';
import { addPower, powerSize } from '#shared/estimation/spectral/periodogram/transform.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { scoreOfMean } from '../../support/statistics.ts';
import { brownian, mapped } from './specimens.ts';

function periodogramFrom({ values, ...size }, pitch = { x: 1, y: 1 }) {
  const patch = cutPatch(greyFrame(size, values), null);
  return periodogramOf(patch, { ...pitch, unit: 'px' }, { taper: 0.05, growth: 0.3 }, () => {});
}

describe('the periodogram', () => {
  it('is the squared transform, for an odd height and padding', () => {
    const picture = brownian(0.5, [11, 7], 1);
    const padded = { width: 12, height: 8 };
    const power = new Float64Array(powerSize(padded));
    addPower(picture.values, picture, padded, power);
    power.forEach((term, n) => {
      const phase = (x, y) => 2 * Math.PI * ((x * (n >> 3)) / 12 + (y * (n % 8)) / 8);
      const [re, im] = [Math.cos, Math.sin].map((wave) =>
        mapped(picture, (v, x, y) => v * wave(phase(x, y))).values.reduce((a, b) => a + b),
      );
      expect(term).toBeCloseTo(re ** 2 + im ** 2, 9);
    });
  });

  it.each([
    ['a rectangle', [40, 30], () => true],
    ['a slanted strip with a hole', [40, 40], (x, y) => Math.abs(x - y) < 9 && x + y !== 40],
    ['a signal with gaps', [300, 1], (x) => x % 70 > 2],
  ])('has the exact mean on %s, to 4.5 standard errors', (_, size, inside) => {
    const hurst = 0.25;
    const draws = Array.from({ length: 400 }, (_, seed) =>
      periodogramFrom(mapped(brownian(hurst, size, seed), (v, x, y) => (inside(x, y) ? v : NaN))),
    );
    const [first] = draws;
    const expected = expectationOf(first, [fieldMixtures(first, 0, 'digital')(hurst)]);
    // ∫ (1 − exp(−h²/4t))·t^(H−1) dt = Γ(1 − H)/H · (h/2)^2H, summed in steps of 0.75.
    const variogram = ((2 * 1.2254167) / hurst / 0.75) * 2 ** (-2 * hurst);
    const scale = (size[0] - 1) ** (-2 * hurst) / variogram;
    const cells = [...first.cycles.keys()].filter((n) => first.cycles[n] > 3);
    const scores = ['power', 'skew'].flatMap((part) =>
      cells
        .filter((n) => first[part][n] !== 0)
        .map((n) => {
          const values = draws.map((draw) => draw[part][n] * draw.deviation ** 2);
          return scoreOfMean(values, scale * expected[part][n]);
        }),
    );
    expect(Math.max(...scores)).toBeLessThan(4.5);
  });
});

describe('the spectral density', () => {
  const [hurst, blur] = [0.7, 0.6];
  const cells = periodogramFrom(brownian(0.5, [66, 66], 1), { x: 2, y: 1 });

  /** The sum over aliases of a function of the frequency, in radians per pixel along each axis. */
  function aliased(n, reach, term) {
    const columns = cells.x.centres.length;
    const [wx, wy] = [cells.x.centres[n % columns], cells.y.centres[Math.floor(n / columns)]];
    let total = 0;
    for (let i = -reach; i <= reach; i++) {
      for (let j = -reach; j <= reach; j++)
        total += term(wx + 2 * Math.PI * i, wy + 2 * Math.PI * j);
    }
    return total;
  }
  const field = (wx, wy) => ((wx / 2) ** 2 + wy ** 2) ** (-hurst - 1);
  const gaussian = (share) => (wx, wy) => Math.exp(-share * blur ** 2 * (wx ** 2 + wy ** 2));
  const filterGain = (n) => aliased(n, 2, gaussian(0.5)) ** 2;

  it.each([
    ['optical', (n) => aliased(n, 2, (...w) => field(...w) * gaussian(1)(...w))],
    ['digital', (n) => aliased(n, 40, field) * filterGain(n)],
  ])('under %s blur, with oblong pixels, is the sum over aliases', (law, direct) => {
    const mixture = fieldMixtures(cells, blur, law)(hurst);
    const density = densityOf(cells, mixture)(mixture.weights);
    const ratios = [...density.keys()]
      .filter((n) => n % 5 === 2)
      .map((n) => density[n] / cells.gains[n] / direct(n));
    expect(Math.max(...ratios) / Math.min(...ratios)).toBeLessThan(1.005);
  });

  it.each(['optical', 'digital'])('of noise under %s blur has a variance of 1', (law) => {
    const fine = { ...cells, gains: cells.gains.map(() => 1) };
    const mixture = noiseMixture(2, blur, law);
    const density = densityOf(fine, mixture)(mixture.weights);
    const total = density.reduce((sum, value, n) => sum + value * cells.sizes[n], 0);
    expect(total / 64 ** 2).toBeCloseTo(1, 1.7);
  });
});

describe('a bounded step', () => {
  const quadratic = {
    matrix: [
      [2, 1],
      [1, 2],
    ],
    vector: [0, 3],
  };

  it.each([
    ['inside the box', [-5, -5], [5, 5], [-1, 2]],
    ['on a face', [0, 0], [5, 5], [0, 1.5]],
    ['in a corner', [-0.25, 0], [5, 1], [-0.25, 1]],
  ])('finds the least point %s', (_, lower, upper, least) => {
    expect(boundedStep(quadratic, lower, upper)).toEqual(least.map((x) => expect.closeTo(x, 8)));
  });
});
