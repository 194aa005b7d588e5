import type { Measurement } from '../contract/records.ts';
import { HurstError } from '../errors.ts';
import { lookUp } from '../look-up.ts';
import { resolveSettings } from '../parameters.ts';
import { noProgress, type Progress } from '../progress.ts';
import type { Frame } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import { diagnose } from './diagnostics.ts';
import type { Estimate, Warning } from './estimate.ts';
import type { Pitch } from './estimator.ts';
import { splitSettings } from './input-settings.ts';
import { cutPatch, type Patch } from './patch.ts';
import { estimators } from './registry.ts';
import { cutStretch, pathOf } from './signal/path.ts';
import { signalWarnings } from './signal/warnings.ts';

/** What an estimate needs to know of the image. */
export type ImageFacts = Pick<
  ImageHeader,
  'pixelSpacingMm' | 'lossy' | 'sliceSpacingMm' | 'signal'
> &
  Partial<Pick<ImageHeader, 'frames'>>;

export const VOLUME_METHOD = 'variations';

export function pitchOf({ pixelSpacingMm }: ImageFacts): Pitch {
  if (!pixelSpacingMm) return { x: 1, y: 1, unit: 'px' };
  return { x: pixelSpacingMm[1], y: pixelSpacingMm[0], unit: 'mm' };
}

/** The measurement with every setting checked and spelt out, as a run records it. */
export function completeMeasurement<T extends Pick<Measurement, 'method' | 'settings'>>(
  measurement: T,
): T {
  const { parameters } = lookUp(estimators, measurement.method, 'method');
  const { input, method } = splitSettings(measurement.settings);
  const settings = resolveSettings(parameters, method);
  if (input.volume && measurement.method !== VOLUME_METHOD) {
    const message = `A volume is measured by ${VOLUME_METHOD} only. Use that method, or one frame.`;
    throw new HurstError('invalid-parameter', message);
  }
  if (input.volume && (settings.rose === 'on' || settings.compare)) {
    const message = 'The rose of directions is for one frame. A volume gets its three axes.';
    throw new HurstError('invalid-parameter', message);
  }
  return { ...measurement, settings: { ...settings, ...input } };
}

/** A signal's patch holds a path, whichever its values are. */
export function patchOf(frame: Frame, _facts: ImageFacts, { shape, settings }: Measurement): Patch {
  const { series } = splitSettings(settings).input;
  if (!series) return cutPatch(frame, shape);
  if (frame.height === 1) return cutPatch(pathOf(cutStretch(frame, shape), series), null);
  throw new HurstError('invalid-parameter', 'This is an image, so it has no --series.');
}

function oneFrame({ frames = 1 }: ImageFacts): Warning[] {
  const message =
    `Only one of the ${frames} frames was used. If they are slices of a volume, choose ` +
    '"All frames" or give --volume to measure along all three axes.';
  return frames > 1 ? [{ code: 'one-frame', message }] : [];
}

/** Measures one frame. `estimateVolume` measures through many. */
export function estimateRegion(
  frame: Frame,
  facts: ImageFacts,
  measurement: Measurement,
  progress: Progress = noProgress,
): Estimate {
  const { method, settings, shape } = completeMeasurement(measurement);
  const { input, method: own } = splitSettings(settings);
  const patch = patchOf(frame, facts, measurement);
  const { hurst, interval, ...fit } = estimators[method].fit(patch, pitchOf(facts), own, progress);
  const warnings = [...diagnose(patch, facts, hurst), ...fit.warnings];
  // The graph of a field on d axes has dimension d + 1 − H.
  const axes = Math.min(patch.width, patch.height) === 1 ? 1 : 2;
  const estimate = { method, hurst, interval, dimension: axes + 1 - hurst, ...fit };
  if (!input.series) {
    return { ...estimate, pixels: patch.pixels, warnings: [...warnings, ...oneFrame(facts)] };
  }
  const stretch = cutStretch(frame, shape);
  return {
    ...estimate,
    pixels: stretch.points,
    warnings: signalWarnings(stretch, input.series, facts.signal?.faults ?? [], warnings),
  };
}
