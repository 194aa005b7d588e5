import { seriesBuffers, seriesSampler } from '../synthesis/gaussian-series.ts';
import type { Profile } from '../synthesis/radial-profile.ts';
import { radialBuffers, radialSampler } from '../synthesis/radial.ts';
import { scaleParameter } from './common-parameters.ts';
import { generalMethods } from './general-methods.ts';
import { stationaryLaw } from './laws.ts';
import type { Method, Model } from './model.ts';

type Gaussian = { scale: number };

/** Below this scale the covariance dies out within the domain, and the series grows long. */
const SERIES_FROM = 0.05;

const profileOf = ({ scale }: Gaussian): Profile => ({
  family: 'exponential',
  hurst: 1,
  scale: scale * Math.SQRT2,
});

export const gaussianEmbedding: Method<Gaussian> = {
  title: 'Circulant embedding',
  buffers: (grid, settings) =>
    settings.scale < SERIES_FROM
      ? radialBuffers(profileOf(settings), 'cutOff', grid)
      : seriesBuffers(settings.scale, grid),
  sampler: (grid, settings, setUp) =>
    settings.scale < SERIES_FROM
      ? radialSampler(profileOf(settings), 'cutOff', grid, setUp)
      : seriesSampler(settings.scale, grid),
};

/** The stationary field with covariance exp(−d²/2s²) (Biermé 2019, 1.2.1). */
export const gaussian: Model<Gaussian> = {
  title: 'Gaussian covariance',
  summary: 'A stationary field that is perfectly smooth, with covariance exp(−d²/2s²).',
  spaces: ['plane', 'line', 'volume'],
  parameters: { scale: scaleParameter },
  presets: {
    hills: { label: 'Hills', settings: { scale: 0.06 } },
    grains: { label: 'Grains', settings: { scale: 0.015 } },
  },
  law: (grid, settings) => stationaryLaw(profileOf(settings), grid),
  methods: { circulant: gaussianEmbedding, ...generalMethods },
};
