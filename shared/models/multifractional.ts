import * as z from 'zod';
import { gridOf, halvedTo, squaredLength, type Grid, type Point } from '../spaces/grid.ts';
import * as harmonizable from '../synthesis/multifractional/harmonizable.ts';
import { harmonicConstant } from '../synthesis/multifractional/spectrum.ts';
import { formulaParameter, pictureParameter } from './common-parameters.ts';
import { brownianHurst, brownianOn } from './fractional-brownian.ts';
import { generalMethods } from './general-methods.ts';
import { COORDINATES, hurstOn, type HurstSource } from './hurst-function.ts';
import { regularity, squaredDistance } from './laws.ts';
import type { Law, Method, Model } from './model.ts';

/** Up to here an exact draw takes less than a second. */
const EXACT_POINTS = 1100;

/** A range of H this narrow is rounding, as in sin(x)^2 + cos(x)^2. */
const isConstant = ({ low, high }: { low: number; high: number }): boolean => high - low < 1e-14;

function lawOf(grid: Grid, source: HurstSource): Law {
  const { at, low, high, notes } = hurstOn(grid, source);
  const constant = (power: number): number => harmonicConstant(grid.size.length, power);
  const variance = (a: Point): number => squaredLength(...a) ** at(a);
  return {
    variance,
    variogram(a, b) {
      const [first, second] = [at(a), at(b)];
      const mean = (first + second) / 2;
      const apart = squaredDistance(a, b) ** mean;
      if (first === second) return apart;
      const likeness = constant(2 * mean) / Math.sqrt(constant(2 * first) * constant(2 * second));
      const [toA, toB] = [squaredLength(...a), squaredLength(...b)];
      return toA ** first + toB ** second - likeness * (toA ** mean + toB ** mean - apart);
    },
    ...regularity(grid, [low, high]),
    increments: isConstant({ low, high }) ? 'scaling' : 'varying',
    notes,
  };
}

const spectral: Method<HurstSource> = {
  title: 'Harmonizable integral',
  buffers(grid, source) {
    const range = hurstOn(gridOf(halvedTo(grid.size, 2 ** 14)), source);
    return isConstant(range)
      ? brownianOn(grid).buffers(grid, { hurst: range.low })
      : harmonizable.harmonizableBuffers(range, grid);
  },
  sampler(grid, source, setUp, law) {
    const hurst = hurstOn(grid, source);
    return isConstant(hurst)
      ? brownianOn(grid).sampler(grid, { hurst: hurst.low }, setUp, law)
      : harmonizable.harmonizableSampler(law, hurst, grid, setUp);
  },
};

/**
 * With s = H(a) + H(b), the covariance is ½·D·(|a|^s + |b|^s − |a − b|^s), where
 * D = C(s)/√(C(2H(a))·C(2H(b))). That is Proposition 2.1 of Istas's multifractional paper, scaled so
 * that a constant H gives the standard fractional Brownian field.
 */
export const multifractional: Model<HurstSource> = {
  title: 'Multifractional field',
  summary: 'The roughness changes from place to place, by a formula or by an image.',
  spaces: ['plane', 'line'],
  parameters: {
    hurstFunction: formulaParameter(
      'Hurst function',
      'H as a formula in x, along a row, and y, down a column. The longest side spans 0 to 1.',
      COORDINATES,
      '0.5 + 0.4*x',
    ),
    hurstMap: pictureParameter(
      'Hurst map',
      'An image in place of the formula. Floating-point values are taken as H.',
      'hurstFunction',
    ),
    hurstRange: {
      label: 'Range of the map',
      help: 'For a map of grey levels: the H of its lowest level, and of its highest.',
      control: { kind: 'numbers' },
      schema: z.array(brownianHurst, 'give two numbers.').length(2, 'give two numbers.'),
      initial: [0.2, 0.8],
    },
  },
  presets: {
    ramp: { label: 'Ramp (Istas 2012)', settings: { hurstFunction: '0.5 + 0.4*x' } },
    wave: { label: 'Wave (Istas 2012)', settings: { hurstFunction: '0.7 + 0.2*sin(2*pi*x)' } },
    constant: { label: 'Constant (Istas 2012)', settings: { hurstFunction: '0.5' } },
    island: {
      label: 'Rough island',
      settings: { hurstFunction: '0.8 - 0.6*exp(-12*((x-0.5)^2 + (y-0.5)^2))' },
    },
  },
  law: lawOf,
  methods: { harmonizable: spectral, ...generalMethods },
  defaultMethod: ({ points }) => (points <= EXACT_POINTS ? 'cholesky' : undefined),
};
