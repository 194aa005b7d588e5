import { gammaln } from 'simple-statistics';
import { squaredLength } from '../spaces/grid.ts';
import { ballSampler, checkBallCount } from '../synthesis/balls/random-balls.ts';
import type { BallSettings } from '../synthesis/balls/random-balls.ts';
import { hurstParameter, inOpenRange, numberSchema } from './common-parameters.ts';
import { fromOrigin } from './laws.ts';
import type { Model } from './model.ts';

/** c_H = 2^(1−2H)/(H(1 − 2H)) on the line, and B(½, 3/2 − H) times that in the plane. */
export function poissonConstant(axes: number, hurst: number): number {
  const onLine = 2 ** (1 - 2 * hurst) / (hurst * (1 - 2 * hurst));
  const beta = Math.exp(gammaln(0.5) + gammaln(1.5 - hurst) - gammaln(2 - hurst));
  return axes === 1 ? onLine : onLine * beta;
}

/**
 * The balls over a point less those over the first point (Biermé, Demichel and Estrade 2013). Its
 * variogram is λ·c_H·d^2H, and its increments have Skellam laws.
 */
export const poisson: Model<BallSettings> = {
  title: 'Fractional Poisson field',
  summary: 'Counts random discs of all sizes. It has a Brownian variogram, but jumps.',
  spaces: ['plane', 'line'],
  parameters: {
    hurst: hurstParameter(
      inOpenRange(
        0.5,
        'a fractional Poisson field exists only for H strictly between 0 and 0.5. From 0.5 on, ' +
          'infinitely many large balls lie between any two points.',
      ),
      0.49,
      0.25,
    ),
    intensity: {
      label: 'Intensity',
      help: 'How many balls there are. As it grows, the field nears a Gaussian one.',
      control: { kind: 'number', min: 0.01, max: 100, step: 0.01, slider: 'log' },
      schema: numberSchema.gt(0, 'an intensity must be above 0.'),
      initial: 1,
    },
  },
  presets: {
    sparse: { label: 'Few discs', settings: { hurst: 0.3, intensity: 0.1 } },
    unit: { label: 'Intensity 1', settings: { hurst: 0.25, intensity: 1 } },
    dense: { label: 'Nearly Gaussian', settings: { hurst: 0.25, intensity: 50 } },
  },
  law({ size }, { hurst, intensity }) {
    const factor = intensity * poissonConstant(size.length, hurst);
    return {
      ...fromOrigin((x, y) => factor * squaredLength(x, y, 0) ** hurst),
      holder: null,
      dimension: null,
      increments: 'scaling',
    };
  },
  methods: {
    'random-balls': {
      title: 'Random balls',
      buffers: () => [],
      sampler(grid, settings) {
        checkBallCount(grid, settings);
        return ballSampler(grid, settings);
      },
    },
  },
};
