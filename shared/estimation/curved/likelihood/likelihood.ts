import { HurstError } from '../../../errors.ts';
import type { Progress } from '../../../progress.ts';
import type { Metric } from '../../../spaces/point-set.ts';
import type { Warning } from '../../estimate.ts';
import { NORMAL_975 } from '../../variations/slopes.ts';
import { isRound, unitOn, type Sample } from '../sample.ts';
import type { CurvedFit } from '../schema.ts';
import { firstPoints, neighbourGroups, type Group } from './groups.ts';
import { modifiedInterval } from './modified-root.ts';
import { placesOf, type Places } from './places.ts';
import { Profile } from './profile.ts';
import { RestrictedLikelihood } from './restricted.ts';
import { checkInnovations, doubtsOf } from './verdict.ts';

export const MOST_EXACT = 400;
/** Beyond that, this many coarse points are still taken together. */
const COARSE = 150;
/** A fit tries about this many H. */
const USUAL_TRIALS = 30;
/** Below this H, chords and geodesics give much the same field. */
const CHORDS_FROM = 0.3;
/** The gain in log-likelihood that chords must bring. */
const DECISIVE = 5;
/** Overlapping threes are not independent, so their H must clear the edge by this many errors. */
const CLEAR = 6;

interface Search {
  likelihood: RestrictedLikelihood;
  profile: Profile;
}

const CHORDS: Warning = {
  code: 'chordal',
  message:
    'A fractional Brownian field of distance along the surface fits these values badly, so the ' +
    'distance is the straight chord, for which H can reach 1.',
};

/** Any three points lie in a plane, so given two neighbours H can reach 1 on every metric. */
function smootherThanExists(places: Places, { likelihood, profile }: Search): Warning[] {
  const { metric } = places;
  if (likelihood.innovations(Math.min(profile.peak[0] + 0.15, 1))) return [];
  const threes = new RestrictedLikelihood(
    places,
    neighbourGroups(metric, 3, 2, 0),
    metric.distance,
  );
  const local = new Profile((hurst) => threes.profile(hurst));
  const [[hurst], [low]] = [local.peak, local.interval()];
  const least = hurst - ((hurst - low) * CLEAR) / NORMAL_975;
  if (least <= profile.peak[0] || likelihood.innovations(least)) return [];
  const message =
    'The values are smoother than any fractional Brownian field that exists on these points. ' +
    `Near neighbours alone suggest an H of about ${hurst.toFixed(2)}. Remove any trend from them.`;
  return [{ code: 'beyond-range', message }];
}

/** Restricted maximum likelihood for a fractional Brownian field of unknown level and scale. */
export function fitLikelihood(sample: Sample, neighbours: number, progress: Progress): CurvedFit {
  const { space } = sample.set;
  const places = placesOf(sample);
  const { metric } = places;
  const isExact = metric.points <= MOST_EXACT;
  const opposite = isRound(space) ? Math.ceil(neighbours / 2) : 0;
  const groups: Group[] = isExact
    ? [firstPoints(metric.points)]
    : neighbourGroups(metric, COARSE, neighbours, opposite);
  let trials = 0;
  const search = (distance: Metric['distance']): Search => {
    const likelihood = new RestrictedLikelihood(places, groups, distance);
    const profile = new Profile((hurst) => {
      progress(1 - Math.exp(-++trials / USUAL_TRIALS));
      return likelihood.profile(hurst);
    });
    return { likelihood, profile };
  };

  const own = search(metric.distance);
  const chords =
    isRound(space) && own.profile.peak[0] > CHORDS_FROM
      ? search((i, j) => 2 * Math.sin(metric.distance(i, j) / 2))
      : own;
  const best = chords.profile.peak[1] > own.profile.peak[1] + DECISIVE ? chords : own;
  const { likelihood, profile } = best;
  const [hurst, top] = profile.peak;
  const innovations = likelihood.innovations(hurst);
  if (!innovations) {
    throw new HurstError('invalid-space', 'No fractional Brownian field exists on these points.');
  }
  const interval = modifiedInterval(likelihood, profile);
  const doubts = doubtsOf(profile, interval);
  if (doubts.length === 0 && !isRound(space)) doubts.push(...smootherThanExists(places, own));
  return {
    hurst,
    interval,
    standardError: (interval[1] - interval[0]) / (2 * NORMAL_975),
    confident: doubts.length === 0,
    directions: [],
    scales: { from: places.spacing, to: places.extent, unit: unitOn(space) },
    points: metric.points,
    likelihood: {
      neighbours: isExact ? null : neighbours + opposite,
      distance: best === own ? 'geodesic' : 'chord',
      profile: profile.trials.flatMap(([at, value]) =>
        Number.isFinite(value) ? [[at, Math.max(top - value, 0)]] : [],
      ),
    },
    warnings: [
      ...(doubts.length > 0 ? doubts : checkInnovations(innovations)),
      ...(best === own ? [] : [CHORDS]),
      ...places.warnings,
    ],
  };
}
