import type { EstimateRun, Image, Measurement, Region } from '#shared/contract/records.ts';
import { aboutFile } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Watch } from '../jobs/pool.ts';
import type { TaskOutput } from '../jobs/tasks.ts';
import { getImage } from '../store/images.ts';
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
    const frame = await loadFrame(context, image, measurement.frame);
    const input = { frame, facts: image.header, measurement };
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

/** Keeps the result as the region's run, unless it has an identical one. */
export function keepEstimate(context: Context, region: Region, result: Estimate): EstimateRun {
  const { db } = context;
  const kept = findRunOf(db, region);
  if (kept && JSON.stringify(kept.result) === JSON.stringify(result)) return kept as EstimateRun;
  const image = getImage(db, region.imageId);
  return addRun(db, {
    kind: 'estimate',
    projectId: image.projectId,
    imageId: image.id,
    imageName: image.name,
    inputSha256: image.sha256,
    regionId: region.id,
    regionName: region.name,
    request: region,
    result,
  }) as EstimateRun;
}

export async function measureRegion(context: Context, region: Region): Promise<EstimateRun> {
  const kept = findRunOf(context.db, region);
  if (kept) return kept as EstimateRun;
  const image = getImage(context.db, region.imageId);
  return keepEstimate(context, region, await estimateAsJob(context, image, region));
}
