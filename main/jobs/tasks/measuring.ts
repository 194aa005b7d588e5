import type { Measurement } from '#shared/contract/records.ts';
import type { Curve, Estimate } from '#shared/estimation/estimate.ts';
import {
  estimateRegion,
  surveyRegion,
  type ImageFacts,
} from '#shared/estimation/estimate-region.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';

export interface FrameMeasurement {
  frame: Frame;
  facts: ImageFacts;
  measurement: Measurement;
}

export const estimate = (input: FrameMeasurement, progress: Progress): Estimate =>
  estimateRegion(input.frame, input.facts, input.measurement, progress);

export const survey = (input: FrameMeasurement): Curve[] =>
  surveyRegion(input.frame, input.facts, input.measurement);
