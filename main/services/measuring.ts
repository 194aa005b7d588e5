import type { EstimateRun, Image, Measurement, Region } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { fitToInput, framesOf } from '#shared/estimation/fit-to-input.ts';
import type { Frame } from '#shared/raster/frame.ts';
import { VERSION } from '../installation.ts';
import type { Watch } from '../jobs/pool.ts';
import type { TaskOutput } from '../jobs/tasks.ts';
import { atomically } from '../store/database.ts';
import { getImage } from '../store/images.ts';
import { getRegion } from '../store/regions.ts';
import { addRun, findRunOf } from '../store/runs.ts';
import type { Context } from './context.ts';
import { loadFrame } from './images.ts';

export function measure<N extends 'estimate' | 'survey'>(
  context: Context,
  task: N,
  image: Image,
  measurement: Measurement,
  watch?: Watch,
): Promise<TaskOutput<N>> {
  return aboutFile(image.name, async () => {
    const fitted = fitToInput(image.header, measurement);
    const frames: Frame[] = [];
    for (const index of framesOf(image.header, fitted)) {
      frames.push(await loadFrame(context, image, index));
    }
    const input = { frames, facts: image.header, measurement: fitted };
    return (await context.pool.run<'estimate' | 'survey'>(task, input, watch)) as TaskOutput<N>;
  });
}

export function estimateAsJob(
  context: Context,
  image: Image,
  measurement: Measurement,
): Promise<Estimate> {
  return context.jobs.run(`Measuring ${image.name}`, (watch) =>
    measure(context, 'estimate', image, measurement, watch),
  );
}

/**
 * Keeps the result as a run of the region as it was measured, unless it has an identical one. The
 * region may have been renamed or deleted since.
 */
export function keepEstimate({ db }: Context, measured: Region, result: Estimate): EstimateRun {
  return atomically(db, () => {
    const { name } = getRegion(db, measured.id);
    const kept = findRunOf(db, measured);
    if (kept && JSON.stringify(kept.result) === JSON.stringify(result)) return kept;
    const image = getImage(db, measured.imageId);
    return addRun(db, {
      kind: 'estimate',
      projectId: image.projectId,
      imageId: image.id,
      imageName: image.name,
      inputSha256: image.sha256,
      regionId: measured.id,
      regionName: name,
      request: measured,
      result,
    });
  }) as EstimateRun;
}

export async function measureRegion(context: Context, region: Region): Promise<EstimateRun> {
  const kept = findRunOf(context.db, region);
  // Another version may compute otherwise, and the run must agree with the preview.
  if (kept?.appVersion === VERSION) return kept as EstimateRun;
  const image = getImage(context.db, region.imageId);
  return keepEstimate(context, region, await estimateAsJob(context, image, region));
}
