import { fractionalBrownian } from './fractional-brownian.ts';
import type { Model } from './model.ts';

export const models: Record<string, Model> = {
  fbm: fractionalBrownian,
};
