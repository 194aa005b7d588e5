import { HurstError } from '../errors.ts';
import { readValues, type Frame } from '../raster/frame.ts';
import type { Shape } from '../regions/shape.ts';
import { appendSpan, countPixels, rasterise } from '../regions/spans.ts';

/** A region cut out of a frame. */
export interface Patch {
  width: number;
  height: number;
  /** The whole bounding box, row by row. */
  values: Float64Array;
  /** The region's finite pixels, as in `Spans`. */
  rows: number[][];
  pixels: number;
  /** How many of the region's pixels were left out for being NaN or infinite. */
  missing: number;
  min: number;
  max: number;
}

/** Drops the non-finite pixels from a row, and widens `range` to the values of the others. */
function scanRow(values: Float64Array, row: number[], range: Float64Array): number[] {
  const finite: number[] = [];
  let min = range[0];
  let max = range[1];
  for (let i = 0; i < row.length; i += 2) {
    const end = row[i + 1];
    let start = row[i];
    for (let x = start; x < end; x++) {
      const value = values[x];
      if (value >= min && value <= max) continue;
      if (Number.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      } else {
        appendSpan(finite, start, x);
        start = x + 1;
      }
    }
    appendSpan(finite, start, end);
  }
  range[0] = min;
  range[1] = max;
  return finite;
}

/** Fresh memory costs as much as filtering it, so regions up to this size share one buffer. */
const SHARED_PIXELS = 2 ** 20;
let shared: Float64Array | undefined;

function roomFor(pixels: number): Float64Array {
  if (pixels > SHARED_PIXELS) return new Float64Array(pixels);
  return (shared ??= new Float64Array(SHARED_PIXELS)).subarray(0, pixels);
}

/**
 * A null shape is the whole frame. Refuses a region that has nothing to measure. The patch's values
 * last only until the next one is cut.
 */
export function cutPatch(frame: Frame, shape: Shape | null): Patch {
  const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width: frame.width, height: frame.height };
  const spans = rasterise(shape ?? whole, frame);
  if (spans.pixels === 0) {
    throw new HurstError('region-empty', 'The region holds no pixel. Draw a larger one.');
  }
  const { x, y, width, height } = spans.box;
  const values = roomFor(width * height);
  const range = Float64Array.of(Infinity, -Infinity);
  const rows: number[][] = [];
  for (let j = 0; j < height; j++) {
    const line = values.subarray(j * width, (j + 1) * width);
    readValues(frame, (y + j) * frame.width + x, line);
    rows.push(scanRow(line, spans.rows[j], range));
  }
  const pixels = countPixels(rows);
  const [min, max] = range;
  if (pixels === 0) {
    throw new HurstError('region-empty', 'Every pixel of the region is NaN or infinite.');
  }
  if (min === max && pixels > 1) {
    throw new HurstError(
      'region-constant',
      `The region is constant: every pixel is ${min}. Choose a region with texture.`,
    );
  }
  return { width, height, values, rows, pixels, missing: spans.pixels - pixels, min, max };
}
