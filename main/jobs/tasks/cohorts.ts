import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { findTissue } from '#shared/regions/tissue.ts';
import { measureRow } from '../../cohort/measure-row.ts';
import { openEntries } from '../../cohort/open-entries.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { weigh } from '../shared-memory.ts';

/** Null for a file that cannot be read. It gives its reason when it is opened. */
async function digestFiles(files: InputFile[]): Promise<(string | null)[]> {
  const digests: (string | null)[] = [];
  for (const file of files) digests.push(await readInput(file).then(sha256, () => null));
  return digests;
}

const placeTissue = (input: { header: ImageHeader; frame: Frame }): ReturnType<typeof findTissue> =>
  findTissue(weigh(input.frame), input.header);

export const cohortTasks = { digestFiles, openEntries, measureRow, placeTissue };
