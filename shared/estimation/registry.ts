import { checkCeiling } from './diagnostics.ts';
import type { Estimator, Fit } from './estimator.ts';
import { logVariations } from './log-variations/log-variations.ts';
import { spectralEstimators } from './spectral/estimators.ts';
import { plainHurstOf, variations } from './variations/variations.ts';

const ESTIMATORS: Record<string, Estimator> = {
  variations,
  ...spectralEstimators,
  'log-variations': logVariations,
};

const corrects = ({ detector }: Fit): boolean =>
  detector !== undefined && (detector.noise !== null || detector.blur !== null);

/** Checks H against the estimator's range, and sets the uncorrected H beside a corrected one. */
function guarded(estimator: Estimator): Estimator {
  return {
    ...estimator,
    fit(patch, pitch, settings, progress) {
      const fit = estimator.fit(patch, pitch, settings, progress);
      const range = checkCeiling(fit.hurst, estimator.ceiling?.(settings) ?? 1);
      const plainHurst = corrects(fit) ? plainHurstOf(patch, pitch) : undefined;
      return {
        ...fit,
        ...(plainHurst !== undefined && { plainHurst }),
        warnings: [...range, ...fit.warnings],
      };
    },
  };
}

export const estimators = Object.fromEntries(
  Object.entries(ESTIMATORS).map(([method, estimator]) => [method, guarded(estimator)]),
);

export const DEFAULT_METHOD = 'variations';
