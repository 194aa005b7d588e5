import type { CallInput } from '#shared/contract/calls.ts';
import type { Image, Region } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import type { MaskShape } from '#shared/regions/shape.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import type { InputFile } from '../files/input-file.ts';
import { getImage } from '../store/images.ts';
import { createRegion, getRegion, updateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';

async function checked<R extends Omit<Region, 'id'>>(context: Context, region: R): Promise<R> {
  const { name, header } = getImage(context.db, region.imageId);
  await aboutFile(name, () => {
    checkFrameIndex(header, region.frame);
    checkShapeFits(region.shape, header);
  });
  return completeMeasurement(region);
}

export async function addRegion(context: Context, region: Omit<Region, 'id'>): Promise<Region> {
  return createRegion(context.db, await checked(context, region));
}

export async function editRegion(
  context: Context,
  changes: CallInput<'regions.update'>,
): Promise<Region> {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const region = { ...getRegion(context.db, changes.id), ...Object.fromEntries(given) };
  return updateRegion(context.db, await checked(context, region));
}

export function readMask(
  context: Context,
  image: Image,
  frame: number,
  file: InputFile,
): Promise<MaskShape> {
  return context.jobs.run(`Reading ${file.name}`, (watch) =>
    context.pool.run('readMask', { file, image: image.header, frame }, watch),
  );
}
