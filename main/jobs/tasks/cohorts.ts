import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { findTissue } from '#shared/regions/tissue.ts';
import { digestEntries } from '../../cohort/digests.ts';
import { measureRow } from '../../cohort/measure-row.ts';
import { openEntries } from '../../cohort/open-entries.ts';
import { weigh } from '../shared-memory.ts';

const placeTissue = (input: { header: ImageHeader; frame: Frame }): ReturnType<typeof findTissue> =>
  findTissue(weigh(input.frame), input.header);

export const cohortTasks = { digestEntries, openEntries, measureRow, placeTissue };
