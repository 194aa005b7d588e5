import { HurstError } from '../../errors.ts';
import type { Progress } from '../../progress.ts';
import { readValues, type Frame } from '../../raster/frame.ts';
import type { Shape } from '../../regions/shape.ts';
import { rasterise, type Spans } from '../../regions/spans.ts';

/** Along x, y and z: a row, a column, and from frame to frame. */
export type Triple = [number, number, number];

export interface AxisReading {
  axis: number;
  lag: number;
  /** The mean square of the filtered values, or NaN if the filter fits nowhere. */
  variation: number;
  /** The number of positions at which every tap is a finite voxel of the region. */
  count: number;
}

export interface VolumeReadings {
  /** By axis, then by lag. */
  readings: AxisReading[][];
  box: Triple;
  voxels: number;
  missing: number;
  /** The greatest absolute value. */
  magnitude: number;
  /** The slices, from 0, in which the region is constant or has no finite voxel. */
  blank: number[];
}

/** Fills the region's bounding box. What lies outside it is NaN, and so is any filter that touches that. */
function cutSlice(frame: Frame, { box, rows }: Spans, slice: Float64Array): void {
  slice.fill(NaN);
  rows.forEach((row, y) => {
    for (let i = 0; i < row.length; i += 2) {
      const target = slice.subarray(y * box.width + row[i], y * box.width + row[i + 1]);
      readValues(frame, (box.y + y) * frame.width + box.x + row[i], target);
    }
  });
}

function scanSlice(slice: Float64Array): { finite: number; min: number; max: number } {
  let [finite, min, max] = [0, Infinity, -Infinity];
  for (let n = 0; n < slice.length; n++) {
    const value = slice[n];
    if (!Number.isFinite(value)) continue;
    finite++;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { finite, min, max };
}

/** Adds the squares of Σₖ tapₖ·viewₖ[n] from `start` up to `end`, and their number, to `sums`. */
function addSquares(
  views: Float64Array[],
  taps: number[],
  start: number,
  end: number,
  sums: Float64Array,
): void {
  let total = 0;
  let count = 0;
  const [near, middle, far] = views;
  const [a, b, c] = taps;
  const three = taps.length === 3;
  for (let n = start; n < end; n++) {
    let filtered = 0;
    if (three) filtered = a * near[n] + b * middle[n] + c * far[n];
    else for (let k = 0; k < taps.length; k++) filtered += taps[k] * views[k][n];
    const square = filtered * filtered;
    if (square < Infinity) {
      total += square;
      count++;
    }
  }
  sums[0] += total;
  sums[1] += count;
}

/** Only as many slices are held at full precision as the longest filter spans. */
export function readAxes(
  frames: Frame[],
  shape: Shape | null,
  taps: number[],
  lags: number[],
  progress: Progress,
): VolumeReadings {
  const [{ width: fullWidth, height: fullHeight }] = frames;
  const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width: fullWidth, height: fullHeight };
  const spans = rasterise(shape ?? whole, frames[0]);
  if (spans.pixels === 0) {
    throw new HurstError('region-empty', 'The region holds no pixel. Draw a larger one.');
  }
  const { width, height } = spans.box;
  const span = taps.length - 1;
  const held = span * Math.max(...lags) + 1;
  const ring: Float64Array[] = [];
  const sums = [0, 1, 2].map(() => lags.map(() => new Float64Array(2)));
  const found = { voxels: 0, magnitude: 0, blank: [] as number[] };

  frames.forEach((frame, z) => {
    const slice = (ring[z % held] ??= new Float64Array(width * height));
    cutSlice(frame, spans, slice);
    const { finite, min, max } = scanSlice(slice);
    found.voxels += finite;
    found.magnitude = Math.max(found.magnitude, -min, max);
    if (!(max > min)) found.blank.push(z);
    lags.forEach((lag, i) => {
      const along = taps.map((_, k) => slice.subarray(k * lag));
      for (let start = 0; start < slice.length; start += width) {
        addSquares(along, taps, start, start + width - span * lag, sums[0][i]);
      }
      const down = taps.map((_, k) => slice.subarray(k * lag * width));
      addSquares(down, taps, 0, (height - span * lag) * width, sums[1][i]);
      if (z < span * lag) return;
      const through = taps.map((_, k) => ring[(z - (span - k) * lag) % held]);
      addSquares(through, taps, 0, slice.length, sums[2][i]);
    });
    progress((z + 1) / frames.length);
  });

  const readings = sums.map((byLag, axis) =>
    byLag.map(([total, count], i) => ({ axis, lag: lags[i], variation: total / count, count })),
  );
  const missing = spans.pixels * frames.length - found.voxels;
  return { ...found, readings, missing, box: [width, height, frames.length] };
}
