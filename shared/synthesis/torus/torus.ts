import { fourierLength } from '../../numerics/fourier.ts';
import { product } from '../../spaces/grid.ts';
import { circleLength } from './circle.ts';
import { halfSpectraLength } from './rows.ts';

/**
 * A function on a lattice torus that is even along every axis: a covariance, or its eigenvalues.
 * The table holds places 0 to period/2 of each axis, with x varying slowest.
 */
export interface EvenTable {
  periods: number[];
  values: Float64Array;
}

/** The smallest periods that the transforms take, of at least the given ones. */
export const periodsFrom = (minima: number[]): number[] =>
  minima.map((minimum) => (minima.length === 1 ? circleLength : fourierLength)(minimum));

export const halvesOf = (periods: number[]): number[] => periods.map((period) => period / 2 + 1);

export const tableLength = (periods: number[]): number => product(halvesOf(periods));

/** The bytes of a table, and of the scratch for one draw from it. */
export function torusBuffers(periods: number[], size: number[]): number[] {
  const scratch =
    size.length === 1 ? 1.01 * periods[0] : halfSpectraLength(periods[0], product(size.slice(1)));
  return [8 * tableLength(periods), 8 * scratch];
}
