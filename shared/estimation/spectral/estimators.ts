import type { Estimator } from '../estimator.ts';
import { spectralSlope } from './slope.ts';
import { whittle } from './whittle.ts';

export const spectralEstimators: Record<string, Estimator> = { whittle, spectrum: spectralSlope };
