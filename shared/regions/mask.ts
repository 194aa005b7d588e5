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
