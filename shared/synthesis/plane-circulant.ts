import { Fourier } from '../numerics/fourier.ts';
import { Random } from '../numerics/random.ts';
import { portion, type Progress } from '../progress.ts';
import type { Size } from '../raster/frame.ts';

/**
 * The spectrum of a stationary field on a torus. Its covariance is even along both axes, so one
 * quadrant of frequencies is kept: `amplitudes[kx · (height/2 + 1) + ky]` is √(eigenvalue/points).
 */
export interface TorusSpectrum extends Size {
  amplitudes: Float64Array;
}

/**
 * Replaces `count` halves of even sequences with their transforms, which are real, so that two go
 * through each complex transform. Item i of sequence s is at s·`across` + i·`along`.
 */
function transformEven(
  table: Float64Array,
  length: number,
  count: number,
  across: number,
  along: number,
): void {
  const fourier = new Fourier(length);
  const half = length / 2;
  const input = new Float64Array(2 * length + 2);
  const output = new Float64Array(2 * (half + 1));
  for (let s = 0; s < count; s += 2) {
    const first = s * across;
    const second = Math.min(s + 1, count - 1) * across;
    for (let i = 0; i <= half; i++) {
      input[2 * i] = input[2 * (length - i)] = table[first + i * along];
      input[2 * i + 1] = input[2 * (length - i) + 1] = table[second + i * along];
    }
    fourier.transform(input, output);
    for (let i = 0; i <= half; i++) {
      table[first + i * along] = output[2 * i];
      table[second + i * along] = output[2 * i + 1];
    }
  }
}

/**
 * Circulant embedding (Dietrich and Newsam 1997) of a covariance given at whole steps of the torus.
 * Returns null if an eigenvalue is negative by more than rounding, as no field then has that law.
 */
export function embedOnTorus(
  torus: Size,
  covariance: (x: number, y: number) => number,
  progress: Progress,
): TorusSpectrum | null {
  const columns = torus.width / 2 + 1;
  const rows = torus.height / 2 + 1;
  const table = new Float64Array(columns * rows);
  for (let x = 0; x < columns; x++) {
    for (let y = 0; y < rows; y++) table[x * rows + y] = covariance(x, y);
    progress(x / columns / 2);
  }
  const points = torus.width * torus.height;
  const rounding = 64 * Number.EPSILON * table[0] * Math.sqrt(points);
  transformEven(table, torus.height, columns, rows, 1);
  progress(0.75);
  transformEven(table, torus.width, rows, 1, rows);
  for (let i = 0; i < table.length; i++) {
    if (table[i] < -rounding) return null;
    table[i] = Math.sqrt(Math.max(table[i], 0) / points);
  }
  return { ...torus, amplitudes: table };
}

/** Draws each column of half the spectrum, and keeps the first `height` terms of its transform. */
function drawColumns(
  spectrum: TorusSpectrum,
  height: number,
  key: number[],
  progress: Progress,
): Float64Array {
  const { amplitudes } = spectrum;
  const columns = spectrum.width / 2 + 1;
  const rows = spectrum.height / 2 + 1;
  const fourier = new Fourier(spectrum.height);
  const noise = new Float64Array(2 * spectrum.height);
  const mixed = new Float64Array(2 * columns * height);
  for (let kx = 0; kx < columns; kx++) {
    const random = new Random(...key, kx);
    for (let ky = 0; ky < spectrum.height; ky++) {
      const amplitude = amplitudes[kx * rows + Math.min(ky, spectrum.height - ky)];
      noise[2 * ky] = amplitude * random.normal();
      noise[2 * ky + 1] = amplitude * random.normal();
    }
    fourier.transform(noise, mixed.subarray(2 * kx * height, 2 * (kx + 1) * height));
    progress(kx / columns);
  }
  return mixed;
}

/** Completes each row's spectrum so that its transform is real, and so takes two rows at a time. */
function finishRows(mixed: Float64Array, period: number, size: Size, field: Float64Array): void {
  const { width, height } = size;
  const half = period / 2;
  const fourier = new Fourier(period);
  const input = new Float64Array(2 * period);
  const output = new Float64Array(2 * width);
  for (let y = 0; y < height; y += 2) {
    const next = Math.min(y + 1, height - 1);
    for (let kx = 0; kx <= half; kx++) {
      const a = 2 * (kx * height + y);
      const b = 2 * (kx * height + next);
      if (kx === 0 || kx === half) {
        input[2 * kx] = mixed[a];
        input[2 * kx + 1] = mixed[b];
        continue;
      }
      input[2 * kx] = Math.SQRT1_2 * (mixed[a] - mixed[b + 1]);
      input[2 * kx + 1] = Math.SQRT1_2 * (mixed[a + 1] + mixed[b]);
      input[2 * (period - kx)] = Math.SQRT1_2 * (mixed[a] + mixed[b + 1]);
      input[2 * (period - kx) + 1] = Math.SQRT1_2 * (mixed[b] - mixed[a + 1]);
    }
    fourier.transform(input, output);
    for (let x = 0; x < width; x++) {
      field[y * width + x] = output[2 * x];
      field[next * width + x] = output[2 * x + 1];
    }
  }
}

/** Fills `field` with the corner, of the given size, of one draw on the torus. */
export function drawOnTorus(
  spectrum: TorusSpectrum,
  size: Size,
  key: number[],
  field: Float64Array,
  progress: Progress,
): void {
  const mixed = drawColumns(spectrum, size.height, key, portion(progress, 0, 0.8));
  finishRows(mixed, spectrum.width, size, field);
  progress(1);
}
