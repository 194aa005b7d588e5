import type { Measurement } from '../contract/records.ts';
import type { Frame } from '../raster/frame.ts';
import { completeMeasurement, patchOf, pitchOf, type ImageFacts } from './estimate-region.ts';
import type { Survey } from './survey-schema.ts';
import { surveyCurves } from './variations/variations.ts';

export function surveyRegion(frame: Frame, facts: ImageFacts, measurement: Measurement): Survey {
  const { settings } = completeMeasurement(measurement);
  return surveyCurves(patchOf(frame, facts, measurement), pitchOf(facts), settings);
}
