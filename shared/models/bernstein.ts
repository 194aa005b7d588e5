// The covariances of Istas 2012, Proposition 3.5, which are Bernstein functions of u = (d/s)^2H.
import type { Parameters } from '../parameters.ts';
import type { Profile } from '../synthesis/radial-profile.ts';
import { radialBuffers, radialSampler } from '../synthesis/radial.ts';
import { hurstParameter, scaleParameter, upToOne } from './common-parameters.ts';
import { gaussianEmbedding } from './gaussian.ts';
import { generalMethods } from './general-methods.ts';
import { intrinsicLaw, stationaryLaw } from './laws.ts';
import type { Method, Model } from './model.ts';

type Scaled = Omit<Profile, 'family'>;

const parameters: Parameters<Scaled> = {
  hurst: hurstParameter(
    upToOne('on a flat space this is a covariance only for H above 0 and at most 1.'),
    1,
  ),
  scale: scaleParameter,
};

function embedding(family: Profile['family'], kind: 'intrinsic' | 'cutOff'): Method<Scaled> {
  return {
    title: kind === 'cutOff' ? 'Circulant embedding' : 'Stein’s intrinsic embedding',
    buffers: (grid, settings) => radialBuffers({ ...settings, family }, kind, grid),
    sampler: (grid, settings, setUp) => radialSampler({ ...settings, family }, kind, grid, setUp),
  };
}

const rough = embedding('exponential', 'cutOff');
const asGaussian = ({ scale }: Scaled): { scale: number } => ({ scale: scale * Math.SQRT1_2 });

/** exp(−u). H = ½ is the Ornstein–Uhlenbeck field, and H = 1 has a Gaussian covariance. */
export const exponential: Model<Scaled> = {
  title: 'Powered exponential',
  summary: 'A stationary field that soon forgets. H = 0.5 is the Ornstein–Uhlenbeck field.',
  spaces: ['plane', 'line', 'volume'],
  parameters,
  presets: {
    'ornstein-uhlenbeck': { label: 'Ornstein–Uhlenbeck', settings: { hurst: 0.5, scale: 0.1 } },
    smooth: { label: 'Smooth', settings: { hurst: 0.85, scale: 0.1 } },
  },
  law: (grid, settings) => stationaryLaw({ ...settings, family: 'exponential' }, grid),
  methods: {
    circulant: {
      title: rough.title,
      buffers: (grid, settings) =>
        settings.hurst < 1
          ? rough.buffers(grid, settings)
          : gaussianEmbedding.buffers(grid, asGaussian(settings)),
      sampler: (grid, settings, ...rest) =>
        settings.hurst < 1
          ? rough.sampler(grid, settings, ...rest)
          : gaussianEmbedding.sampler(grid, asGaussian(settings), ...rest),
    },
    ...generalMethods,
  },
};

/** 1/(1 + u). */
export const cauchy: Model<Scaled> = {
  title: 'Cauchy covariance',
  summary: 'A stationary field with long memory: its covariance falls as a power.',
  spaces: ['plane', 'line', 'volume'],
  parameters,
  presets: {
    patches: { label: 'Patches', settings: { hurst: 0.75, scale: 0.04 } },
    rough: { label: 'Rough', settings: { hurst: 0.25, scale: 0.2 } },
  },
  law: (grid, settings) => stationaryLaw({ ...settings, family: 'cauchy' }, grid),
  methods: { circulant: embedding('cauchy', 'cutOff'), ...generalMethods },
};

/** X(0) = 0 and Var(X(a) − X(b)) = 2·ln(1 + u). */
export const logarithmic: Model<Scaled> = {
  title: 'Logarithmic model',
  summary: 'Fractional at short range, with a variogram that grows as a logarithm beyond.',
  spaces: ['plane', 'line', 'volume'],
  parameters,
  presets: {
    clouds: { label: 'Clouds', settings: { hurst: 0.6, scale: 0.02 } },
    rough: { label: 'Rough', settings: { hurst: 0.25, scale: 0.2 } },
  },
  law: (grid, settings) => intrinsicLaw({ ...settings, family: 'logarithmic' }, grid),
  methods: { intrinsic: embedding('logarithmic', 'intrinsic'), ...generalMethods },
};
