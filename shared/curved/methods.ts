import { generalMethods } from '../models/general-methods.ts';
import { countParameter } from '../spaces/curved.ts';
import { maxMinOrder } from '../spaces/max-min.ts';
import type { PointSet } from '../spaces/point-set.ts';
import type { Rings } from '../spaces/rings.ts';
import { choleskySampler } from '../synthesis/cholesky.ts';
import {
  neighbourBuffers,
  neighbourSampler,
  type NeighbourSettings,
} from '../synthesis/neighbours.ts';
import type { RadialLaw } from '../synthesis/radial-profile.ts';
import { ringBuffers, ringSampler } from '../synthesis/rings/exact-rings.ts';
import { seriesOnRings } from '../synthesis/rings/harmonics.ts';
import { itineraryOf, withGuides } from '../synthesis/scattered.ts';
import type { CurvedLaw, CurvedMethod, Outline } from './model.ts';

type Guided = NeighbourSettings & { guides: number };

/** Cholesky takes about a second on this many points. */
const QUICK_EXACT = 1600;

export const usualMethod = ({ points }: Pick<Outline, 'points'>): 'cholesky' | 'neighbours' =>
  points <= QUICK_EXACT ? 'cholesky' : 'neighbours';

const cholesky: CurvedMethod<unknown> = {
  ...generalMethods.cholesky,
  buffers: ({ points }) => [8 * points ** 2],
  sampler: (set, _, setUp, lawOn) => choleskySampler(lawOn(set), maxMinOrder(set), setUp),
};

const neighbours: CurvedMethod<unknown> = {
  title: generalMethods.neighbours.title,
  quickPoints: 2048,
  parameters: {
    ...generalMethods.neighbours.parameters,
    guides: countParameter(
      'Random points',
      'On a grid, this many uniformly random points are drawn first, and then dropped.',
      0,
      10000,
      0,
    ),
  },
  buffers: ({ points }, settings) =>
    neighbourBuffers(points + (settings as Guided).guides, settings as Guided),
  sampler(set, given, setUp, lawOn) {
    const settings = given as Guided;
    const guided = withGuides(set, settings.guides);
    return neighbourSampler(
      lawOn(guided),
      itineraryOf(set, guided, settings.neighbours),
      settings,
      setUp,
    );
  },
};

/** These need nothing but a covariance. */
export const scatteredMethods = { cholesky, neighbours };

/** A method with `grids` is given only a grid, and one of `radialMethods` only a radial law. */
const onGrid = (set: PointSet, law: CurvedLaw): [RadialLaw, Rings] => [
  law.radial as RadialLaw,
  set.rings as Rings,
];

export const radialMethods: Record<string, CurvedMethod<unknown>> = {
  rings: {
    title: 'Fourier transform along rings',
    grids: ['circle', 'sphere', 'hyperbolic'],
    buffers: ({ grid }) => ringBuffers(grid ?? []),
    sampler: (set, _, setUp, lawOn) => ringSampler(...onGrid(set, lawOn(set)), setUp),
  },
  series: {
    title: 'Series of harmonics',
    grids: ['circle', 'sphere'],
    parameters: {
      degree: countParameter(
        'Highest degree',
        'The Fourier or spherical-harmonic series is cut after it.',
        1,
        1500,
        128,
      ),
    },
    buffers: ({ grid }, settings) => [
      16 * (grid?.[1] ?? 1) * (settings as { degree: number }).degree,
    ],
    sampler: (set, settings, _, lawOn) =>
      seriesOnRings(...onGrid(set, lawOn(set)), (settings as { degree: number }).degree),
  },
  ...scatteredMethods,
};
