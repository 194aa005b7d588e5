import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { simulate } from '#shared/models/simulate.ts';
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

/** Filters the rows, keeps every `stride`th value, and transposes. */
function filterRows({ width, height, values }, sigma, stride) {
  const radius = width === 1 ? 0 : Math.round(4 * sigma);
  const taps = Array.from({ length: 2 * radius + 1 }, (_, k) =>
    Math.exp(-0.5 * ((k - radius) / sigma) ** 2),
  );
  const total = taps.reduce((a, b) => a + b);
  return pictureOf(height, Math.ceil(width / stride), (y, x) => {
    let value = 0;
    for (let k = 0; k < taps.length; k++) {
      const at = x * stride + k - radius;
      const mirrored = at < 0 ? -1 - at : at < width ? at : 2 * width - 1 - at;
      value += taps[k] * values[y * width + mirrored];
    }
    return value / total;
  });
}

/** As `scipy.ndimage.gaussian_filter` does it: out to 4σ, with the edges reflected. */
export const filtered = (picture, sigma, stride = 1) =>
  filterRows(filterRows(picture, sigma, stride), sigma, stride);

/** Blur before sampling, on a grid `fine` times as fine. */
export function blurredOptically(hurst, [width, height], sigma, seed, fine = 3) {
  const size = [fine * width, height === 1 ? 1 : fine * height];
  return filtered(brownian(hurst, size, seed), fine * sigma, fine);
}

export function measure(picture, method, settings = {}, { shape = null, spacing = null } = {}) {
  const { width, height, values } = picture;
  const facts = { pixelSpacingMm: spacing, lossy: false };
  const measurement = { shape, frame: 0, method, settings };
  return estimateRegion(greyFrame({ width, height }, values), facts, measurement);
}
