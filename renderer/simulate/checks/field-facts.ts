import type { FieldCheck } from '#shared/contract/fields.ts';
import type { Fact } from '../../text/facts.ts';
import { significant } from '../../text/numbers.ts';

export function regularityFacts({ holder, dimension }: FieldCheck): Fact[] {
  const [low, high] = (holder ?? []).map((exponent) => significant(exponent, 3));
  const exponent = low === high ? low : `${low} to ${high}, by place or direction`;
  return [
    ['Hölder exponent', exponent ?? 'None is known for jumps, noise or a covariance of your own'],
    ['Graph dimension', dimension === null ? 'Not known' : significant(dimension, 4)],
  ];
}
