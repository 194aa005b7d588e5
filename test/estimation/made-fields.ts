import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { simulate } from '#shared/models/simulate.ts';
import { fourierOf } from '#shared/numerics/fourier.ts';
import { Random } from '#shared/numerics/random.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { mean } from '../support/statistics.ts';

const FACTS = { pixelSpacingMm: null, lossy: false };

export const measure = (frame, method, settings = {}, shape = null, facts = {}) =>
  estimateRegion(frame, { ...FACTS, ...facts }, { shape, frame: 0, method, settings });

export const covers = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;

const signalOf = (values) => greyFrame({ width: values.length, height: 1 }, values);

/** Independent fields of a model. A size of one number gives signals. */
export function modelFrames(model, settings, size, count, seed) {
  const [width, height = 1] = size;
  const space = size.length === 1 ? 'line' : 'plane';
  const { values } = simulate({ model, space, size, seed, count, settings });
  return Array.from({ length: count }, (_, n) =>
    greyFrame({ width, height }, values.subarray(n * width * height, (n + 1) * width * height)),
  );
}

export const changed = (frame, change) => greyFrame(frame, frame.samples.map(change));

/** Lévy motions, whose H is 1/α. The steps are Chambers, Mallows and Stuck's symmetric stable draws. */
export function stablePaths(alpha, length, count, seed) {
  const random = new Random(seed);
  const step = () => {
    const angle = Math.PI * (random.uniform() - 0.5);
    const base = Math.cos((1 - alpha) * angle) / -Math.log(random.uniform());
    return (Math.sin(alpha * angle) / Math.cos(angle) ** (1 / alpha)) * base ** (1 / alpha - 1);
  };
  return Array.from({ length: count }, () => {
    let position = 0;
    return signalOf(Float64Array.from({ length }, () => (position += step())));
  });
}

/** Integrals of fractional Brownian motion, for H between 1 and 2, summed on a finer grid. */
export function smoothPaths(hurst, length, count, seed) {
  const FINER = 48;
  return modelFrames('fbm', { hurst: hurst - 1 }, [FINER * length], count, seed).map((frame) => {
    let integral = 0;
    const sums = frame.samples.map((value) => (integral += value));
    return signalOf(sums.filter((_, n) => n % FINER === 0));
  });
}

const ALIASES = 4;

/**
 * The spectrum |ω|^(−2H−2) on a torus, row by row, with its far aliases as an integral.
 * `inside(angle)` keeps only the waves of some directions, in degrees. A cell that their edge crosses
 * counts for its share: all or nothing would move H by up to 0.025 along the longest steps.
 */
export function torusSpectrum(hurst, period, inside) {
  const has = (x, y) => !inside || inside((180 / Math.PI) * Math.atan2(-y, x));
  const across = Array.from({ length: 8 }, (_, k) => (k - 3.5) / (8 * period));
  const shareAt = (x, y) =>
    Math.hypot(x, y) < 0.25
      ? mean(across.flatMap((i) => across.map((j) => Number(has(x + i, y + j)))))
      : (has(x - across[4], y) + has(x + across[4], y)) / 2;
  const beyond = Array.from({ length: 720 }, (_, k) => {
    const [x, y] = [Math.cos, Math.sin].map((of) => of((Math.PI * (k + 0.5)) / 360));
    return has(x, y) * (Math.max(Math.abs(x), Math.abs(y)) / ALIASES) ** (2 * hurst);
  });
  const far = (Math.PI * mean(beyond)) / hurst;
  return Float64Array.from({ length: period ** 2 }, (_, n) => {
    let power = far;
    for (let i = -ALIASES; i < ALIASES; i++) {
      for (let j = -ALIASES; j < ALIASES; j++) {
        const [x, y] = [(n % period) / period + i, Math.floor(n / period) / period + j];
        power += (inside ? shareAt(x, y) : 1) * (x * x + y * y) ** (-hurst - 1);
      }
    }
    return n === 0 ? 0 : power;
  });
}

/** Fields with that spectrum, cut from a torus of twice their side. */
export function spectralFields(hurst, side, count, seed, inside) {
  const period = 2 * side;
  const amplitudes = torusSpectrum(hurst, period, inside).map(Math.sqrt);
  const random = new Random(seed);
  const transform = (line) => {
    const half = new Float64Array(2 * side);
    fourierOf(period).transform(line, half);
    return half;
  };
  const line = new Float64Array(2 * period);
  return Array.from({ length: count }, () => {
    const rows = Array.from({ length: period }, (_, y) => {
      random.fillNormal(line);
      for (let k = 0; k < line.length; k++) line[k] *= amplitudes[y * period + (k >> 1)];
      return transform(line);
    });
    const values = new Float64Array(side ** 2);
    for (let x = 0; x < side; x++) {
      for (let k = 0; k < line.length; k++) line[k] = rows[k >> 1][2 * x + (k & 1)];
      const column = transform(line);
      for (let y = 0; y < side; y++) values[y * side + x] = column[2 * y];
    }
    return greyFrame({ width: side, height: side }, values);
  });
}

export const cone = (middle, halfWidth) => (angle) =>
  Math.abs(Math.cos((Math.PI / 180) * (angle - middle))) >= Math.cos((Math.PI / 180) * halfWidth);
