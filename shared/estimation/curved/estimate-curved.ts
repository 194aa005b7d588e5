import { lookUp } from '../../look-up.ts';
import { resolveSettings, type Settings } from '../../parameters.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { PointSet } from '../../spaces/point-set.ts';
import { checkFew, checkRange, checkValues } from './checks.ts';
import { longestLag } from './geodesics/differences.ts';
import { findGrid, type RingGrid } from './geodesics/find-grid.ts';
import { MOST_EXACT } from './likelihood/likelihood.ts';
import { curvedEstimators } from './registry.ts';
import type { Sample } from './sample.ts';
import type { CurvedEstimate } from './schema.ts';

export interface Choice {
  method?: string;
  settings: Settings;
}

export interface Outcome {
  estimate: CurvedEstimate;
  /** The estimator's, spelt out. */
  settings: Settings;
}

/** The choice with every setting checked and spelt out, as a run records it. */
export function completeChoice({ method, settings }: Required<Choice>): Required<Choice> {
  const { parameters } = lookUp(curvedEstimators, method, 'curved-space estimator');
  return { method, settings: resolveSettings(parameters, settings) };
}

/** The likelihood is the more precise where it is exact, and variations the quicker by far. */
function usualMethod(grid: RingGrid | null, settings: Settings): string {
  if ('lags' in settings) return 'variations';
  const isLarge = grid && grid.values.length > MOST_EXACT && longestLag(grid.rings) >= 4;
  return isLarge && !('neighbours' in settings) ? 'variations' : 'likelihood';
}

/** A field's graph has one more dimension than its space, less H. */
const dimensionOf = ({ coordinates }: PointSet, hurst: number): number | null =>
  coordinates ? coordinates.axes - hurst : null;

export function estimateOn(
  sample: Sample,
  choice: Choice,
  progress: Progress = noProgress,
): Outcome {
  const { space } = sample.set;
  checkValues(sample);
  const grid = findGrid(sample);
  const { method, settings } = completeChoice({
    method: choice.method ?? usualMethod(grid, choice.settings),
    settings: choice.settings,
  });
  const fit = curvedEstimators[method].fit(sample, grid, settings, progress);
  // A stable field can have H above ½, up to 1/α.
  const range = checkRange(fit, space).filter(
    ({ code }) => method !== 'log-variations' || code !== 'beyond-range',
  );
  const estimate = {
    method,
    space,
    ...fit,
    dimension: method === 'log-variations' ? null : dimensionOf(sample.set, fit.hurst),
    anisotropy: null,
    warnings: [...(fit.confident === false ? [] : range), ...fit.warnings, ...checkFew(fit)],
  };
  return { estimate, settings };
}
