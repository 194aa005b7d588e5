import { HurstError } from '#shared/errors.ts';
import type { Size } from '#shared/raster/frame.ts';
import { MAX_FRAME_PIXELS, MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';

export const BYTE_LIMIT = `${MAX_IMAGE_BYTES / 1e9} GB`;

export function truncated(part = 'its pixel data'): HurstError {
  return new HurstError(
    'truncated-file',
    `The file is cut short in ${part}. Copy or export it again.`,
  );
}

export function damaged(cause: string): HurstError {
  return new HurstError('damaged-file', `The file is damaged: ${cause}. Copy or export it again.`);
}

export function unsupported(
  what: string,
  remedy = 'Save the image as an uncompressed grey or RGB TIFF.',
): HurstError {
  return new HurstError('unsupported-encoding', `Hurst Studio does not read ${what}. ${remedy}`);
}

/** Refuses a size that a header claims, before anything is allocated for it. */
export function checkSize({ width, height }: Size, bytesPerPixel: number, frames = 1): void {
  if (width * height > MAX_FRAME_PIXELS) {
    throw new HurstError(
      'too-large',
      `The header claims ${width} × ${height} pixels, over the limit of ` +
        `${MAX_FRAME_PIXELS / 1e6} megapixels a frame. Crop the image first.`,
    );
  }
  if (width * height * bytesPerPixel * frames > MAX_IMAGE_BYTES) {
    throw new HurstError(
      'too-large',
      `The header claims more than the limit of ${BYTE_LIMIT} of pixels. ` +
        'Crop the image, or save fewer frames to a file.',
    );
  }
  if (![width, height, frames].every((count) => Number.isInteger(count) && count >= 0)) {
    throw damaged('its header gives no valid size');
  }
  if (width * height * frames === 0) {
    throw new HurstError('no-pixels', 'The image has no pixels: its header gives a size of zero.');
  }
}
