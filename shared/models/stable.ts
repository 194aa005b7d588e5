import { squaredLength, type Grid } from '../spaces/grid.ts';
import { ballSampler } from '../synthesis/balls/random-balls.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import { stableHarmonizableSampler } from '../synthesis/stable/harmonizable.ts';
import { seriesOfSets, subGaussian, type SetFamily } from '../synthesis/stable/jumps.ts';
import { chainOf, levyMotion } from '../synthesis/stable/levy-motion.ts';
import { movingAverageSampler } from '../synthesis/stable/moving-average.ts';
import { integralBuffers } from '../synthesis/stable/torus-integral.ts';
import { wallSampler } from '../synthesis/stable/wall-sets.ts';
import { planeWalls } from '../synthesis/stable/walls.ts';
import type { Work } from '../synthesis/work.ts';
import { brownianOn, fractionalBrownian } from './fractional-brownian.ts';
import { fromOrigin, regularity } from './laws.ts';
import type { Model } from './model.ts';
import { poissonConstant } from './poisson.ts';
import { checkPrecision, checkSets, chentsov, chosenNote, limitText } from './stable-rules.ts';
import { powerOf, refuse, stableParameters, type Stable } from './stable-rules.ts';

const BY_SETS = ['chentsov', 'takenaka'];

function chosen({ size, points }: Grid, given: Stable): Stable {
  const { hurst, stability } = given;
  const automatic = hurst < 1 ? 'sub-gaussian' : 'chentsov';
  const construction = given.construction === 'auto' ? automatic : given.construction;
  const settings = { ...given, construction };
  if (hurst > 1 && powerOf(given) > 1) {
    const bound = stability < 1 ? limitText(given) : '1';
    throw refuse(
      `On a flat space a stable field exists only for H up to ${bound} (Istas 2012, Theorem 3.3).`,
    );
  }
  if (size.length === 3 && construction !== 'sub-gaussian') {
    throw refuse('In a volume only the sub-Gaussian construction is offered, with H below 1.');
  }
  if (hurst >= 1 && !BY_SETS.includes(construction)) {
    throw refuse(`The ${construction} construction needs H below 1.`);
  }
  checkSets(settings);
  checkPrecision(points, settings);
  return settings;
}

function samplerOf(grid: Grid, given: Stable, setUp: Work): Sampler {
  const settings = chosen(grid, given);
  const { construction, hurst, stability } = settings;
  const gaussian = (index: number): Sampler =>
    brownianOn(grid).sampler(
      grid,
      { hurst: index },
      setUp,
      fractionalBrownian.law(grid, { hurst: index }),
    );
  if (construction === 'moving-average') return movingAverageSampler(grid, settings);
  if (construction === 'harmonizable') return stableHarmonizableSampler(grid, settings);
  if (construction === 'sub-gaussian') return subGaussian(gaussian(hurst), stability);
  const beta = powerOf(settings);
  if (construction === 'chentsov' || beta === 1) {
    return chentsov(settings, (alpha) =>
      grid.size.length === 1
        ? levyMotion(chainOf(grid.points, grid.step), alpha)
        : wallSampler(planeWalls(grid), alpha, 1, gaussian(0.5)),
    );
  }
  // Takenaka's sets are the balls of the fractional Poisson field.
  const unit = poissonConstant(grid.size.length, beta / 2);
  const weighted: SetFamily['weighted'] = (rate, weigh) =>
    ballSampler(grid, { hurst: beta / 2, intensity: rate / unit }, weigh).draw;
  return seriesOfSets(
    { stepMeasure: grid.step ** beta, weighted, gaussian: gaussian(beta / 2) },
    stability,
  );
}

/** X(0) = 0, and an increment has the characteristic function exp(−|λ·d^H|^α) (Istas 2012, 3.10). */
export const stable: Model<Stable> = {
  title: 'Stable field',
  summary: 'Fractional like the Brownian field, but with heavy tails.',
  spaces: ['plane', 'line', 'volume'],
  parameters: stableParameters(
    ['sub-gaussian', 'chentsov', 'takenaka', 'moving-average', 'harmonizable'],
    'Below 1, or up to 1/α by Chentsov’s or Takenaka’s construction.',
  ),
  presets: {
    faults: {
      label: 'Faults',
      spaces: ['plane', 'line'],
      settings: { hurst: 0.8, stability: 1.25, construction: 'chentsov' },
    },
    discs: {
      label: 'Discs',
      spaces: ['plane', 'line'],
      settings: { hurst: 0.5, stability: 1.4, construction: 'takenaka' },
    },
    peaks: {
      label: 'Peaks',
      spaces: ['plane', 'line'],
      settings: { hurst: 0.9, stability: 1.8, construction: 'moving-average' },
    },
    waves: {
      label: 'Waves',
      spaces: ['plane', 'line'],
      settings: { hurst: 0.5, stability: 1, construction: 'harmonizable' },
    },
    mixture: {
      label: 'Sub-Gaussian',
      settings: { hurst: 0.3, stability: 1.5, construction: 'sub-gaussian' },
    },
  },
  law(grid, given) {
    const settings = chosen(grid, given);
    const { hurst, stability, construction } = settings;
    const continuous = stability === 2 || ['sub-gaussian', 'harmonizable'].includes(construction);
    return {
      ...fromOrigin((x, y, z) => squaredLength(x, y, z) ** hurst),
      ...(continuous ? regularity(grid, [hurst]) : { holder: null, dimension: null }),
      increments: 'stationary',
      stability,
      notes: chosenNote(given, settings),
    };
  },
  methods: {
    construction: {
      title: 'The construction’s own',
      quickPoints: 4096,
      buffers(grid, { construction, hurst }) {
        if (construction === 'moving-average' || construction === 'harmonizable')
          return integralBuffers(grid);
        const index = hurst >= 1 || BY_SETS.includes(construction) ? 0.5 : hurst;
        return [
          ...brownianOn(grid).buffers(grid, { hurst: index }),
          8 * grid.points,
          16 * grid.points,
        ];
      },
      sampler: samplerOf,
    },
  },
};
