import type { Parameters, Settings } from '../parameters.ts';
import type { Progress } from '../progress.ts';

/** Draws from one law on one grid, once the costly set-up is done. */
export interface Sampler {
  method: string;
  exact: boolean;
  /** The largest relative error of the variogram: 0 for an exact method. */
  error: number;
  /** Fills `field` in C order. The same key gives the same values. */
  draw(key: number[], field: Float64Array, progress: Progress): void;
}

/** `size` lists the points along each axis, width first. `settings` have passed their schemas. */
export interface Model<T = Settings> {
  title: string;
  spaces: string[];
  parameters: Parameters<T>;
  /** The memory that a sampler needs besides its output. */
  workingBytes(size: number[], settings: T): number;
  sampler(size: number[], settings: T, progress: Progress): Sampler;
}
