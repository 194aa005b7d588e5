import { describe, expect, it } from 'vitest';
import { logVariationCovariance } from '#shared/estimation/variations/covariance.ts';
import { brownianFrames, estimateOf } from '../support/fields.ts';
import { scoreOfMean, scoreOfShare } from '../support/statistics.ts';

/** 2·Σρ²/(N_a·N_b) over every pair of positions of two filters. */
function plainCovariance(a, b, side, aspect, hurst) {
  const positions = ({ taps, dx, dy }) =>
    Array.from({ length: side ** 2 }, (_, n) =>
      taps.map((tap, k) => ({ tap, x: (n % side) + k * dx, y: Math.floor(n / side) + k * dy })),
    ).filter((points) => points.every(({ x, y }) => x >= 0 && x < side && y < side));
  const covariance = (first, second) => {
    let total = 0;
    for (const p of first) {
      for (const q of second) {
        total -= 0.5 * p.tap * q.tap * ((p.x - q.x) ** 2 + (aspect * (p.y - q.y)) ** 2) ** hurst;
      }
    }
    return total;
  };
  const [inA, inB] = [positions(a), positions(b)];
  let squares = 0;
  for (const first of inA) for (const second of inB) squares += covariance(first, second) ** 2;
  const variances = covariance(inA[0], inA[0]) * covariance(inB[0], inB[0]);
  const counts = [inA.length, inB.length];
  return { counts, value: (2 * squares) / (variances * inA.length * inB.length) };
}

describe('the covariance of log-variations', () => {
  it.each([
    [[1, -2, 1], 0.2, 1],
    [[1, -2, 1], 0.9, 1],
    [[1, -2, 1], 0.6, 1.5],
    [[-1, 1], 0.3, 1],
    [[-1, 1], 0.7, 1],
  ])('of %j at H = %f and aspect %f is within 3%% of the whole sum', (taps, hurst, aspect) => {
    const side = 26;
    const probes = [
      { taps, dx: 1, dy: 0 },
      { taps, dx: -3, dy: 3 },
    ];
    const plain = (i, j) => plainCovariance(probes[i], probes[j], side, aspect, hurst);
    const [first, cross, second] = [plain(0, 0), plain(0, 1), plain(1, 1)];
    const readings = probes.map((probe, i) => ({ ...probe, count: cross.counts[i] }));
    const matrix = logVariationCovariance(readings, { width: side, height: side }, aspect, hurst);
    const scale = Math.sqrt(first.value * second.value);
    expect(Math.abs(matrix[0][0] / first.value - 1)).toBeLessThan(0.03);
    expect(Math.abs(matrix[1][1] / second.value - 1)).toBeLessThan(0.03);
    expect(Math.abs(matrix[0][1] - cross.value) / scale).toBeLessThan(0.03);
  });
});

describe.each([
  [0.1, {}],
  [0.5, {}],
  [0.9, {}],
  [0.3, { shape: { kind: 'ellipse', x: 0, y: 0, width: 96, height: 80 } }],
  [0.3, { settings: { order: 1, lags: [1, 2] } }],
  [0.7, { settings: { filter: 'daubechies4' } }],
])('on exact fields with H = %f and %j', (hurst, options) => {
  const RUNS = 300;
  const estimates = brownianFrames(hurst, 96, RUNS, 1).map((frame) => estimateOf(frame, options));

  it('the mean is within 4 standard errors of H', () => {
    const values = estimates.map((estimate) => estimate.hurst);
    expect(scoreOfMean(values, hurst)).toBeLessThan(4);
  });

  it('coverage is within 4 standard errors of 95%, pooled and by direction', () => {
    for (const pick of [(e) => e, (e) => e.directions[0], (e) => e.directions[1]]) {
      const covering = estimates
        .map(pick)
        .filter((e) => e.interval[0] <= hurst && hurst <= e.interval[1]);
      expect(scoreOfShare(covering.length, RUNS, 0.95)).toBeLessThan(4);
    }
  });

  it('false warnings are within 4 standard errors of 1%', () => {
    const warned = estimates.filter(({ warnings }) => warnings.length > 0);
    expect(scoreOfShare(warned.length, RUNS, 0.01)).toBeLessThan(4);
  });
});
