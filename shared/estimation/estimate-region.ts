import type { Measurement } from '../contract/records.ts';
import { lookUp } from '../look-up.ts';
import { resolveSettings } from '../parameters.ts';
import { noProgress, type Progress } from '../progress.ts';
import type { Frame } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import { diagnose } from './diagnostics.ts';
import type { Estimate } from './estimate.ts';
import type { Pitch } from './estimator.ts';
import { cutPatch, type Patch } from './patch.ts';
import { estimators } from './registry.ts';

/** What an estimate needs to know of the image. */
export type ImageFacts = Pick<ImageHeader, 'pixelSpacingMm' | 'lossy'>;

export function pitchOf({ pixelSpacingMm }: ImageFacts): Pitch {
  if (!pixelSpacingMm) return { x: 1, y: 1, unit: 'px' };
  return { x: pixelSpacingMm[1], y: pixelSpacingMm[0], unit: 'mm' };
}

/** The measurement with every setting checked and spelt out, as a run records it. */
export function completeMeasurement<T extends Pick<Measurement, 'method' | 'settings'>>(
  measurement: T,
): T {
  const { parameters } = lookUp(estimators, measurement.method, 'method');
  return { ...measurement, settings: resolveSettings(parameters, measurement.settings) };
}

export const patchOf = (frame: Frame, _facts: ImageFacts, { shape }: Measurement): Patch =>
  cutPatch(frame, shape);

export function estimateRegion(
  frame: Frame,
  facts: ImageFacts,
  measurement: Measurement,
  progress: Progress = noProgress,
): Estimate {
  const { method, settings, shape } = completeMeasurement(measurement);
  const patch = cutPatch(frame, shape);
  const { hurst, interval, ...fit } = estimators[method].fit(
    patch,
    pitchOf(facts),
    settings,
    progress,
  );
  // The graph of a field on d axes has dimension d + 1 − H.
  const axes = Math.min(patch.width, patch.height) === 1 ? 1 : 2;
  return {
    method,
    hurst,
    interval,
    dimension: axes + 1 - hurst,
    ...fit,
    pixels: patch.pixels,
    warnings: [...diagnose(patch, facts, hurst), ...fit.warnings],
  };
}
