import type { Warning } from '#shared/estimation/estimate.ts';
import type { Shape } from '#shared/regions/shape.ts';

export interface GivenRegion {
  name: string;
  shape: Shape;
  /** The frame that it was drawn on, or null if it suits any. */
  frame: number | null;
  /** To be shown with its result: it was cut at the image's edge, or others were left out. */
  warnings: Warning[];
}
