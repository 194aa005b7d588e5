import type { Estimator } from './estimator.ts';
import { spectralEstimators } from './spectral/estimators.ts';
import { variations } from './variations/variations.ts';

export const estimators: Record<string, Estimator> = {
  variations,
  ...spectralEstimators,
};

export const DEFAULT_METHOD = 'variations';
