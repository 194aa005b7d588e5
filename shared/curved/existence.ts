import type * as z from 'zod';
import { HurstError } from '../errors.ts';
import { hurstParameter, numberSchema } from '../models/common-parameters.ts';
import type { Parameter } from '../parameters.ts';
import { SPACE_FACTS } from '../spaces/curved.ts';
import { fractionalIndex, isOfNegativeType } from '../spaces/fractional-index.ts';
import { MOST_TABULATED } from '../spaces/matrix.ts';
import type { CurvedSpace, PointSet } from '../spaces/point-set.ts';
import type { Work } from '../synthesis/work.ts';

/** The spaces whose fractional index is 1, whatever points are taken from them. */
export const THEOREMS: Partial<Record<CurvedSpace, string>> = {
  circle: '2.13',
  sphere: '2.13',
  hyperbolic: '2.14',
};

export const aboveZero = (): z.ZodNumber => numberSchema.gt(0, 'it must be above 0.');

const indexOne = (space: CurvedSpace): string =>
  `on ${SPACE_FACTS[space].phrase} this field exists only for H up to 0.5, half the fractional ` +
  `index (Istas 2012, Theorems ${THEOREMS[space]} and 3.4).`;

const HELP = {
  tree: 'Up to 0.5 on any tree, and beyond that up to half of this tree’s fractional index.',
  metric: 'Up to half of the fractional index of this metric.',
};

export function curvedHurst(space: CurvedSpace): Parameter<number> {
  if (THEOREMS[space]) {
    const help = `On ${SPACE_FACTS[space].phrase} the field exists for H above 0 and up to 0.5.`;
    return { ...hurstParameter(aboveZero().max(0.5, indexOne(space)), 0.5), help };
  }
  const schema = aboveZero().max(20, 'give at most 20.');
  return { ...hurstParameter(schema, 1), help: HELP[space === 'tree' ? space : 'metric'] };
}

const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);

/**
 * Refuses unless d^power is of negative type. Istas 2012 takes that for granted on projective spaces
 * up to a power of 1, but it fails there, so their points are checked as any metric is.
 */
export function checkNegativeType(set: PointSet, power: number, setUp: Work, need: string): void {
  const { space, points } = set;
  if (power <= 1 && (THEOREMS[space] || set.tree)) return;
  if (THEOREMS[space]) throw refuse(`Hurst index: ${indexOne(space)}`);
  if (points > MOST_TABULATED) {
    const sure = set.tree ? ' Up to H = 0.5 it exists on any tree.' : '';
    throw refuse(
      `Whether this field exists can be checked on ${MOST_TABULATED} points, not on ${points}.${sure}`,
    );
  }
  if (isOfNegativeType(set, power)) return;
  const index = fractionalIndex(set, setUp.progress);
  throw refuse(
    `This field does not exist on ${SPACE_FACTS[space].phrase}: ${need}, and the fractional index ` +
      `is ${index}. The largest H of a fractional Brownian field is ${index / 2} (Istas 2012, Theorem 3.4).`,
  );
}

export const checkHurst = (set: PointSet, { hurst }: { hurst: number }, setUp: Work): void =>
  checkNegativeType(set, 2 * hurst, setUp, `H = ${hurst} needs an index of ${2 * hurst}`);
