import type { SimulationResult } from '../contract/simulation.ts';
import type { Work } from './work.ts';

/** How closely a method keeps to the law. */
export interface Accuracy extends Omit<SimulationResult, 'method' | 'shape' | 'sha256'> {
  /** What was approximated, in sentences. */
  notes?: string[];
  /** Of a series: the power of each degree from 1 on. */
  spectrum?: number[];
}

/** Draws from one law on one grid, once the costly set-up is done. */
export interface Sampler extends Accuracy {
  /** Overwrites `field`, which comes from `work`, in C order. The same key gives the same values. */
  draw(key: number[], field: Float64Array, work: Work): void;
}

export const EXACT = { exact: true, error: 0 };

/** The largest relative gap between the values of a variogram that are wanted and those drawn. */
export const largestGap = (wanted: number[], drawn: number[]): number =>
  wanted.reduce(
    (most, value, i) => (value > 0 ? Math.max(most, Math.abs(drawn[i] / value - 1)) : most),
    0,
  );
