// A harmonizable stable field is a sum of waves with heavy-tailed amplitudes, of which the largest
// few keep their share of the power however large the region. It is not ergodic (Cambanis, Hardin
// and Weron 1987): log-variations settle on a slope that those waves decide, the same in every block.
import { fourierLength, fourierOf } from '../../numerics/fourier.ts';
import type { Size } from '../../raster/frame.ts';
import type { Patch } from '../patch.ts';
import { positionsInRow } from '../variations/probes.ts';

/** Such waves run through the whole region, so a window shows them, if it is some filters long. */
const SIDES = { image: { filters: 8, usual: 128 }, signal: { filters: 32, usual: 4096 } };
/** A wave with this share of the power at one lag can move H by about 0.015. */
const NOTICEABLE = 0.02;
/** A peak must stand this far above its surroundings. Chance does so on about 0.1% of fields. */
const SIGNIFICANT = 12;
/** In bins. The taper keeps a wave's power nearer than this. */
const CLEAR = 3;

const range = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, n) => from + n);
const square = (reach: number): number[][] =>
  range(-reach, 2 * reach + 1).flatMap((y) => range(-reach, 2 * reach + 1).map((x) => [x, y]));

/** The steps from a peak to its own bins, and to the 24 around those. */
const BINS = {
  image: {
    own: square(1),
    around: square(CLEAR).filter((step) => step.some((bins) => Math.abs(bins) === CLEAR)),
  },
  signal: {
    own: range(-1, 3).map((x) => [x, 0]),
    around: range(CLEAR, 12).flatMap((x) => [-x, x].map((bins) => [bins, 0])),
  },
};

/** The sum of the filter along the rows and down the columns, under a sine taper. */
function filteredWindow(patch: Patch, taps: number[], lag: number, size: Size): Float64Array {
  const { values, rows, width } = patch;
  const probes = [{ taps, dx: lag, dy: 0 }, ...(size.height > 1 ? [{ taps, dx: 0, dy: lag }] : [])];
  const [left, top] = [(width - size.width) >> 1, (patch.height - size.height) >> 1];
  const [across, down] = [size.width, size.height].map((side) =>
    new Float64Array(side).map((_, n) => Math.sin((Math.PI * (n + 0.5)) / side)),
  );
  const window = new Float64Array(size.width * size.height);
  for (const probe of probes) {
    const [backX, backY] = [probe.dx, probe.dy].map((step) => (step * (taps.length - 1)) >> 1);
    const stride = probe.dy * width + probe.dx;
    for (let j = Math.max(backY - top, 0); j < size.height; j++) {
      const y = top + j - backY;
      const row = positionsInRow(rows, probe, y);
      for (let span = 0; span < row.length; span += 2) {
        const end = Math.min(row[span + 1] + backX - left, size.width);
        for (let i = Math.max(row[span] + backX - left, 0); i < end; i++) {
          const first = y * width + left + i - backX;
          let filtered = 0;
          for (let k = 0; k < taps.length; k++) filtered += taps[k] * values[first + k * stride];
          window[j * size.width + i] += filtered * across[i] * down[j];
        }
      }
    }
  }
  return window;
}

/** Padded to lengths that are quick to transform. */
function periodogramOf(window: Float64Array, size: Size): Size & { powers: Float64Array } {
  const [width, height] = [size.width, size.height].map((side) =>
    side > 1 ? fourierLength(side) : 1,
  );
  const padded = new Float64Array(2 * width);
  const terms = new Float64Array(2 * width * height);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) padded[2 * x] = window[y * size.width + x];
    fourierOf(width).transform(padded, terms.subarray(2 * y * width, 2 * (y + 1) * width));
  }
  const powers = new Float64Array(width * height);
  const [column, output] = [0, 1].map(() => new Float64Array(2 * height));
  for (let x = 0; 2 * x <= width; x++) {
    for (let k = 0; k < column.length; k++) column[k] = terms[2 * ((k >> 1) * width + x) + (k & 1)];
    if (height > 1) fourierOf(height).transform(column, output);
    const found = height > 1 ? output : column;
    for (let y = 0; y < height; y++) {
      const opposite = ((height - y) % height) * width + ((width - x) % width);
      powers[y * width + x] = powers[opposite] = found[2 * y] ** 2 + found[2 * y + 1] ** 2;
    }
  }
  return { width, height, powers };
}

/** The share of the increments' power at a lag that the largest pure wave holds, or 0 if none does. */
export function pureWaveShare(patch: Patch, taps: number[], lag: number): number {
  const kind = patch.height === 1 ? 'signal' : 'image';
  const least = SIDES[kind].filters * (taps.length - 1) * lag;
  const most = Math.max(least, SIDES[kind].usual);
  const size = { width: Math.min(patch.width, most), height: Math.min(patch.height, most) };
  if (size.width < least || (kind === 'image' && size.height < least)) return 0;
  const { width, height, powers } = periodogramOf(filteredWindow(patch, taps, lag, size), size);
  const whole = powers.reduce((total, power) => total + power);
  const { own, around } = BINS[kind];
  const at = (x: number, y: number): number =>
    powers[((y + height) % height) * width + ((x + width) % width)];

  function shareAt(x: number, y: number): number {
    // The shoulder of a peak is not one.
    if (own.some(([i, j]) => at(x + i, y + j) > at(x, y))) return 0;
    let higher = 0;
    for (let n = 0; n < around.length; n++) {
      if (SIGNIFICANT * at(x + around[n][0], y + around[n][1]) >= at(x, y)) higher++;
      // That passes over another wave, but not over the ridge that an edge makes.
      if (higher > 2) return 0;
    }
    // A wave shows again at the opposite frequency, unless that is its own.
    const copies = (2 * x) % width === 0 && (2 * y) % height === 0 ? 1 : 2;
    return (copies * own.reduce((total, [i, j]) => total + at(x + i, y + j), 0)) / whole;
  }

  let largest = 0;
  for (let y = 0; y < height; y++) {
    // A trend is no wave.
    for (let x = Math.min(y, height - y) < CLEAR ? CLEAR : 0; 2 * x <= width; x++) {
      if (2 * at(x, y) * own.length > NOTICEABLE * whole) {
        largest = Math.max(largest, shareAt(x, y));
      }
    }
  }
  return largest > NOTICEABLE ? Math.min(largest, 1) : 0;
}
