import type { Measurement } from '#shared/contract/records.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { estimateRegion, type ImageFacts } from '#shared/estimation/estimate-region.ts';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import { surveyRegion } from '#shared/estimation/survey.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';

export interface FrameMeasurement {
  frame: Frame;
  facts: ImageFacts;
  measurement: Measurement;
}

export const estimate = (input: FrameMeasurement, progress: Progress): Estimate =>
  estimateRegion(input.frame, input.facts, input.measurement, progress);

export const survey = (input: FrameMeasurement): Survey =>
  surveyRegion(input.frame, input.facts, input.measurement);
