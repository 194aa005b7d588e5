import type { DrawnField } from '#shared/contract/fields.ts';
import { significant } from '#shared/text/numbers.ts';
import type { Fact } from '../../text/facts.ts';

const percent = (share: number): string => `${significant(100 * share, 3)}%`;

/** What the method lost, and what theory says of the field. */
export function fieldFacts({ result, check }: Omit<DrawnField, 'field'>): Fact[] {
  const { holder, dimension } = check;
  const { lostVariance, covarianceError } = result;
  const [low, high] = (holder ?? []).map((exponent) => significant(exponent, 3));
  const exponent = low === high ? low : `${low} to ${high}, by place or direction`;
  const facts: Fact[] = [];
  if (lostVariance !== undefined)
    facts.push(['Variance lost', `${percent(lostVariance)}, by truncation`]);
  if (covarianceError !== undefined && !result.exact) {
    facts.push(['Covariance error', `${percent(covarianceError)} of the largest variance`]);
  }
  return [
    ...facts,
    ['Hölder exponent', exponent ?? 'None is known for jumps, noise or a covariance of your own'],
    ['Graph dimension', dimension === null ? 'Not known' : significant(dimension, 4)],
  ];
}
