import type { Interval, Warning } from '../../estimate.ts';
import { checkTails } from '../checks.ts';
import { meanOf } from '../geodesics/differences.ts';
import { LEAST_HURST, MOST_HURST, type Profile } from './profile.ts';
import type { Innovations } from './restricted.ts';

/** An interval wider than this holds rough and smooth fields alike. */
const USELESS = 0.75;
/** The shares of the points, from the most to the least predictable, that part them into scales. */
const CUTS = [0, 0.25, 0.75, 0.94, 1];
/** Chance passes this on under 0.1% of fractional fields. */
const SIGNIFICANT = 16;
const NOTICEABLE = 1.5;

/** Why the peak is no answer, if it is none. */
export function doubtsOf(profile: Profile, [low, high]: Interval): Warning[] {
  const [, [hurst], [next, beyond]] = profile.bracket;
  if (high - low > USELESS && low < 0.25) {
    const message =
      'These points cannot tell one H from another. That needs pairs both near and far apart, ' +
      'which the tips of a star, for one, do not have. Add points at other distances.';
    return [{ code: 'not-identified', message }];
  }
  const onBound = (message: string): Warning[] => [{ code: 'on-bound', message }];
  if (hurst <= LEAST_HURST * 1.01) {
    return onBound(
      'The fit ended at H = 0: near values are no more alike than far ones, as in noise. ' +
        'Check that the values belong to these places.',
    );
  }
  // At exactly ½ on a sphere, opposite values have one sum. Data that obey this do have H = ½.
  const isEdge = beyond === -Infinity && Math.abs(next - 0.5) > 0.005;
  if (hurst < MOST_HURST && !isEdge) return [];
  return onBound(
    `The fit ended at H = ${hurst.toFixed(2)}, the largest that can be fitted on these points. ` +
      'The values are smoother than that. Remove any trend from them.',
  );
}

/** Under the model the scores are standard normal at every scale (Bartlett 1937). */
export function checkInnovations({ scores, variances }: Innovations): Warning[] {
  const order = [...scores.keys()].sort((a, b) => variances[a] - variances[b]);
  const raw = Float64Array.from(order, (i) => scores[i] ** 2);
  const mean = meanOf(raw);
  const squares = raw.map((square) => square / mean);
  const tails = checkTails(meanOf(squares.map((square) => square ** 2)), squares.length);
  const scales = CUTS.slice(1)
    .map((cut, i) => squares.subarray(CUTS[i] * squares.length, cut * squares.length))
    .filter(({ length }) => length > 0);
  const means = scales.map(meanOf);
  const statistic = -scales.reduce(
    (total, { length }, i) => total + length * Math.log(means[i]),
    0,
  );
  const ratio = Math.max(...means) / Math.min(...means);
  if (tails.length > 0 || !(statistic > SIGNIFICANT && ratio > NOTICEABLE)) return tails;
  const message =
    'No one power of distance fits at all scales, as happens with measurement noise, a trend or ' +
    'a field that levels off. H is a compromise, and the interval does not cover this.';
  return [{ code: 'not-straight', message }];
}
