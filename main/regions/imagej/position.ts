import { HurstError } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { StackPosition } from './decode-roi.ts';

/** Counted from 1, with channels running fastest and time slowest. 0 if the region suits any. */
function stackIndex(position: StackPosition, header: ImageHeader): number {
  const { image, channel, slice, time } = position;
  if (channel + slice + time === 0) return image;
  // A stack with one axis may have been saved with any of the three.
  const isPlain = !header.hyperstack && !header.slices;
  if (isPlain && Math.min(slice, time) <= 1 && channel <= 1) return Math.max(slice, time, image);
  const [channels, slices] = header.hyperstack ?? [1, header.slices ?? 0];
  if (channel > channels || Math.max(slice, 1) > slices) {
    throw new HurstError(
      'no-such-frame',
      `was drawn on channel ${channel}, slice ${slice}, time ${time} of a hyperstack that does ` +
        'not match this image',
    );
  }
  const [c, z, t] = [channel, slice, time].map((place) => Math.max(place - 1, 0));
  return 1 + c + channels * (z + slices * t);
}

/** The frame that a region was drawn on, or null if it suits any. Refusals are predicates. */
export function frameAt(position: StackPosition, header: ImageHeader): number | null {
  if (header.frames === 1) return null;
  const index = stackIndex(position, header);
  if (index === 0) return null;
  const count = header.stackOrder?.length ?? header.frames;
  if (index <= count) return header.stackOrder?.[index - 1] ?? index - 1;
  const fault =
    count > 0 ? `the image has only ${count}` : 'the series has no instance numbers to count by';
  throw new HurstError('no-such-frame', `was drawn on slice ${index} of a stack, but ${fault}`);
}
