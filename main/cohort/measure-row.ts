// What a worker does for one row of a project's cohort.
import { applyProtocol, type AppliedRegion } from '#shared/cohort/apply-protocol.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { seal, type Envelope } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { framesOf } from '#shared/estimation/fit-to-input.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import { estimate } from '../jobs/tasks/measuring.ts';

/** With its image and its protocol, this decides a row's result. */
export interface Basis {
  /** Null if the protocol places the region. */
  shape: Shape | null;
  frame: number;
}

export interface RowInput {
  header: ImageHeader;
  protocol: Protocol;
  basis: Basis;
  /** Those of `framesOfRow`. */
  frames: Frame[];
}

export interface RowResult {
  region: AppliedRegion;
  estimate: Envelope<Estimate>;
}

export const framesOfRow = ({ header, protocol, basis }: Omit<RowInput, 'frames'>): number[] =>
  framesOf(header, { ...protocol, ...basis });

/** Throws if there is no region to keep. One that cannot be measured is kept, to be adjusted. */
export async function measureRow(input: RowInput, progress: Progress): Promise<RowResult> {
  const { header, protocol, frames, basis } = input;
  const { shape, frame } = basis;
  const [region] = applyProtocol({
    header,
    frame: frames[framesOfRow(input).indexOf(frame)],
    protocol: { ...protocol, frame, region: shape ? { kind: 'given' } : protocol.region },
    given: shape ? [{ name: '', shape, frame: null }] : [],
  });
  const { measurement } = region;
  checkShapeFits(measurement.shape, header);
  return {
    region,
    estimate: await seal(() => estimate({ frames, facts: header, measurement }, progress)),
  };
}
