import type { Measurement } from '../contract/records.ts';
import { HurstError } from '../errors.ts';
import { checkFrameIndex, isSignal, type ImageHeader } from '../raster/header.ts';
import { splitSettings } from './input-settings.ts';
import { slicesOf } from './volume/slices.ts';

/** The frames that a measurement reads. */
export function framesOf(header: ImageHeader, { frame, settings }: Measurement): number[] {
  checkFrameIndex(header, frame);
  return settings.volume ? slicesOf(header, frame) : [frame];
}

/** Gives a signal its series if none is chosen, and a volume its first frame. */
export function fitToInput<T extends Measurement>(header: ImageHeader, measurement: T): T {
  const { series } = splitSettings(measurement.settings).input;
  const [frame] = framesOf(header, measurement);
  if (!isSignal(header)) {
    if (!series) return { ...measurement, frame };
    throw new HurstError('invalid-parameter', 'This is an image, so it has no --series.');
  }
  const settings = { ...measurement.settings, series: series ?? header.signal?.series ?? 'path' };
  return { ...measurement, settings };
}
