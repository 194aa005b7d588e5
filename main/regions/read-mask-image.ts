import { HurstError } from '#shared/errors.ts';
import { checkFrameIndex, type ImageHeader } from '#shared/raster/header.ts';
import { checkMaskSize, maskFromFrame } from '#shared/regions/mask.ts';
import type { MaskShape } from '#shared/regions/shape.ts';
import { openImage } from '../imaging/open-image.ts';

/** What a region is wanted for. */
export interface Target {
  image: ImageHeader;
  frame: number;
  volume?: boolean;
}

/** A mask has one frame for the whole image, or one for each of the image's frames. */
export async function readMaskImage(
  bytes: Uint8Array,
  { image, frame, volume }: Target,
): Promise<{ shape: MaskShape; frame: number | null }> {
  const mask = await openImage(bytes);
  const { frames, lossy } = mask.header;
  checkMaskSize(mask.header, image);
  if (frames > 1 && frames !== image.frames) {
    throw new HurstError(
      'mask-size',
      `The mask has ${frames} frames but the image has ${image.frames}. ` +
        'Use a mask with one frame, or one for each.',
    );
  }
  if (frames > 1 && volume) {
    throw new HurstError(
      'mask-size',
      `The mask has ${frames} frames, but a volume takes one region for all of its frames. ` +
        'Use a mask with one frame, or set the voxels outside the mask to NaN.',
    );
  }
  if (lossy) {
    throw new HurstError(
      'unsupported-encoding',
      'The mask has been through lossy compression, which smears its edge. Save it as PNG.',
    );
  }
  checkFrameIndex(image, frame);
  const own = frames > 1 ? frame : null;
  return { shape: maskFromFrame(await mask.frame(own ?? 0)), frame: own };
}
