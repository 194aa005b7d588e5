import { applyProtocol } from '#shared/cohort/apply-protocol.ts';
import type { AppliedRegion, ProtocolInput } from '#shared/cohort/apply-protocol.ts';
import { seal, type Envelope } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import { findTissue } from '#shared/regions/tissue.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { weigh } from '../shared-memory.ts';
import { estimate } from './measuring.ts';

/** Null for a file that cannot be read. It gives its reason when it is opened. */
async function digestFiles(files: InputFile[]): Promise<(string | null)[]> {
  const digests: (string | null)[] = [];
  for (const file of files) digests.push(await readInput(file).then(sha256, () => null));
  return digests;
}

export interface RowResult {
  region: AppliedRegion;
  estimate: Envelope<Estimate>;
}

/** Throws if there is no region to keep. One that cannot be measured is kept, to be adjusted. */
async function measureRow(
  input: ProtocolInput & { frames: Frame[] },
  progress: Progress,
): Promise<RowResult> {
  const { header, frames } = input;
  const [region] = applyProtocol(input);
  const { measurement } = region;
  checkShapeFits(measurement.shape, header);
  return {
    region,
    estimate: await seal(() => estimate({ frames, facts: header, measurement }, progress)),
  };
}

const placeTissue = (input: { header: ImageHeader; frame: Frame }): ReturnType<typeof findTissue> =>
  findTissue(weigh(input.frame), input.header);

export const cohortTasks = { digestFiles, measureRow, placeTissue };
