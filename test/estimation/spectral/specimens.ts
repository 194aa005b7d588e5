import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { simulate } from '#shared/models/simulate.ts';
import { fourierOf } from '#shared/numerics/fourier.ts';
import { Random } from '#shared/numerics/random.ts';
import { greyFrame } from '#shared/raster/frame.ts';

/** A picture is `{ width, height, values }`, and a signal is one of height 1. */
export function drawn(model, settings, [width, height], seed) {
  const size = height === 1 ? [width] : [width, height];
  const space = height === 1 ? 'line' : 'plane';
  const { values } = simulate({ model, space, size, seed, count: null, settings });
  return { width, height, values };
}

export const brownian = (hurst, size, seed) => drawn('fbm', { hurst }, size, seed);

export function pictureOf(width, height, valueAt) {
  const values = new Float64Array(width * height);
  for (let n = 0; n < values.length; n++) values[n] = valueAt(n % width, Math.floor(n / width), n);
  return { width, height, values };
}

export const mapped = ({ width, height, values }, change) =>
  pictureOf(width, height, (x, y, n) => change(values[n], x, y, n));

/** The root mean square of the steps along the rows. */
export function stepSize({ width, height, values }) {
  let total = 0;
  for (let n = 1; n < values.length; n++) if (n % width) total += (values[n] - values[n - 1]) ** 2;
  return Math.sqrt(total / ((width - 1) * height));
}

export function withNoise(picture, deviation, ...key) {
  const random = new Random(7, ...key);
  return mapped(picture, (value) => value + deviation * random.normal());
}

/** Noise that is `share` times as large as the picture's own steps. */
export const noisy = (picture, share, ...key) =>
  withNoise(picture, share * stepSize(picture), ...key);

/** Filters the rows, and transposes. */
function filterRows({ width, height, values }, sigma) {
  const radius = width === 1 ? 0 : Math.round(4 * sigma);
  const taps = Float64Array.from({ length: 2 * radius + 1 }, (_, k) =>
    Math.exp(-0.5 * ((k - radius) / sigma) ** 2),
  );
  const total = taps.reduce((a, b) => a + b);
  return pictureOf(height, width, (y, x) => {
    let value = 0;
    for (let k = 0; k < taps.length; k++) {
      const at = x + k - radius;
      const mirrored = at < 0 ? -1 - at : at < width ? at : 2 * width - 1 - at;
      value += taps[k] * values[y * width + mirrored];
    }
    return value / total;
  });
}

/** Digital blur as `scipy.ndimage.gaussian_filter` does it: out to 4σ, with the edges reflected. */
export const filtered = (picture, sigma) => filterRows(filterRows(picture, sigma), sigma);

/**
 * Draws, by seed, fields that were blurred before they were sampled. Each is a corner of a torus of
 * twice the side, with the spectrum Σ |ω + 2πk|^(−2H−2)·exp(−σ²|ω + 2πk|²). For σ of about a pixel
 * the nearest aliases k are all that matter.
 */
export function opticalFields(hurst, side, sigma) {
  const period = 2 * side;
  const aliases = (k) => [-1, 0].map((turn) => (2 * Math.PI * (k / period + turn)) ** 2);
  const amplitudes = pictureOf(period, period, (kx, ky) => {
    const squares = aliases(kx).flatMap((a) => aliases(ky).map((b) => a + b));
    const terms = squares.map((w2) => w2 && w2 ** (-hurst - 1) * Math.exp(-sigma * sigma * w2));
    return Math.sqrt(terms.reduce((a, b) => a + b));
  }).values;
  const line = new Float64Array(2 * period);
  const room = () => new Float64Array(2 * side);
  const [rows, columns] = [period, side].map((length) => Array.from({ length }, room));
  return (seed) => {
    const random = new Random(11, seed);
    rows.forEach((row, ky) => {
      random.fillNormal(line);
      for (let k = 0; k < line.length; k++) line[k] *= amplitudes[ky * period + (k >> 1)];
      fourierOf(period).transform(line, row);
    });
    columns.forEach((column, x) => {
      for (let k = 0; k < line.length; k++) line[k] = rows[k >> 1][2 * x + (k & 1)];
      fourierOf(period).transform(line, column);
    });
    return pictureOf(side, side, (x, y) => columns[x][2 * y]);
  };
}

export const ellipseIn = (side) => ({ kind: 'ellipse', x: 0, y: 0, width: side, height: side });

export const covers = ({ interval: [low, high] }, hurst) => low <= hurst && hurst <= high;

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export function measure(picture, method, settings = {}, { shape = null, spacing = null } = {}) {
  const { width, height, values } = picture;
  const facts = { pixelSpacingMm: spacing, lossy: false };
  const measurement = { shape, frame: 0, method, settings };
  return estimateRegion(greyFrame({ width, height }, values), facts, measurement);
}
