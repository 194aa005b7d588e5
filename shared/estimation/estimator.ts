import type { Parameters, Settings } from '../parameters.ts';
import type { Progress } from '../progress.ts';
import type { Estimate } from './estimate.ts';
import type { Patch } from './patch.ts';

/** The distance from one pixel to the next, along a row and down a column. */
export interface Pitch {
  x: number;
  y: number;
  unit: 'mm' | 'px';
}

/** What an estimator finds. `estimateRegion` adds what is common to all of them. */
export type Fit = Omit<Estimate, 'method' | 'dimension' | 'pixels'>;

export interface Estimator<T = Settings> {
  title: string;
  parameters: Parameters<T>;
  /** The H from which a result is out of range, where that is not 1. */
  ceiling?(settings: T): number;
  /** `settings` have passed the schemas of `parameters`. */
  fit(patch: Patch, pitch: Pitch, settings: T, progress: Progress): Fit;
}
