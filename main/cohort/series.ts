import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { InputFile } from '../files/input-file.ts';
import { groupSeries, type FileGroup } from '../imaging/series/group-series.ts';
import type { Slice } from '../imaging/series/slice.ts';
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
  const batches = Map.groupBy(candidates, (_, i) => Math.floor(i / size)).values();
  const slices = new Map<InputFile, Slice | null>();
  await pLimit(availableParallelism()).map(batches, async (batch) => {
    const found = await pool.run('identifySlices', batch);
    batch.forEach((file, i) => slices.set(file, found[i]));
  });
  return groupSeries(files, async (file) => slices.get(file) ?? null);
}
