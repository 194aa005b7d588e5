import type { CallInput } from '#shared/contract/calls.ts';
import type { Image, Region } from '#shared/contract/records.ts';
import { HurstError, toFailure } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { fitToInput } from '#shared/estimation/fit-to-input.ts';
import type { MaskShape } from '#shared/regions/shape.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import type { InputFile } from '../files/input-file.ts';
import { atomically, type Database } from '../store/database.ts';
import { getImage } from '../store/images.ts';
import { createRegion, getRegion, updateRegion } from '../store/regions.ts';
import type { Context } from './context.ts';

function checked<R extends Omit<Region, 'id'>>(db: Database, region: R): R {
  const { name, header } = getImage(db, region.imageId);
  let fitted: R;
  try {
    fitted = fitToInput(header, region);
    checkShapeFits(region.shape, header);
  } catch (error) {
    const { code, message } = toFailure(error);
    throw new HurstError(code, `${name}: ${message}`);
  }
  return completeMeasurement(fitted);
}

export function addRegion({ db }: Context, region: Omit<Region, 'id'>): Region {
  return atomically(db, () => createRegion(db, checked(db, region)));
}

/** Nothing can come between reading and writing, so two edits of different fields both last. */
export function editRegion({ db }: Context, changes: CallInput<'regions.update'>): Region {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return atomically(db, () =>
    updateRegion(db, checked(db, { ...getRegion(db, changes.id), ...Object.fromEntries(given) })),
  );
}

export function readMask(
  context: Context,
  image: Pick<Image, 'header'>,
  frame: number,
  file: InputFile,
  volume = false,
): Promise<MaskShape> {
  return context.jobs.run(`Reading ${file.name}`, (watch) =>
    context.pool.run('readMask', { file, image: image.header, frame, volume }, watch),
  );
}
