import { circleStage } from './torus/circle.ts';
import { cosineStage } from './torus/cosine-transform.ts';
import { columnStage } from './torus/draw.ts';
import { rowStage } from './torus/rows.ts';
import { blockStage, factorStage } from './rings/exact-rings.ts';
import type { Stage } from './work.ts';
import { radialStage } from './wrap-kernel.ts';
import { noiseStage } from './noise-table.ts';

/** What a helping thread can be asked to do. */
export const stages: Stage<never>[] = [
  radialStage,
  blockStage,
  factorStage,
  noiseStage,
  cosineStage,
  circleStage,
  columnStage,
  rowStage,
];
