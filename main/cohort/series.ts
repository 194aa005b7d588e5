import type { InputFile } from '../files/input-file.ts';
import { groupSeries, type FileGroup } from '../imaging/series/group-series.ts';
import { Batch } from '../jobs/batch.ts';
import type { Context } from '../services/context.ts';

/** Reading a header takes less time than handing a task to a worker does. */
const FILES_A_TASK = 32;

/** Joins the slices among `files` into volumes. Only those in `dicom` are looked into. */
export async function stackSlices(
  { pool }: Context,
  files: InputFile[],
  dicom: Set<InputFile>,
): Promise<FileGroup[]> {
  const candidates = files.filter((file) => dicom.size > 1 && dicom.has(file));
  // Uploaded bytes are copied to the worker, so those go one at a time.
  const size = candidates.some((file) => 'bytes' in file) ? 1 : FILES_A_TASK;
  const tasks = [...Map.groupBy(candidates, (_, i) => Math.floor(i / size)).values()];
  const { run } = new Batch(pool);
  const found = (await Promise.all(tasks.map((some) => run('identifySlices', some)))).flat();
  const slices = new Map(candidates.map((file, i) => [file, found[i]]));
  return groupSeries(files, async (file) => slices.get(file) ?? null);
}
