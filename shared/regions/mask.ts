import { HurstError } from '../errors.ts';
import { readValues, type Frame, type Size } from '../raster/frame.ts';
import type { MaskShape } from './shape.ts';

export function checkMaskSize(mask: Size, image: Size): void {
  if (mask.width === image.width && mask.height === image.height) return;
  throw new HurstError(
    'mask-size',
    `The mask is ${mask.width}×${mask.height} but the image is ${image.width}×${image.height}. ` +
      "Use a mask of the image's size.",
  );
}

/** The pixels that are neither zero nor NaN. */
export function maskFromFrame(frame: Frame): MaskShape {
  const { width, height } = frame;
  const row = new Float64Array(width);
  const runs = [0];
  for (let y = 0; y < height; y++) {
    readValues(frame, y * width, row);
    for (const value of row) {
      const inside = value > 0 || value < 0;
      if (inside === (runs.length % 2 === 0)) runs[runs.length - 1]++;
      else runs.push(1);
    }
  }
  if (runs.length > 1) return { kind: 'mask', width, height, runs };
  throw new HurstError(
    'region-empty',
    'The mask is zero everywhere. Its non-zero pixels mark the region.',
  );
}

/** `rows[y]` lists start, end, start, end, … of the stretches in row y. Rows may be absent. */
export function maskFromRows(rows: number[][], { width, height }: Size): MaskShape {
  const runs: number[] = [];
  let reached = 0;
  rows.forEach((row, y) => {
    for (let i = 0; i < row.length; i += 2) {
      const [start, length] = [y * width + row[i], row[i + 1] - row[i]];
      if (start === reached && runs.length > 0) runs[runs.length - 1] += length;
      else runs.push(start - reached, length);
      reached = start + length;
    }
  });
  if (reached < width * height) runs.push(width * height - reached);
  return { kind: 'mask', width, height, runs };
}
