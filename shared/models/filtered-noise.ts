import { HurstError } from '../errors.ts';
import { parseFormula, type Formula } from '../formula/parse.ts';
import { pointAt } from '../spaces/grid.ts';
import { formulaParameter, hurstParameter } from './common-parameters.ts';
import { brownianHurst, brownianPath } from './fractional-brownian.ts';
import { generalMethods } from './general-methods.ts';
import { regularity } from './laws.ts';
import type { Model } from './model.ts';

type Filtered = { hurst: number; amplitude: string };

const TIME = { t: 0, x: 0 };

function amplitudeOf({ amplitude }: Filtered): Formula {
  const formula = parseFormula(amplitude, TIME);
  return (point) => {
    const value = formula(point);
    if (Number.isFinite(value)) return value;
    throw new HurstError('invalid-parameter', `Amplitude: it is ${value} at t = ${point[0]}.`);
  };
}

/**
 * The kernel a(t)·|λ|^(−H−½) of Istas 2012, equation 6.5, without a remainder. That is a(t) times
 * a standard fractional Brownian motion.
 */
export const filteredNoise: Model<Filtered> = {
  title: 'Filtered white noise',
  summary: 'A fractional path whose amplitude changes with time.',
  spaces: ['line'],
  parameters: {
    hurst: hurstParameter(brownianHurst),
    amplitude: formulaParameter(
      'Amplitude',
      'A formula in t, the time from 0 to 1.',
      TIME,
      '1 + 0.8*sin(4*pi*t)',
    ),
  },
  presets: {
    bursts: { label: 'Bursts', settings: { hurst: 0.15, amplitude: '1 + 0.9*sin(6*pi*t)' } },
    fading: { label: 'Fading', settings: { hurst: 0.3, amplitude: 'exp(-3*t)' } },
  },
  law(grid, settings) {
    const amplitude = amplitudeOf(settings);
    const power = 2 * settings.hurst;
    return {
      variance: (a) => amplitude(a) ** 2 * a[0] ** power,
      variogram(a, b) {
        const [first, second] = [amplitude(a), amplitude(b)];
        const drift = (first - second) * (first * a[0] ** power - second * b[0] ** power);
        return drift + first * second * Math.abs(a[0] - b[0]) ** power;
      },
      ...regularity(grid, [settings.hurst]),
      increments: 'varying',
    };
  },
  methods: {
    circulant: {
      ...brownianPath,
      sampler(grid, settings, ...rest) {
        const motion = brownianPath.sampler(grid, settings, ...rest);
        const amplitude = amplitudeOf(settings);
        return {
          ...motion,
          draw(key, field, work) {
            motion.draw(key, field, work);
            for (let n = 0; n < field.length; n++) field[n] *= amplitude(pointAt(grid, n));
          },
        };
      },
    },
    ...generalMethods,
  },
};
