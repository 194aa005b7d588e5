import { angularPValue, angularScore, type IsotropicFit } from '../angular-test.ts';
import { radialMisfit, unevenness } from '../goodness.ts';
import type { Periodogram } from '../periodogram/periodogram.ts';
import type { Checks } from '../verdict.ts';
import { slopesOf } from './climb.ts';
import type { Maximum } from './maximise.ts';

function isotropicFit({ data, best, expectation }: Maximum): IsotropicFit {
  const { means, amplitudes } = best;
  const slopes = slopesOf(best).map((slope) =>
    slope.map((value, n) => (value * data.kept[n]) / means[n]),
  );
  return {
    counts: data.counts,
    means,
    skews: expectation.skew.map((skew, n) => skew / expectation.power[n]),
    // With no field to speak of, the test is of whatever is there.
    fieldShares: slopes[0].map((slope) => (amplitudes[0] > 0 ? slope * amplitudes[0] : 1)),
    slopes,
  };
}

export function misfitOf(periodogram: Periodogram, { data, best }: Maximum): number {
  const parameters = best.amplitudes.length + best.model.free.length;
  return radialMisfit({ ...periodogram, power: data.power }, data.counts, best.means, parameters);
}

/** How a fit to the periodogram fares against it. */
export function checksOf(periodogram: Periodogram, maximum: Maximum): Checks {
  const uneven = unevenness(periodogram, maximum.best.means);
  const score = periodogram.axes === 2 ? angularScore(periodogram, isotropicFit(maximum)) : null;
  return {
    misfit: misfitOf(periodogram, maximum),
    unevenness: uneven,
    isotropy: score === null ? null : angularPValue(score / uneven),
  };
}
