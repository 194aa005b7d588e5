// The files that `hurst study` reads, and the pictures that it writes.
import { basename } from 'node:path';
import { aboutFile, HurstError } from '#shared/errors.ts';
import type { Field } from '#shared/raster/field.ts';
import { samplesOf } from '#shared/raster/frame.ts';
import type { Box } from '#shared/regions/shape.ts';
import type { Plan, SpotPlan } from '#shared/study/plan.ts';
import { withSpot, type Spot } from '#shared/study/spots/disc-and-ring.ts';
import { saveField } from '../imaging/write-field.ts';
import type { Context } from '../services/context.ts';
import { storeImage } from '../services/images.ts';
import { inputFile } from './arguments.ts';
import { printNotice } from './output.ts';
import { settingsOfModel } from './study-plan.ts';

/** The plan with each picture among its model's settings read from its path. */
export async function withPictures(context: Context, plan: Plan): Promise<Plan> {
  if (plan.kind !== 'accuracy') return plan;
  const settings = { ...plan.source.settings };
  for (const [name, { control }] of Object.entries(settingsOfModel(plan.source.model))) {
    if (control.kind !== 'picture' || !(name in settings)) continue;
    settings[name] = await context.pool.run('readPicture', inputFile(String(settings[name])));
  }
  return { ...plan, source: { ...plan.source, settings } };
}

/** Reads a background from a file. With a project, the file is stored there once it has passed. */
export function readBackground(
  context: Context,
  base: SpotPlan,
  { path, frame: index, box }: { path: string; frame: number; box: Box | null },
  projectId?: () => number,
): Promise<{ plan: SpotPlan; image: Field }> {
  return aboutFile(path, async () => {
    const decoded = await context.pool.run('decode', inputFile(path));
    const frame = decoded.frames.at(index);
    if (!frame) {
      throw new HurstError(
        'no-such-frame',
        `Its last frame is ${decoded.frames.length - 1}, counted from 0.`,
      );
    }
    const named = { id: null, name: basename(path), frame: index, box };
    const image = await context.pool.run('studyImage', { plan: { ...base, image: named }, frame });
    const stored =
      projectId &&
      (await storeImage(context, { ...decoded, projectId: projectId(), name: named.name }, {}));
    return { plan: { ...base, image: { ...named, id: stored?.image.id ?? null } }, image };
  });
}

/** Writes the plan's pictures as F-1, F-2 and so on, each with the spot if there is one. */
export async function writePictures(
  context: Context,
  input: { plan: Plan; image?: Field },
  out: string,
  spot?: Spot,
): Promise<void> {
  for (const [index, { label, field }] of (
    await context.pool.run('studyPictures', input)
  ).entries()) {
    const plain = samplesOf(field.bytes, 'float32') as Float32Array;
    const values = Float64Array.from(spot ? withSpot(plain, field.size, spot) : plain);
    const path = out.replace(/(\.nii\.gz|\.[^.]*)$/i, `-${index + 1}$1`);
    await saveField(path, { shape: field.size.toReversed(), values });
    printNotice(`${path}: ${label}`);
  }
}
