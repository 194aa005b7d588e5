import type { Parameters } from '../parameters.ts';
import { topothesyOf, type AngularMeasure } from '../synthesis/bands/angular-measure.ts';
import { bandBuffers, bandSampler, type BandLaw } from '../synthesis/bands/turning-bands.ts';
import { hurstParameter, numberSchema } from './common-parameters.ts';
import { brownianHurst } from './fractional-brownian.ts';
import { generalMethods } from './general-methods.ts';
import { fromOrigin, regularity } from './laws.ts';
import type { Model } from './model.ts';

export type Angular = { hurst: number; angle: number };

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const angularParameters: Parameters<Angular> = {
  hurst: hurstParameter(brownianHurst),
  angle: {
    label: 'Angle',
    help: 'Turns the field, in degrees anticlockwise. At 0 the middle direction is along a row.',
    control: { kind: 'number', min: -90, max: 90, step: 1, slider: 'linear' },
    schema: numberSchema.min(-360, 'give -360 to 360.').max(360, 'give -360 to 360.'),
    initial: 0,
  },
};

const TOLERANCES = 'give a share from 0.0001 to 0.5.';

/** The field with variogram ∫ |x·θ|^2H μ(dθ) (Biermé 2019, equation 4), for μ about the angle 0. */
export function angularField<T extends Angular>(
  centredMeasure: (settings: T) => AngularMeasure,
): Pick<Model<T>, 'spaces' | 'law' | 'methods'> {
  const measureOf = (settings: T): AngularMeasure => {
    const { from, to, densities } = centredMeasure(settings);
    return { from: from + radians(settings.angle), to: to + radians(settings.angle), densities };
  };
  const bandLaw = (settings: T): BandLaw => {
    const { hurst, tolerance } = settings as T & { tolerance: number };
    return { measure: measureOf(settings), hurst, tolerance };
  };
  return {
    spaces: ['plane'],
    law(grid, settings) {
      const topothesy = topothesyOf(measureOf(settings), settings.hurst);
      const known = new Map<number, number>();
      const variogram = (x: number, y: number): number => {
        // y runs down. Lags recur, and with many sectors each direction is dear.
        const angle = Math.atan2(-y, x);
        const key = Math.round(angle * 2 ** 44);
        const value = known.get(key) ?? topothesy(angle);
        if (known.size < 2 ** 20) known.set(key, value);
        return value * (x * x + y * y) ** settings.hurst;
      };
      return {
        ...fromOrigin(variogram),
        ...regularity(grid, [settings.hurst]),
        increments: 'scaling',
      };
    },
    methods: {
      'turning-bands': {
        title: 'Turning bands',
        parameters: {
          tolerance: {
            label: 'Tolerance',
            help: 'Bands are added until the variogram is within this share in every direction.',
            control: { kind: 'number', min: 0.001, max: 0.1, step: 0.001 },
            schema: numberSchema.min(0.0001, TOLERANCES).max(0.5, TOLERANCES),
            initial: 0.01,
          },
        },
        buffers: (grid, settings) => bandBuffers(bandLaw(settings), grid),
        sampler: (grid, settings, setUp) => bandSampler(bandLaw(settings), grid, setUp),
      },
      ...generalMethods,
    },
  };
}
