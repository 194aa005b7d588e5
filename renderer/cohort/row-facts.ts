import type { CohortRow } from '#shared/contract/cohorts.ts';
import { significant } from '#shared/text/numbers.ts';
import type { Fact } from '../text/facts.ts';

/** What the table has no column for. */
export function rowFacts({ pixelSpacingMm, columns }: CohortRow): Fact[] {
  const sides = new Set(pixelSpacingMm?.toReversed().map((side) => significant(side, 4)));
  const spacing: Fact[] = pixelSpacingMm ? [['Pixel size', `${[...sides].join(' × ')} mm`]] : [];
  return [...spacing, ...Object.entries(columns).filter(([, value]) => value !== '')];
}
