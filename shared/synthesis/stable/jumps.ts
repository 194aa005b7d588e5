// A stable field ∫ (1[x in S] − 1[O in S]) dW(S) over a family of sets S is a LePage series: a Poisson
// sum of sets with heavy-tailed weights. Weights above a threshold are drawn. The countless smaller
// ones are replaced with the Gaussian field of the same covariance (Asmussen and Rosiński 2001).
import { gammaln } from 'simple-statistics';
import { gradedRule } from '../../numerics/gauss-legendre.ts';
import { Random } from '../../numerics/random.ts';
import { positiveStable } from '../../numerics/stable.ts';
import type { Sampler } from '../sampler.ts';

/** The mean number of drawn sets that part two points a step apart. */
const SETS_A_STEP = 6;

/** Sets that part points d apart with measure d^β, and the field with variogram d^β. */
export interface SetFamily {
  /** The measure of the sets that part two points a step apart. */
  stepMeasure: number;
  /** Draws `rate` sets for each unit of measure, and is 0 at the first point. */
  weighted(rate: number, weigh: (random: Random) => number): Sampler['draw'];
  gaussian: Sampler;
}

/** The constant C of the Lévy measure, whose mass beyond ±x is C·x^−α. */
const tailConstant = (alpha: number): number =>
  (2 / Math.PI) * Math.exp(gammaln(alpha)) * Math.sin((Math.PI * alpha) / 2);

/** The largest gap in the characteristic function of an increment over a step. Longer ones have less. */
function truncationError(alpha: number): number {
  const nodes = gradedRule(1, 8, 0);
  const gaps = Array.from({ length: 120 }, (_, i) => {
    const u = 20 * 0.93 ** i;
    const wanted = (SETS_A_STEP / tailConstant(alpha)) * u ** alpha;
    const excess = nodes.reduce((total, { at, weight }) => {
      return (
        total + (weight * ((u * at) ** 2 / 2 - 2 * Math.sin((u * at) / 2) ** 2)) / at ** (1 + alpha)
      );
    }, 0);
    return Math.exp(-wanted) * -Math.expm1(-SETS_A_STEP * alpha * excess);
  });
  return Math.max(...gaps);
}

/** Multiplies each field by what `factor` draws for it. */
export const rescaled = (sampler: Sampler, factor: (random: Random) => number): Sampler => ({
  ...sampler,
  draw(key, field, work) {
    sampler.draw([...key, 0], field, work);
    const scale = factor(new Random(...key, 1));
    for (let n = 0; n < field.length; n++) field[n] *= scale;
  },
});

/** Makes a p-stable field α-stable, for α up to p, with the same scales (Istas 2012, 3.14). */
export const subordinated = (sampler: Sampler, p: number, alpha: number): Sampler =>
  rescaled(sampler, (random) => positiveStable(alpha / p, random) ** (1 / p));

/** A Gaussian increment of variance v is 2-stable, with the squared scale v/2. */
export const subGaussian = (gaussian: Sampler, alpha: number): Sampler =>
  subordinated(
    rescaled(gaussian, () => Math.SQRT2),
    2,
    alpha,
  );

export function seriesOfSets(
  { stepMeasure, weighted, gaussian }: SetFamily,
  alpha: number,
): Sampler {
  if (alpha === 2) return subGaussian(gaussian, 2);
  const rate = SETS_A_STEP / stepMeasure;
  const threshold = (tailConstant(alpha) / rate) ** (1 / alpha);
  const deviation = threshold * Math.sqrt((rate * alpha) / (2 - alpha));
  const drawSets = weighted(rate, (random) => {
    const signed = 2 * random.uniform() - 1;
    return Math.sign(signed) * threshold * Math.abs(signed) ** (-1 / alpha);
  });
  return {
    exact: false,
    truncated: true,
    // A variance that is off by a share e moves a characteristic function by less than e/2.
    error: truncationError(alpha) + gaussian.error / 2,
    errorOf: 'characteristic function',
    notes: [
      'The series is truncated: its small terms are replaced with a Gaussian field of the same covariance.',
    ],
    draw(key, field, work) {
      const rest = work.allocate(field.length);
      gaussian.draw([...key, 0], rest, work.part(0, 0.3));
      drawSets([...key, 1], field, work.part(0.3, 1));
      for (let n = 0; n < field.length; n++) field[n] += deviation * rest[n];
    },
  };
}
