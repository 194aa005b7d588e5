import type { Size } from '#shared/raster/frame.ts';
import type { Pyramid } from './pyramid.ts';
import type { View } from './view.ts';

/** Along one axis: which source pixels lie under each screen pixel, and how much of it they fill. */
interface Coverage {
  /** The screen pixels from `start` up to `end` lie on the image. */
  start: number;
  end: number;
  first: Int32Array;
  count: Int32Array;
  /** `taps` weights for each screen pixel. */
  weights: Float32Array;
  taps: number;
}

function coverage(origin: number, zoom: number, extent: number, screen: number): Coverage {
  const start = Math.max(0, Math.round(origin));
  const end = Math.min(screen, Math.round(origin + extent * zoom));
  const taps = Math.ceil(1 / zoom) + 1;
  const first = new Int32Array(screen);
  const count = new Int32Array(screen);
  const weights = new Float32Array(screen * taps);
  for (let i = start; i < end; i++) {
    const from = Math.max(0, (i - origin) / zoom);
    const to = Math.min(extent, (i + 1 - origin) / zoom);
    first[i] = Math.floor(from);
    count[i] = Math.min(taps, Math.ceil(to) - first[i]);
    for (let k = 0; k < count[i]; k++) {
      const overlap = Math.min(to, first[i] + k + 1) - Math.max(from, first[i] + k);
      weights[i * taps + k] = overlap / (to - from);
    }
  }
  return { start, end, first, count, weights, taps };
}

/**
 * Writes into `target` the mean of the samples under each screen pixel, and NaN off the image.
 * Means do not alias as picked samples would. They are taken from the coarsest level that is
 * still finer than the screen, so the cost depends on the screen's size and not on the image's.
 */
export function resample(pyramid: Pyramid, view: View, screen: Size, target: Float32Array): void {
  const wanted = Math.floor(-Math.log2(Math.max(view.zoomX, view.zoomY)));
  const level = Math.max(0, Math.min(wanted, pyramid.length - 1));
  const { samples, channels, width } = pyramid[level];
  const block = 2 ** level;
  const columns = coverage(view.left, view.zoomX * block, pyramid[0].width / block, screen.width);
  const rows = coverage(view.top, view.zoomY * block, pyramid[0].height / block, screen.height);
  target.fill(NaN);
  if (columns.start >= columns.end) return;

  const { start, end, first, count, weights, taps } = columns;
  const from = first[start] * channels;
  const to = (first[end - 1] + count[end - 1]) * channels;
  const line = new Float64Array(to);
  for (let y = rows.start; y < rows.end; y++) {
    line.fill(0, from);
    for (let k = 0; k < rows.count[y]; k++) {
      const weight = rows.weights[y * rows.taps + k];
      const offset = (rows.first[y] + k) * width * channels;
      for (let s = from; s < to; s++) line[s] += weight * samples[offset + s];
    }
    for (let c = 0; c < channels; c++) {
      for (
        let x = start, t = (y * screen.width + start) * channels + c;
        x < end;
        x++, t += channels
      ) {
        let sum = 0;
        for (let k = 0, s = first[x] * channels + c; k < count[x]; k++, s += channels) {
          sum += weights[x * taps + k] * line[s];
        }
        target[t] = sum;
      }
    }
  }
}
