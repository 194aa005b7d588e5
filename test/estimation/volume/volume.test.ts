import { expect, test } from 'vitest';
import { volumeCovariance } from '#shared/estimation/volume/covariance.ts';
import { brownianFrames, frameOf } from '../../support/fields.ts';
import { deviation, scoreOfMean } from '../../support/statistics.ts';
import { brownianVolumes, volumeEstimate } from './volumes.ts';

const TAPS = [1, -2, 1];
const [VOLUME] = brownianVolumes(0.4, [20, 18, 16], 1, 1);

const pointsIn = ([width, height, depth]) =>
  Array.from({ length: width * height * depth }, (_, n) => [
    n % width,
    Math.floor(n / width) % height,
    Math.floor(n / width / height),
  ]);
const tapsAt = (point, { axis, lag }) =>
  TAPS.map((_, k) => point.with(axis, point[axis] + k * lag));

test('each variation is the plain mean over the finite voxels of the region', () => {
  const frames = VOLUME.with(5, { ...VOLUME[5], samples: VOLUME[5].samples.with(130, NaN) });
  const shape = { kind: 'rectangle', x: 2, y: 1, width: 15, height: 12 };
  const valueAt = ([x, y, z]) =>
    x < 15 && y < 12 && z < 16 ? frames[z].samples[(y + 1) * 20 + x + 2] : NaN;
  const spacing = { pixelSpacingMm: [0.2, 0.1], sliceSpacingMm: 0.5 };
  const { axes, hurst, dimension, scales, pixels } = volumeEstimate(frames, { shape, ...spacing });
  axes.forEach(({ points }, axis) => {
    for (const { lag, variation, count, scale } of points) {
      const squares = pointsIn([15, 12, 16])
        .map((point) => tapsAt(point, { axis, lag }).map(valueAt))
        .map(([a, b, c]) => (a - 2 * b + c) ** 2)
        .filter(Number.isFinite);
      expect(count).toBe(squares.length);
      expect(variation).toBeCloseTo(squares.reduce((a, b) => a + b) / count, 12);
      expect(scale).toBeCloseTo(lag * [0.1, 0.2, 0.5][axis], 12);
    }
  });
  expect(hurst).toBeCloseTo((axes[0].hurst + axes[1].hurst + axes[2].hurst) / 3, 12);
  expect([dimension, pixels]).toEqual([4 - hurst, 15 * 12 * 16 - 1]);
  expect(scales).toEqual({ from: 0.1, to: 2, unit: 'mm' });
});

test('the covariance is within 1% of the sum over every pair of positions', () => {
  const [box, pitch, hurst] = [[9, 7, 6], [1, 1.5, 3], 0.8];
  const probes = [
    { axis: 0, lag: 1 },
    { axis: 0, lag: 2 },
    { axis: 2, lag: 1 },
  ];
  const places = probes.map((probe) =>
    pointsIn(box.with(probe.axis, box[probe.axis] - 2 * probe.lag)).map((at) => tapsAt(at, probe)),
  );
  const variogram = (p, q) =>
    Math.hypot(pitch[0] * (p[0] - q[0]), pitch[1] * (p[1] - q[1]), pitch[2] * (p[2] - q[2])) **
    (2 * hurst);
  function covariance(a, b) {
    let total = 0;
    a.forEach((p, i) => b.forEach((q, j) => (total -= (TAPS[i] * TAPS[j] * variogram(p, q)) / 2)));
    return total;
  }
  const exact = (as, bs) =>
    (2 * as.reduce((total, a) => bs.reduce((sum, b) => sum + covariance(a, b) ** 2, total), 0)) /
    (as.length * bs.length * covariance(as[0], as[0]) * covariance(bs[0], bs[0]));
  const readings = probes.map((probe, i) => ({ ...probe, count: places[i].length }));
  const matrix = volumeCovariance(readings, TAPS, box, pitch, hurst);
  for (const [i, j] of [
    [0, 0],
    [0, 1],
    [1, 2],
    [2, 2],
  ]) {
    expect(Math.abs(matrix[i][j] / exact(places[i], places[j]) - 1)).toBeLessThan(0.01);
  }
});

test('on exact volumes each axis is unbiased, with the spread that its interval claims', () => {
  const count = 60;
  const estimates = brownianVolumes(0.3, [20, 20, 20], count, 2).map((frames) =>
    volumeEstimate(frames, { settings: { lags: [1, 2] } }),
  );
  for (const pick of [(one) => one, ...[0, 1, 2].map((axis) => (one) => one.axes[axis])]) {
    const hursts = estimates.map((one) => pick(one).hurst);
    const [low, high] = pick(estimates[0]).interval;
    expect(scoreOfMean(hursts, 0.3)).toBeLessThan(4);
    // A sample deviation has a relative standard error of 1/√(2n).
    const ratio = deviation(hursts) / ((high - low) / 3.92);
    expect(Math.abs(ratio - 1)).toBeLessThan(4 / Math.sqrt(2 * count));
  }
});

test('frames that are no volume are named', () => {
  const codesOf = (frames) => volumeEstimate(frames).warnings.map(({ code }) => code);
  expect(codesOf(brownianFrames(0.7, 32, 12, 3))).toContain('axes-differ');
  expect(
    codesOf(
      VOLUME.with(
        0,
        frameOf(20, 18, () => 0),
      ),
    ),
  ).toContain('background');
  expect(() => volumeEstimate(VOLUME.slice(0, 6))).toThrow(/needs 9 frames.*spans 6/);
  expect(() => volumeEstimate(Array(12).fill(VOLUME[0]))).toThrow(/no roughness along z/);
});
