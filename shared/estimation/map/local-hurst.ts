import { takeLogarithms } from '../../numerics/power.ts';
import type { Progress } from '../../progress.ts';
import type { Frame, Size } from '../../raster/frame.ts';
import { hurstWeights } from './precision.ts';
import type { UsablePixels } from './usable-pixels.ts';
import { WindowVariations } from './window-variations.ts';

export type MapValues = Float32Array | Float64Array;

/**
 * Differences below this share of the values are rounding errors, as on a ramp, and not roughness.
 * Doubles get room for the arithmetic that made them.
 */
const roundingOf = ({ samples }: Frame): number =>
  samples instanceof Float32Array ? 2 ** -23 : 256 * Number.EPSILON;

/**
 * Sets the least mean square that counts as roughness in each window, from the middles of three of
 * its sides, which bound a plane. One floor for the image would let a bright spot erase the rest.
 */
function setFloors(
  middle: Float64Array,
  bottom: Float64Array,
  rounding: number,
  floors: Float64Array,
): void {
  const last = bottom.length - floors.length;
  const half = last >> 1;
  for (let x = 0; x < floors.length; x++) {
    const size = Math.abs(middle[x]) + Math.abs(middle[x + last]) + Math.abs(bottom[x + half]);
    floors[x] = rounding * size * (rounding * size);
  }
}

/** As the weights sum to 0, each lag is taken relative to the first, which saves a logarithm. */
function fitRow(
  [first, ...others]: WindowVariations[],
  weights: number[],
  floors: Float64Array,
  ratios: Float64Array,
  hursts: Float64Array,
): void {
  const base = first.sums;
  for (let x = 0; x < base.length; x++) {
    hursts[x] = base[x] > floors[x] * first.positions && base[x] < Infinity ? 0 : NaN;
  }
  for (const [i, { sums, positions }] of others.entries()) {
    const weight = weights[i + 1];
    const scale = first.positions / positions;
    for (let x = 0; x < sums.length; x++) {
      const rough = sums[x] > floors[x] * positions && sums[x] < Infinity;
      ratios[x] = rough ? (scale * sums[x]) / base[x] : NaN;
    }
    takeLogarithms(ratios);
    for (let x = 0; x < sums.length; x++) hursts[x] += weight * ratios[x];
  }
}

/**
 * Localised quadratic variations: H at a pixel is half the weighted slope of ln V(u) on ln u, where
 * V(u) is the mean square of the second differences at lag u in the window around it. Rows stream
 * through, so that only a window's height of them is held. Writes H into `values`, which has the
 * frame's size, at the centre of every window inside the region's box.
 */
export function fillLocalHurst(
  frame: Frame,
  pixels: UsablePixels,
  window: Size,
  lags: number[],
  values: MapValues,
  progress: Progress,
): void {
  const { box } = pixels;
  const blank = (): Float64Array => new Float64Array(box.width);
  const held = Array.from({ length: Math.min(2 * Math.max(...lags) + 1, box.height) }, blank);
  const rowAt = (y: number): Float64Array => held[y % held.length];
  const variations = lags.map((lag) => new WindowVariations(box.width, window, lag));
  const weights = hurstWeights(lags);
  const middle = blank();
  const floors = new Float64Array(box.width - window.width + 1);
  const [ratios, hursts] = [floors.slice(), floors.slice()];
  for (let y = 0; y < box.height; y++) {
    pixels.read(y, rowAt(y));
    for (const variation of variations) variation.add(y, rowAt);
    progress(y / box.height);
    if (y < window.height - 1) continue;
    const centre = y - (window.height - 1) / 2;
    pixels.read(centre, middle);
    setFloors(middle, rowAt(y), roundingOf(frame), floors);
    fitRow(variations, weights, floors, ratios, hursts);
    values.set(hursts, (box.y + centre) * frame.width + box.x + (window.width - 1) / 2);
  }
}
