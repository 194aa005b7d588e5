import type { Estimate } from './estimate.ts';

/** 1 for a signal, 2 for an image and 3 for a volume: the dimension is this plus 1 − H. */
export const axesOf = ({ dimension, hurst }: Estimate): number => Math.round(dimension + hurst - 1);

export const isOfSignal = (estimate: Estimate): boolean => axesOf(estimate) === 1;

export const unitOf = (estimate: Estimate): string =>
  estimate.scales.unit === 'px' && isOfSignal(estimate) ? 'samples' : estimate.scales.unit;
