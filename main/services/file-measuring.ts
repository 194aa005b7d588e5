import { basename } from 'node:path';
import type { Measurement } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { InputFile } from '../files/input-file.ts';
import { findOrCreateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';
import { importImage } from './images.ts';
import { estimateAsJob, keepEstimate } from './measuring.ts';
import { readMask } from './regions.ts';

/** A mask takes the place of the measurement's shape. Its settings must be complete. */
export interface FileMeasurement {
  file: InputFile;
  mask: InputFile | null;
  measurement: Measurement;
}

const REGION_NAMES = {
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  mask: 'Mask',
};

/** Stores nothing, and the pixels never leave the worker. */
export function estimateFile(context: Context, request: FileMeasurement): Promise<Estimate> {
  const { name } = request.file;
  return context.jobs.run(`Measuring ${name}`, (watch) =>
    aboutFile(name, () => context.pool.run('estimateFile', request, watch)),
  );
}

/** Keeps the image, the region and the run, as the window would. */
export async function estimateIntoProject(
  context: Context,
  projectId: number,
  { file, mask, measurement }: FileMeasurement,
): Promise<Estimate & { run: number }> {
  const { image } = await importImage(context, projectId, file, basename(file.name));
  const { width, height } = image.header;
  const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width, height };
  const shape = mask
    ? await aboutFile(file.name, () => readMask(context, image, measurement.frame, mask))
    : (measurement.shape ?? whole);
  const request = { ...measurement, shape };
  const result = await estimateAsJob(context, { ...image, name: file.name }, request);
  const drawnName = shape === whole ? 'Whole image' : REGION_NAMES[shape.kind];
  const name = mask ? basename(mask.name) : drawnName;
  const region = findOrCreateRegion(context.db, { ...request, imageId: image.id, name });
  return { ...result, run: keepEstimate(context, region, result).id };
}
