import type { Estimator } from './estimator.ts';
import { variations } from './variations/variations.ts';

export const estimators: Record<string, Estimator> = {
  variations,
};

export const DEFAULT_METHOD = 'variations';
