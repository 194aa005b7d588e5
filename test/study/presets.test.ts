import { errorFunction } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { poissonConstant } from '#shared/models/poisson.ts';
import { sum } from '#shared/numerics/regression.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { studyPresets } from '#shared/study/presets.ts';
import { skellamDistance } from '#shared/study/skellam.ts';
import { imageBackground, whiteNoise } from '#shared/study/spots/backgrounds.ts';
import { brownianVariance, withSpot } from '#shared/study/spots/disc-and-ring.ts';
import { expectFigure, expectWithin, reportFor } from './run.ts';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const preset = (name, changes) => ({ ...studyPresets[name].plan, ...changes });

describe('Poisson against Brownian', () => {
  /** The standard deviation of ½·ln(V(u)/V(1))/ln u over n steps, to first order. */
  function spreadByTheory(model, hurst, u, n) {
    const v = (lag) => Math.abs(lag) ** (2 * hurst);
    const correlation = (a, b, k) =>
      (v(k + b) + v(k - a) - v(k) - v(k + b - a)) / 2 / Math.sqrt(v(a) * v(b));
    const squares = (a, b) => sum(range(-n, n).map((k) => correlation(a, b, k) ** 2));
    const gaussian = (2 * (squares(1, 1) + squares(u, u) - 2 * squares(1, u))) / n;
    // Each end of a ball over m points adds min(lag, m) to a sum of squares. One or both are in sight.
    const pull = (m) => (Math.min(u, m) / v(u) - 1) ** 2;
    const short = range(1, n).map(
      (m) => (v(m) - (v(m + 1) + v(m - 1)) / 2) * (4 * n - 2 * m) * pull(m),
    );
    const long = (v(n + 1) - v(n)) * n * pull(n);
    const jumps = (sum(short) + long) / n ** 2 / (poissonConstant(1, hurst) / v(n));
    return Math.sqrt(gaussian + (model === 'poisson' ? jumps : 0)) / (2 * Math.log(u));
  }

  it('has no bias, and a Poisson spread that grows with H as theory says', () => {
    const sweep = [{ name: 'hurst', values: [0.1, 0.4] }];
    const { rows } = reportFor(preset('poisson-brownian', { sweep }));
    for (const row of rows) {
      expectFigure(row, 'bias', 0);
      expectFigure(
        row,
        'spread',
        spreadByTheory(row.model, row.hurst, Number(row.estimator.at(-1)), 2048),
      );
    }
    const [poissonLow, poissonHigh, brownianLow, brownianHigh, ...wider] = rows;
    const expectBelow = (a, b) =>
      expect(b.spread - a.spread).toBeGreaterThan(3 * Math.hypot(a.spread_se, b.spread_se));
    expectBelow(poissonLow, poissonHigh);
    expectBelow(brownianHigh, poissonHigh);
    expectBelow(wider[0], poissonLow);
    expectBelow(wider[2], brownianLow);
  });
});

describe('the Gaussian limit', () => {
  it.each([0.2, 3, 60])('takes the widest gap of Skellam’s law with variance %d', (variance) => {
    const counts = [Math.exp(-variance / 2)];
    for (const n of range(1, 150)) counts.push((counts[n - 1] * variance) / 2 / n);
    let below = 0;
    const gaps = range(-60, 60).map((k) => {
      below += sum(counts.map((chance, n) => chance * (counts[n + k] ?? 0)));
      return Math.abs(below - (1 + errorFunction(k / Math.sqrt(2 * variance))) / 2);
    });
    expect(skellamDistance(variance)).toBeCloseTo(Math.max(...gaps), 6);
  });

  it('nears the normal law as theory says, with the same variogram throughout', () => {
    const settings = { size: 32, intensity: [0.1, 1, 10] };
    const { rows } = reportFor(preset('gaussian-limit', { settings, repeats: 60 }));
    for (const row of rows) {
      expectFigure(row, 'distance', row.distance_theory);
      expectFigure(row, 'variance_ratio', 1);
    }
    expect(rows[2].distance).toBeLessThan(rows[0].distance / 5);
  });
});

it('above H = ¾ first-order variations slow down, and second-order ones do not', () => {
  const [, hursts] = studyPresets['three-quarters'].plan.sweep;
  const sweep = [{ name: 'size', values: [256, 8192] }, hursts];
  const { slopes } = reportFor(preset('three-quarters', { sweep, repeats: 80 }));
  expect(slopes.map(({ theory }) => theory)).toEqual([-0.5, -0.2, -0.5, -0.5]);
  for (const { slope, error, theory, label } of slopes) expectWithin(slope, theory, error, label);
  expect(slopes[1].slope + 0.5).toBeGreaterThan(4 * slopes[1].error);
});

describe('spot detectability', () => {
  const settings = { size: 64, radii: [5, 8, 12] };

  it('needs a contrast that grows as radius^H, and falls as 1/radius in white noise', () => {
    const { rows, slopes } = reportFor(preset('spots', { settings, repeats: 60 }));
    for (const row of rows) expectFigure(row, 'contrast', row.contrast_theory);
    expect(slopes.map(({ theory }) => theory)).toEqual([-1, 0.3, 0.7]);
    for (const { slope, error, theory, label } of slopes) expectWithin(slope, theory, error, label);
  });

  it('has the variance that a sum over all pairs of pixels gives', () => {
    const pixels = range(-5, 5).flatMap((x) => range(-5, 5).map((y) => [x, y, x * x + y * y]));
    const [disc, ring] = [
      pixels.filter((p) => p[2] <= 9),
      pixels.filter((p) => p[2] > 9 && p[2] <= 18),
    ];
    const mean = (a, b) =>
      sum(a.flatMap((p) => b.map((q) => Math.hypot(p[0] - q[0], p[1] - q[1]) ** 0.6))) /
      (a.length * b.length);
    expect(brownianVariance(3, 0.3)).toBeCloseTo(
      mean(disc, ring) - (mean(disc, disc) + mean(ring, ring)) / 2,
      10,
    );
  });

  it('measures an image once, in its own standard deviations, and says what is amiss', () => {
    const image = { id: null, name: 'a.png', frame: 0, box: null };
    const plan = preset('spots', { settings: { ...settings, radii: [2, 12] }, image, repeats: 2 });
    const values = whiteNoise(200, 1).values.map((value) => 900 + 40 * value);
    const frame = greyFrame({ width: 200, height: 200 }, values);
    const { rows, warnings } = reportFor(plan, imageBackground(frame, null, 200));
    expect(rows[6]).toMatchObject({ background: 'a.png', fields: 1, contrast_se: null });
    // It holds about 1,600 discs with their rings side by side.
    expectWithin(rows[6].contrast / rows[0].contrast_theory, 1, 1 / Math.sqrt(2 * 1600));
    expect(warnings).toEqual([]);

    values.fill(0, 0, 200 * 16);
    const strip = imageBackground(frame, { x: 0, y: 0, width: 200, height: 32 }, 200);
    expect(reportFor(plan, strip).warnings).toEqual([
      expect.stringMatching(/^a.png: .*flat background/),
      expect.stringMatching(/^a.png: .*no room for a spot of radius 12/),
    ]);
  });

  it('adds a disc at the centre', () => {
    const spotted = withSpot(new Float32Array(15), [5, 3], { radius: 1, contrast: 2 });
    expect(spotted.join('')).toBe('00200' + '02220' + '00200');
  });
});
