import type { Warning } from '#shared/estimation/estimate.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { InputFile } from '../files/input-file.ts';
import { readMask } from '../jobs/tasks/reading.ts';

export interface RegionRequest {
  file: InputFile;
  image: ImageHeader;
  frame: number;
  volume?: boolean;
}

export interface GivenRegion {
  name: string;
  shape: Shape;
  /** The frame that it was drawn on, or null if it suits any. */
  frame: number | null;
  /** To be shown with its result: it was cut at the image's edge, or others were left out. */
  warnings: Warning[];
}

export async function readRegionFile(request: RegionRequest): Promise<GivenRegion[]> {
  return [{ name: request.file.name, shape: await readMask(request), frame: null, warnings: [] }];
}
