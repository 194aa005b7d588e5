import type { Geometry } from '#shared/contract/fields.ts';
import { HurstError } from '#shared/errors.ts';
import { estimateOn, type Outcome } from '#shared/estimation/curved/estimate-curved.ts';
import { sampleOf, setOf, type Sample } from '#shared/estimation/curved/sample.ts';
import type { CurvedMeasurement, Observations } from '#shared/estimation/curved/schema.ts';
import { geometryOf } from '#shared/layout/geometry.ts';
import { simulateAny } from '#shared/models/simulate-any.ts';
import { portion, type Progress } from '#shared/progress.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { Work } from '#shared/synthesis/work.ts';
import { sha256 } from '../../files/sha256.ts';
import { readValues } from '../../values/read-values.ts';

function sampleFrom(data: CurvedMeasurement['data'], progress: Progress): Sample {
  if ('values' in data) return sampleOf(data);
  const field = simulateAny({ ...data, count: null }, new Work(undefined, progress));
  if ('set' in field) return field;
  throw new HurstError('invalid-call', 'This field is on a flat space. Send it to Analyse.');
}

/** `sha256` is that of the values, as little-endian float64. */
function estimateCurved(
  { data, ...choice }: CurvedMeasurement,
  progress: Progress,
): Outcome & { sha256: string } {
  const drawing = 'values' in data ? 0 : 0.5;
  const sample = sampleFrom(data, portion(progress, 0, drawing));
  const { estimate, settings } = estimateOn(sample, choice, portion(progress, drawing, 1));
  const warnings = [...estimate.warnings, ...('values' in data ? data.warnings : [])];
  return { estimate: { ...estimate, warnings }, settings, sha256: sha256(bytesOf(sample.values)) };
}

const layOutValues = (observations: Observations): Geometry =>
  geometryOf(setOf(observations), observations.source?.labels.length ?? observations.size[0]);

export const curvedEstimateTasks = { estimateCurved, layOutValues, readValues };
