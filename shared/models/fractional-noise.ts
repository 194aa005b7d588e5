import { embedNoise, noiseBuffers } from '../synthesis/increments.ts';
import { fractionalNoise, fractionalNoiseTable } from '../synthesis/noise-table.ts';
import { EXACT } from '../synthesis/sampler.ts';
import { drawOnTorus } from '../synthesis/torus/draw.ts';
import { hurstParameter, inOpenRange } from './common-parameters.ts';
import { generalMethods } from './general-methods.ts';
import type { Model } from './model.ts';

/** The increments of fractional Brownian motion, scaled to variance 1 (Biermé 2019, 3.1.1). */
export const fractionalGaussianNoise: Model<{ hurst: number }> = {
  title: 'Fractional Gaussian noise',
  summary: 'The steps of fractional Brownian motion, with variance 1.',
  spaces: ['line'],
  parameters: {
    hurst: {
      ...hurstParameter(
        inOpenRange(1, 'fractional Gaussian noise exists only for H strictly between 0 and 1.'),
      ),
      help: 'Below 0.5 the values tend to alternate, and above it they persist.',
    },
  },
  presets: {
    persistent: { label: 'Long memory', settings: { hurst: 0.85 } },
    white: { label: 'White noise', settings: { hurst: 0.5 } },
    alternating: { label: 'Alternating', settings: { hurst: 0.15 } },
  },
  law({ step }, { hurst }) {
    const covariance = fractionalNoise(hurst);
    return {
      variance: () => 1,
      variogram: (a, b) => 2 - 2 * covariance(Math.round(Math.abs(a[0] - b[0]) / step)),
      holder: null,
      dimension: null,
      increments: 'stationary',
    };
  },
  methods: {
    circulant: {
      title: 'Circulant embedding',
      buffers: noiseBuffers,
      sampler({ size }, { hurst }, setUp) {
        const noise = embedNoise(size, [fractionalNoiseTable(hurst)], setUp);
        return { ...EXACT, draw: (key, field, work) => drawOnTorus(noise, size, key, field, work) };
      },
    },
    ...generalMethods,
  },
};
