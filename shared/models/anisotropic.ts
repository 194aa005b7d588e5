import { angularField, angularParameters, radians, type Angular } from './angular.ts';
import { numberSchema } from './common-parameters.ts';
import type { Model } from './model.ts';

type Cone = Angular & { halfWidth: number };

const WIDTHS = 'a cone has a half-width above 0 and at most 90 degrees.';

/** The elementary field: μ has density 1 within the half-width of the angle (Biermé 2019, 1.2.3). */
export const anisotropic: Model<Cone> = {
  title: 'Anisotropic cone',
  summary: 'A fractional field made of waves whose directions lie within a cone.',
  parameters: {
    hurst: angularParameters.hurst,
    halfWidth: {
      label: 'Half-width',
      help: 'In degrees. A narrow cone gives stripes across it, and 90 gives an isotropic field.',
      control: { kind: 'number', min: 1, max: 90, step: 1, slider: 'linear' },
      schema: numberSchema.gt(0, WIDTHS).max(90, WIDTHS),
      initial: 45,
    },
    angle: angularParameters.angle,
  },
  presets: {
    slanted: { label: 'Slanted stripes', settings: { hurst: 0.3, halfWidth: 15, angle: 30 } },
    wide: { label: 'Wide cone', settings: { hurst: 0.5, halfWidth: 60, angle: 0 } },
  },
  ...angularField<Cone>(({ halfWidth }) => ({
    from: -radians(halfWidth),
    to: radians(halfWidth),
    densities: [1],
  })),
};
