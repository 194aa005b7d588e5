import { basename } from 'node:path';
import type { Measurement } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import { fitToInput, framesOf } from '#shared/estimation/fit-to-input.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { Watch } from '../jobs/pool.ts';
import { reportOn, type FileEstimate } from '../signals/file-estimate.ts';
import type { FileMeasurement } from '../jobs/tasks/reading.ts';
import { findOrCreateProject } from '../store/projects.ts';
import { findOrCreateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';
import { nameOf, storeImage } from './images.ts';
import { keepEstimate } from './measuring.ts';
import { readMask } from './regions.ts';

const REGION_NAMES = {
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  mask: 'Mask',
};

function regionName({ shape }: Measurement, signal: boolean): string {
  if (!shape) return signal ? 'Whole signal' : 'Whole image';
  return signal ? 'Stretch' : REGION_NAMES[shape.kind];
}

/** Stores nothing, and the pixels never leave the worker. */
export function estimateFile(context: Context, request: FileMeasurement): Promise<FileEstimate> {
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
  { file, mask, measurement, choice }: FileMeasurement,
  turn: Promise<unknown>,
): Promise<FileEstimate & { run: number }> {
  const work = async (watch: Watch): Promise<FileEstimate & { run: number }> => {
    const { series, volume } = splitSettings(measurement.settings).input;
    const decoded = await context.pool.run(
      'decode',
      { ...file, choice: { ...choice, series } },
      watch,
    );
    const { header } = decoded;
    const fitted = fitToInput(header, measurement);
    const { width, height } = header;
    const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width, height };
    const shape = mask
      ? await readMask(context, decoded, fitted.frame, mask, volume)
      : (measurement.shape ?? whole);
    const request = { ...fitted, shape };
    const frames = framesOf(header, request).map((index) => decoded.frames[index]);
    const input = { frames, facts: header, measurement: request };
    const result = await context.pool.run('estimate', input, watch);

    await turn;
    const projectId = findOrCreateProject(context.db, project).id;
    const fresh = { ...decoded, projectId, name: nameOf(basename(file.name), header) };
    const { image } = await storeImage(context, fresh, watch);
    const name = mask ? basename(mask.name) : regionName(measurement, Boolean(header.signal));
    const region = findOrCreateRegion(context.db, { ...request, imageId: image.id, name });
    const run = keepEstimate(context, region, result).id;
    return { ...reportOn(result, decoded, measurement), run };
  };
  return context.jobs.run(`Measuring ${file.name}`, (watch) =>
    aboutFile(file.name, () => context.perform(() => work(watch))),
  );
}
