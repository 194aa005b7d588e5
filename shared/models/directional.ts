import * as z from 'zod';
import { HurstError } from '../errors.ts';
import { parseFormula } from '../formula/parse.ts';
import { angularField, angularParameters, type Angular } from './angular.ts';
import { formulaParameter, numberSchema } from './common-parameters.ts';
import type { Model } from './model.ts';

type Directional = Angular & { density: string; sectors: number[] | null };

const VARIABLES = { theta: 0 };
const SECTORS = 720;
/** Each sector takes the mean of the formula at this many angles, so that a jump keeps its mass. */
const SAMPLES = 32;

function densitiesOf(text: string): number[] {
  const formula = parseFormula(text, VARIABLES);
  const densities = Array<number>(SECTORS).fill(0);
  for (let n = 0; n < SECTORS * SAMPLES; n++) {
    const theta = Math.PI * ((n + 0.5) / (SECTORS * SAMPLES) - 0.5);
    const value = formula([theta]);
    if (!(value >= 0 && value < Infinity)) {
      throw new HurstError(
        'invalid-parameter',
        `Density: it is ${Number(value.toPrecision(3))} at theta = ${theta.toFixed(3)}, but a ` +
          'density must be finite and 0 or more from −π/2 to π/2.',
      );
    }
    densities[Math.floor(n / SAMPLES)] += value / SAMPLES;
  }
  if (densities.some((density) => density > 0)) return densities;
  throw new HurstError('invalid-parameter', 'Density: it is 0 in every direction.');
}

/** μ(dθ) = density(θ)·dθ on half a turn, as a direction and its opposite are the same. */
export const directional: Model<Directional> = {
  title: 'Angular density',
  summary: 'A fractional field made of waves whose directions have a density that you give.',
  parameters: {
    hurst: angularParameters.hurst,
    density: formulaParameter(
      'Density',
      'A formula in theta, the direction in radians from −π/2 to π/2.',
      VARIABLES,
      'cos(theta)^2',
    ),
    sectors: {
      label: 'Densities by sector',
      help: 'In place of the formula: the density on equal sectors from −90 to 90 degrees.',
      control: { kind: 'numbers' },
      schema: z
        .array(numberSchema.min(0, 'a density cannot be negative.'), 'give a list.')
        .max(SECTORS, `give at most ${SECTORS}.`)
        .refine((list) => list.some((density) => density > 0), 'one must be above 0.')
        .nullable(),
      initial: null,
      replaces: 'density',
    },
    angle: angularParameters.angle,
  },
  presets: {
    weave: { label: 'Weave', settings: { hurst: 0.2, density: 'sin(2*theta)^40' } },
    lobe: { label: 'One lobe', settings: { hurst: 0.4, density: 'cos(theta)^8' } },
  },
  ...angularField<Directional>(({ density, sectors }) => ({
    from: -Math.PI / 2,
    to: Math.PI / 2,
    densities: sectors ?? densitiesOf(density),
  })),
};
