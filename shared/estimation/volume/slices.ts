import { HurstError } from '../../errors.ts';
import { checkFrameIndex, type ImageHeader } from '../../raster/header.ts';

export const canBeVolume = ({ frames, height }: ImageHeader): boolean => frames > 1 && height > 1;

/** The first frame of the volume that holds `frame`. A file may hold one for each time point. */
export const volumeStart = ({ frames, slices = frames }: ImageHeader, frame: number): number =>
  frame - (frame % slices);

/** The frames of that volume. */
export function slicesOf(header: ImageHeader, frame: number): number[] {
  checkFrameIndex(header, frame);
  if (!canBeVolume(header)) {
    const what = header.height === 1 ? 'is a signal' : 'has only one frame';
    throw new HurstError(
      'invalid-parameter',
      `This ${what}, so it is no volume. Leave out --volume.`,
    );
  }
  const start = volumeStart(header, frame);
  return Array.from({ length: header.slices ?? header.frames }, (_, z) => start + z);
}
