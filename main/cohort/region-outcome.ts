import type { Envelope, Failure } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Box } from '#shared/regions/shape.ts';
import type { FileEstimate } from '../signals/file-estimate.ts';
import type { Entry } from './entry.ts';

export type RegionEstimate = FileEstimate &
  Pick<ImageHeader, 'pixelSpacingMm' | 'spacingSource'> & { frame: number; box: Box; run?: number };

/** One row. It has no region if the image itself failed. */
export interface RegionOutcome {
  region: string | null;
  outcome: Envelope<RegionEstimate>;
  /** What the user has made of the row, if it is kept in a project. */
  stored?: { group: string | null; excluded: boolean };
}

/** With the entry's name before the message, as the command's errors have it. */
export const failedAs = (
  { name }: Entry,
  { code, message }: Failure,
): RegionOutcome['outcome'] => ({
  ok: false,
  error: { code, message: `${name}: ${message}` },
});
