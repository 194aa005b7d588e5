import type { Measurement } from '#shared/contract/records.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { estimateRegion, type ImageFacts } from '#shared/estimation/estimate-region.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import { cutStretch, pathOf } from '#shared/estimation/signal/path.ts';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import { surveyRegion } from '#shared/estimation/survey.ts';
import { estimateVolume, surveyVolume } from '#shared/estimation/volume/estimate-volume.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import { weigh } from '../shared-memory.ts';

export interface FrameMeasurement {
  /** One, or the slices of a volume. */
  frames: Frame[];
  facts: ImageFacts;
  measurement: Measurement;
}

export function estimate(input: FrameMeasurement, progress: Progress): Estimate {
  const { facts, measurement } = input;
  const frames = input.frames.map(weigh);
  return measurement.settings.volume
    ? estimateVolume(frames, facts, measurement, progress)
    : estimateRegion(frames[0], facts, measurement, progress);
}

export function survey({ frames, facts, measurement }: FrameMeasurement): Survey {
  const { input, method: settings } = splitSettings(measurement.settings);
  const [frame] = frames.map(weigh);
  if (input.volume) return surveyVolume(frames, facts, measurement);
  if (!input.series) return surveyRegion(frame, facts, measurement);
  const path = pathOf(cutStretch(frame, measurement.shape), input.series);
  return surveyRegion(path, facts, { ...measurement, shape: null, settings });
}
