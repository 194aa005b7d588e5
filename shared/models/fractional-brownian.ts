import { HurstError } from '../errors.ts';
import type { Grid } from '../spaces/grid.ts';
import { noiseBuffers, sheetSampler } from '../synthesis/increments.ts';
import { midpointSampler } from '../synthesis/midpoint.ts';
import type { Profile } from '../synthesis/radial-profile.ts';
import { radialBuffers, radialSampler } from '../synthesis/radial.ts';
import { hurstParameter, inOpenRange } from './common-parameters.ts';
import { generalMethods } from './general-methods.ts';
import { intrinsicLaw } from './laws.ts';
import type { Method, Model } from './model.ts';

type Brownian = { hurst: number };

export const brownianHurst = inOpenRange(
  1,
  'a fractional Brownian field exists only for H strictly between 0 and 1.',
);

const profileOf = ({ hurst }: Brownian): Profile => ({ family: 'power', hurst, scale: 1 });

export const brownianPath: Method<Brownian> = {
  title: 'Circulant embedding',
  spaces: ['line'],
  buffers: noiseBuffers,
  sampler: (grid, { hurst }, setUp) => sheetSampler(grid, [hurst], setUp),
};

const brownianField: Method<Brownian> = {
  title: 'Stein’s intrinsic embedding',
  spaces: ['plane', 'volume'],
  buffers: (grid, settings) => radialBuffers(profileOf(settings), 'intrinsic', grid),
  sampler: (grid, settings, setUp) => radialSampler(profileOf(settings), 'intrinsic', grid, setUp),
};

export const brownianOn = ({ size }: Grid): Method<Brownian> =>
  size.length === 1 ? brownianPath : brownianField;

const midpoint: Method<Brownian> = {
  title: 'Midpoint displacement',
  spaces: ['line'],
  mostPoints: 2 ** 24 + 1,
  buffers: ({ points }) => [32 * points],
  sampler(grid, { hurst }) {
    if (hurst === 0.5) return midpointSampler(grid);
    throw new HurstError(
      'invalid-parameter',
      'Midpoint displacement draws only Brownian motion, which has H = 0.5. At any other H its ' +
        'increments are not stationary (Istas 2012, 7.2.1.1). Use circulant embedding.',
    );
  },
};

/**
 * The centred Gaussian field with X(0) = 0 and Var(X(a) − X(b)) = |a − b|^2H (Biermé 2019, 1.2.3).
 * H = ½ is Lévy's field.
 */
export const fractionalBrownian: Model<Brownian> = {
  title: 'Fractional Brownian field',
  summary: 'The same roughness at every scale, in every place and in every direction.',
  spaces: ['plane', 'line', 'volume'],
  parameters: { hurst: hurstParameter(brownianHurst) },
  presets: {
    levy: { label: 'Lévy’s field, or Brownian motion', settings: { hurst: 0.5 } },
    rough: { label: 'Rough', settings: { hurst: 0.2 } },
    smooth: { label: 'Smooth', settings: { hurst: 0.8 } },
  },
  law: (grid, settings) => intrinsicLaw(profileOf(settings), grid),
  methods: { circulant: brownianPath, intrinsic: brownianField, midpoint, ...generalMethods },
};
