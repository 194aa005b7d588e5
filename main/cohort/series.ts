import type { InputFile } from '../files/input-file.ts';
import { groupSeries, type FileGroup } from '../imaging/series/group-series.ts';
import type { Context } from '../services/context.ts';

/** Joins the slices among `files` into volumes. Only those in `dicom` are looked into. */
export function stackSlices(
  { pool }: Context,
  files: InputFile[],
  dicom: Set<InputFile>,
): Promise<FileGroup[]> {
  return groupSeries(files, async (file) =>
    dicom.size > 1 && dicom.has(file) ? pool.run('identifySlice', file) : null,
  );
}
