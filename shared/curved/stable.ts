import * as z from 'zod';
import { stable } from '../models/stable.ts';
import {
  checkPrecision,
  checkSets,
  chentsov,
  chosenNote,
  limitText,
  powerOf,
} from '../models/stable-rules.ts';
import {
  refuse,
  stableParameters,
  type Construction,
  type Stable,
} from '../models/stable-rules.ts';
import { resolveSettings, type Parameter } from '../parameters.ts';
import { SPACE_FACTS } from '../spaces/curved.ts';
import { CURVED_SPACES, type CurvedSpace, type PointSet } from '../spaces/point-set.ts';
import type { Rings } from '../spaces/rings.ts';
import { neighbourBuffers } from '../synthesis/neighbours.ts';
import { ringBuffers } from '../synthesis/rings/exact-rings.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import { subGaussian } from '../synthesis/stable/jumps.ts';
import { levyMotion } from '../synthesis/stable/levy-motion.ts';
import { sphericalScale } from '../synthesis/stable/spherical-scale.ts';
import { sphericalSampler } from '../synthesis/stable/spherical.ts';
import { wallSampler } from '../synthesis/stable/wall-sets.ts';
import { ringWalls, treeWalls } from '../synthesis/stable/walls.ts';
import type { Work } from '../synthesis/work.ts';
import { checkNegativeType, THEOREMS } from './existence.ts';
import { radialMethods, usualMethod } from './methods.ts';
import type { CurvedModel } from './model.ts';
import { brownianOn } from './radial-models.ts';
import { hurstFormula, hurstsOn } from './varying-hurst.ts';

type CurvedStable = Stable & { hurstFunction?: string | null };

const SPHERICAL = 'spherical-moving-average';
const isRound = (space: CurvedSpace): boolean => space === 'sphere' || space === 'circle';

function offeredOn(space: CurvedSpace): Construction[] {
  if (space === 'projective') return ['sub-gaussian'];
  return [
    'sub-gaussian',
    'chentsov',
    'takenaka',
    ...(isRound(space) ? ([SPHERICAL] as const) : []),
  ];
}

function chosen(set: PointSet, given: CurvedStable): CurvedStable {
  const hasWalls = Boolean(set.rings ?? set.tree);
  const byWalls = hasWalls && given.hurst > 0.5 && powerOf(given) <= 1;
  const automatic = given.hurstFunction ? SPHERICAL : byWalls ? 'chentsov' : 'sub-gaussian';
  const construction = given.construction === 'auto' ? automatic : given.construction;
  if (given.hurstFunction && construction !== SPHERICAL) {
    throw refuse('Only the spherical moving average takes a Hurst function.');
  }
  if (!hasWalls && construction !== 'sub-gaussian') {
    throw refuse(
      `The ${construction} construction needs a grid or a tree. On these points, use sub-gaussian.`,
    );
  }
  return { ...given, construction };
}

function checkExistence(set: PointSet, given: CurvedStable, setUp: Work): void {
  const settings = chosen(set, given);
  const { construction, hurst } = settings;
  checkPrecision(set.points, settings);
  if (construction === SPHERICAL) return;
  if (THEOREMS[set.space] && powerOf(settings) > 1) {
    throw refuse(
      `On ${SPACE_FACTS[set.space].phrase} a stable field exists only for H up to ${limitText(settings)} (Istas 2012, Theorem 3.6).`,
    );
  }
  checkSets(settings);
  if (construction !== 'sub-gaussian') return;
  if (THEOREMS[set.space] && hurst > 0.5) {
    throw refuse(
      `The sub-Gaussian construction needs H up to 0.5 here. On a grid, Chentsov’s reaches ${limitText(settings)}.`,
    );
  }
  checkNegativeType(
    set,
    2 * hurst,
    setUp,
    `the sub-Gaussian construction needs an index of ${2 * hurst}`,
  );
}

function sphericalHursts(
  set: PointSet,
  { hurst, hurstFunction, stability }: CurvedStable,
): Float64Array {
  const reason = 'The spherical moving average is drawn for H strictly between 0 and 3.';
  if (!hurstFunction && hurst >= 3) throw refuse(reason);
  const { hursts, range } = hurstsOn(set, hurstFunction ?? String(hurst), 3, reason);
  const flat = (set.space === 'circle' ? 1 : 2) / stability;
  if (range[0] - 1e-9 > flat || range[1] + 1e-9 < flat) return hursts;
  throw refuse(
    `H must never be n/α = ${Number(flat.toPrecision(4))}, where the kernel is constant (Istas 2012, 5.2.4).`,
  );
}

function samplerOf(set: PointSet, given: CurvedStable, setUp: Work): Sampler {
  const settings = chosen(set, given);
  const { construction, hurst, stability } = settings;
  const { tree, rings } = set;
  const gaussian = (index: number): Sampler => {
    const { sampler, parameters = {} } = radialMethods[rings ? 'rings' : usualMethod(set)];
    return sampler(set, resolveSettings(parameters, {}), setUp, (points) =>
      brownianOn(points, index),
    );
  };
  if (construction === 'sub-gaussian') return subGaussian(gaussian(hurst), stability);
  if (construction === SPHERICAL)
    return sphericalSampler(set, rings as Rings, sphericalHursts(set, settings), stability);
  const walls = tree ? treeWalls(tree) : ringWalls(rings as Rings);
  const beta = powerOf(settings);
  if (construction === 'takenaka' && beta < 1)
    return wallSampler(walls, stability, beta, gaussian(beta / 2));
  return chentsov(settings, (alpha) =>
    tree ? levyMotion(tree, alpha) : wallSampler(walls, alpha, 1, gaussian(0.5)),
  );
}

function varying(space: CurvedSpace): Parameter<string | null | undefined> {
  const formula = hurstFormula(space, 'For the spherical moving average, in place of H:', '');
  const schema = z.preprocess((text) => (text === '' ? null : text), formula.schema.nullable());
  return { ...formula, schema, initial: null, replaces: 'hurst' };
}

/** As on a flat space (Istas 2012, Theorem 3.6), but for the spherical moving average of 5.2.4. */
export const curvedStable: CurvedModel<CurvedStable> = {
  title: stable.title,
  summary: stable.summary,
  spaces: CURVED_SPACES,
  parameters: (space) => ({
    ...stableParameters(
      offeredOn(space),
      space === 'metric' || space === 'projective'
        ? 'Up to half of the fractional index of this metric.'
        : 'Up to 1/α. The sub-Gaussian construction stops at 0.5, and Chentsov’s starts there.',
    ),
    ...(isRound(space) ? { hurstFunction: varying(space) } : {}),
  }),
  presets: {
    faults: {
      label: 'Faults',
      spaces: ['sphere', 'circle', 'hyperbolic', 'tree'],
      settings: { hurst: 0.8, stability: 1.25, construction: 'chentsov' },
    },
    mixture: {
      label: 'Sub-Gaussian',
      settings: { hurst: 0.3, stability: 1.5, construction: 'sub-gaussian' },
    },
    peaks: {
      label: 'Peaks',
      spaces: ['sphere', 'circle'],
      settings: { hurst: 0.9, stability: 1.8, construction: SPHERICAL },
    },
  },
  checkExistence,
  law(set, given) {
    const settings = chosen(set, given);
    const { hurst, stability, construction } = settings;
    const { variance, variogram, ...regular } = brownianOn(set, hurst);
    const continuous =
      construction !== SPHERICAL && (stability === 2 || construction === 'sub-gaussian');
    const { holder, dimension } = continuous ? regular : { holder: null, dimension: null };
    const law = {
      variance,
      variogram,
      holder,
      dimension,
      stability,
      notes: chosenNote(given, settings),
    };
    if (construction !== SPHERICAL) return law;
    const hursts = sphericalHursts(set, settings);
    const axes = set.space === 'circle' ? 1 : 2;
    return {
      ...law,
      variogram: (i, j) =>
        sphericalScale(axes, stability, [hursts[i], hursts[j]], set.distance(i, j)) ** 2,
    };
  },
  methods: {
    construction: {
      title: stable.methods.construction.title,
      quickPoints: 4096,
      buffers: ({ grid, points }) => [
        ...(grid ? ringBuffers(grid) : neighbourBuffers(points, { coarse: 1600, neighbours: 15 })),
        100 * points,
      ],
      sampler: samplerOf,
    },
  },
};
