import { basename } from 'node:path';
import type { Measurement } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { InputFile } from '../files/input-file.ts';
import type { Watch } from '../jobs/pool.ts';
import { findOrCreateProject } from '../store/projects.ts';
import { findOrCreateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';
import { storeImage } from './images.ts';
import { keepEstimate } from './measuring.ts';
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

/**
 * Keeps the image, the region and the run as the window would, but only once the estimate has
 * succeeded. It waits for `turn` before it stores anything, so that a batch is kept in order.
 */
export function estimateIntoProject(
  context: Context,
  project: string,
  { file, mask, measurement }: FileMeasurement,
  turn: Promise<unknown>,
): Promise<Estimate & { run: number }> {
  const work = async (watch: Watch): Promise<Estimate & { run: number }> => {
    const decoded = await context.pool.run('decode', file, watch);
    const { header, frames } = decoded;
    checkFrameIndex(header, measurement.frame);
    const { width, height } = header;
    const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width, height };
    const shape = mask
      ? await readMask(context, decoded, measurement.frame, mask)
      : (measurement.shape ?? whole);
    const request = { ...measurement, shape };
    const input = { frame: frames[request.frame], facts: header, measurement: request };
    const result = await context.pool.run('estimate', input, watch);

    await turn;
    const projectId = findOrCreateProject(context.db, project).id;
    const fresh = { ...decoded, projectId, name: basename(file.name) };
    const { image } = await storeImage(context, fresh, watch);
    const drawnName = shape === whole ? 'Whole image' : REGION_NAMES[shape.kind];
    const name = mask ? basename(mask.name) : drawnName;
    const region = findOrCreateRegion(context.db, { ...request, imageId: image.id, name });
    return { ...result, run: keepEstimate(context, region, result).id };
  };
  return context.jobs.run(`Measuring ${file.name}`, (watch) =>
    aboutFile(file.name, () => context.perform(() => work(watch))),
  );
}
