import type { Estimator } from '../estimator.ts';

export const spectralEstimators: Record<string, Estimator> = {};
