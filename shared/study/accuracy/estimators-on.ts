import { curvedEstimators } from '../../estimation/curved/registry.ts';
import { estimators } from '../../estimation/registry.ts';
import { isGrid } from '../../curved/request.ts';
import type { Parameters } from '../../parameters.ts';
import { isCurved } from '../../spaces/point-set.ts';
import type { AccuracyPlan, Source } from '../plan.ts';

export type EstimatorList = Record<string, { title: string; parameters: Parameters }>;

/** Those that can measure the source's fields. */
export function estimatorsOn(source: Pick<Source, 'space' | 'source'>): EstimatorList {
  if (!isCurved(source.space)) return estimators;
  const suited = Object.entries(curvedEstimators).filter(
    ([, { needsGrid }]) => !needsGrid || isGrid(source),
  );
  return Object.fromEntries(suited);
}

/** Squares have no mean where the increments are stable, so their logarithms are taken. */
export function usualEstimators(source: Source): AccuracyPlan['estimators'] {
  const offered = Object.keys(estimatorsOn(source));
  const isStable = source.model === 'stable' && offered.includes('log-variations');
  return [{ method: isStable ? 'log-variations' : offered[0], settings: {} }];
}
