// The covariances R₁ to R₅ of Istas 2012, 7.3.
import { gammaln } from 'simple-statistics';
import { HurstError } from '../errors.ts';
import { cauchy, exponential, logarithmic } from '../models/bernstein.ts';
import { hurstParameter, scaleParameter, upToOne } from '../models/common-parameters.ts';
import { fractionalBrownian } from '../models/fractional-brownian.ts';
import type { Model, Preset } from '../models/model.ts';
import { CURVED_SPACES, type PointSet } from '../spaces/point-set.ts';
import { semivariogramOf, type RadialLaw } from '../synthesis/radial-profile.ts';
import { checkHurst, curvedHurst } from './existence.ts';
import { radialMethods } from './methods.ts';
import type { CurvedLaw, CurvedModel } from './model.ts';

type Scaled = { hurst: number; scale: number };

/** Scattered points have no regularity of their own. */
export function regularityOn(
  { rings, tree }: PointSet,
  exponents: [number, number],
): Pick<CurvedLaw, 'holder' | 'dimension'> {
  const axes = rings && rings.space !== 'circle' ? 2 : 1;
  const continuous = rings || (tree && exponents[1] <= 0.5);
  return { holder: exponents, dimension: continuous ? axes + 1 - exponents[0] : null };
}

export function radialLaw(set: PointSet, radial: RadialLaw): CurvedLaw {
  const gamma = semivariogramOf(radial);
  const variogram = (i: number, j: number): number => {
    const distance = set.distance(i, j);
    return 2 * gamma((radial.chordal ? 2 * Math.sin(distance / 2) : distance) ** 2);
  };
  return {
    radial,
    variogram,
    variance: (i) => (radial.stationary ? 1 : variogram(0, i)),
    ...regularityOn(set, [radial.hurst, radial.hurst]),
  };
}

export const brownianOn = (set: PointSet, hurst: number): CurvedLaw =>
  radialLaw(set, { family: 'power', hurst, scale: 1, stationary: false });

const paper = <T>(settings: Partial<T>): Preset<T> => ({
  label: 'The paper’s method (Istas 2012)',
  spaces: ['sphere', 'hyperbolic'],
  method: 'neighbours',
  size: [100, 100],
  // The paper draws 100 random points exactly and 1,000 more from their neighbours, before the grid.
  settings: { ...settings, coarse: 100, neighbours: 15, guides: 1100 },
});

export const curvedBrownian: CurvedModel<{ hurst: number }> = {
  title: fractionalBrownian.title,
  summary: fractionalBrownian.summary,
  spaces: CURVED_SPACES,
  parameters: (space) => ({ hurst: curvedHurst(space) }),
  presets: {
    smooth: { label: 'H = 0.45', settings: { hurst: 0.45 } },
    levy: { label: 'Lévy’s field', settings: { hurst: 0.5 } },
    rough: { label: 'Rough', settings: { hurst: 0.15 } },
    paper: paper({ hurst: 0.45 }),
  },
  checkExistence: checkHurst,
  law: (set, { hurst }) => brownianOn(set, hurst),
  methods: radialMethods,
};

const scale = { ...scaleParameter, help: 'The unit of distance in the covariance.' };

function bernstein(
  { title, summary }: Model<Scaled>,
  family: RadialLaw['family'],
): CurvedModel<Scaled> {
  return {
    title,
    summary,
    spaces: CURVED_SPACES,
    parameters: (space) => ({ hurst: curvedHurst(space), scale }),
    presets: {
      smooth: { label: 'H = 0.45', settings: { hurst: 0.45, scale: 1 } },
      patches: { label: 'Patches', settings: { hurst: 0.5, scale: 0.2 } },
      paper: paper({ hurst: 0.45, scale: 1 }),
    },
    checkExistence: checkHurst,
    law: (set, { hurst, scale }) =>
      radialLaw(set, { family, hurst, scale, stationary: family !== 'logarithmic' }),
    methods: radialMethods,
  };
}

export const curvedExponential = bernstein(exponential, 'exponential');
export const curvedCauchy = bernstein(cauchy, 'cauchy');
export const curvedLogarithmic = bernstein(logarithmic, 'logarithmic');

/** R₅ = 1 − ½·(chord/s)^2H: the Euclidean field, seen on a sphere and made stationary. */
export const chordal: CurvedModel<Scaled> = {
  title: 'Chordal field',
  summary: 'A stationary field on a sphere whose distance is the chord, so H can pass 0.5.',
  spaces: ['sphere', 'circle'],
  parameters: () => ({
    hurst: hurstParameter(upToOne('this is a covariance only for H above 0 and at most 1.'), 1),
    scale: { ...scale, control: { kind: 'number', min: 1, max: 4, step: 0.05, slider: 'linear' } },
  }),
  presets: {
    smooth: { label: 'Smooth', settings: { hurst: 0.8 } },
    rough: { label: 'Rough', settings: { hurst: 0.2 } },
    paper: { ...paper({ hurst: 0.8 }), spaces: ['sphere'] },
  },
  // The mean of the covariance over the sphere is the variance of the field's mean.
  checkExistence({ coordinates }, { hurst, scale }) {
    const n = (coordinates?.axes ?? 3) - 1;
    const logs = gammaln((n + 1) / 2) + gammaln(hurst + n / 2) - gammaln(0.5) - gammaln(hurst + n);
    const least = (2 ** (2 * hurst + n - 2) * Math.exp(logs)) ** (0.5 / hurst);
    if (scale >= least * (1 - 1e-9)) return;
    throw new HurstError(
      'invalid-parameter',
      `Scale: at H = ${hurst} this is a covariance only for a scale of at least ${Math.ceil(1e4 * least) / 1e4}.`,
    );
  },
  law: (set, { hurst, scale }) =>
    radialLaw(set, { family: 'power', hurst, scale, stationary: true, chordal: true }),
  methods: radialMethods,
};
