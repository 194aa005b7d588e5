import type { Run, Simulation } from '#shared/contract/records.ts';
import { completeSimulation, fieldShape } from '#shared/models/simulate.ts';
import type { Field } from '#shared/raster/field.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { writeWhole } from '../files/write-file.ts';
import { checkWritable } from '../imaging/write-field.ts';
import type { Simulated } from '../jobs/tasks/simulating.ts';
import type { NewImage } from '../store/images.ts';
import { addRun } from '../store/runs.ts';
import type { Context } from './context.ts';
import { storeImage } from './images.ts';

export function simulateAsJob(context: Context, simulation: Simulation): Promise<Simulated> {
  return context.jobs.run('Simulating a field', (watch) =>
    context.pool.run('simulate', simulation, watch),
  );
}

export async function simulateToFile(
  context: Context,
  simulation: Simulation,
  out: string,
): Promise<Simulated & { notes: string[] }> {
  checkWritable(out, fieldShape(simulation));
  const { bytes, ...simulated } = await context.jobs.run('Simulating a field', (watch) =>
    context.pool.run('simulateFile', { simulation, out }, watch),
  );
  await writeWhole(out, bytes);
  return simulated;
}

/** Leading axes become frames. */
function pictureOf({ shape, values }: Field): Pick<NewImage, 'header' | 'frames'> {
  const [width, height = 1] = shape.toReversed();
  const area = width * height;
  const frames = Array.from({ length: values.length / area }, (_, n) =>
    greyFrame({ width, height }, values.subarray(n * area, (n + 1) * area)),
  );
  return {
    frames,
    header: {
      format: 'simulated',
      width,
      height,
      frames: frames.length,
      pixelSpacingMm: null,
      spacingSource: null,
      photometric: 'MONOCHROME2',
      lossy: false,
      bitsStored: 64,
      tags: {},
      notes: [],
    },
  };
}

/** Keeps the run, and the field as an image that can be analysed. */
export async function keepSimulation(
  context: Context,
  projectId: number,
  name: string,
  simulation: Simulation,
  { field, result }: Simulated,
): Promise<Run & { imageId: number }> {
  const { image } = await context.jobs.run(`Saving ${name}`, (watch) =>
    storeImage(context, { projectId, name, sha256: result.sha256, ...pictureOf(field) }, watch),
  );
  const run = addRun(context.db, {
    kind: 'simulation',
    projectId,
    imageId: image.id,
    imageName: image.name,
    inputSha256: null,
    regionId: null,
    regionName: null,
    request: completeSimulation(simulation),
    result,
  });
  return { ...run, imageId: image.id };
}
