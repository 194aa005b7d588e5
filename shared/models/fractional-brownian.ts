import { z } from 'zod';
import { drawIntrinsic, intrinsicBytes, planIntrinsic } from '../synthesis/intrinsic.ts';
import type { Model } from './model.ts';

const RANGE = 'a fractional Brownian field exists only for H strictly between 0 and 1.';

/**
 * The centred Gaussian field with X(0) = 0 and Var(X(a) − X(b)) = |a − b|^2H (Biermé 2019, 3.1.2).
 * H = ½ is Lévy's field.
 */
export const fractionalBrownian: Model<{ hurst: number }> = {
  title: 'Fractional Brownian field',
  spaces: ['plane'],
  parameters: {
    hurst: {
      label: 'Hurst index',
      help: 'Near 0 the field is rough, and near 1 it is smooth.',
      control: { kind: 'number', min: 0.01, max: 0.99, step: 0.01 },
      schema: z.number('give a number.').gt(0, RANGE).lt(1, RANGE),
      initial: 0.5,
    },
  },
  workingBytes: ([width, height], { hurst }) => intrinsicBytes({ width, height }, hurst),
  sampler([width, height], { hurst }, progress) {
    const plan = planIntrinsic({ width, height }, hurst, progress);
    const step = 1 / (Math.max(width, height) - 1);
    return {
      method: 'intrinsic',
      exact: true,
      error: 0,
      draw: (key, field, drawn) => drawIntrinsic(plan, step, key, field, drawn),
    };
  },
};
