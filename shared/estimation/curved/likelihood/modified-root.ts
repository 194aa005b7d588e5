// Near the largest H that exists on some points, as near ½ on a sphere, a few nearly singular
// contrasts hold most of what is known of H, and r = ±√(twice the fall in log-likelihood) is far from
// standard normal. r* = r + ln(u/r)/r is normal to third order (Barndorff-Nielsen 1986).
import { dot } from '../../../numerics/regression.ts';
import type { Interval } from '../../estimate.ts';
import { NORMAL_975 } from '../../variations/slopes.ts';
import { MOST_HURST, type Profile } from './profile.ts';
import type { RestrictedLikelihood } from './restricted.ts';

/** Derivatives are taken over this share of the way to the nearer end of the plain interval. */
const STEP = 0.05;
/** Where neither side of the plain interval is this much longer, the likelihood is as good as normal. */
const LOPSIDED = 1.1;
/** One degree of freedom moves r by about ½. Far more than that means that the peak is irregular. */
const MOST_SHIFT = 1;

/**
 * u of Fraser, Reid and Wu 1999, as a function of H, or null if the likelihood has no smooth peak.
 * With the scale profiled out it is Wald's statistic for m(H) = vᵀΣ⁻¹y/yᵀΣ⁻¹y, where v is the way
 * that the values y move with H, at the peak, while their scores stay as they are.
 */
function departureFrom(
  likelihood: RestrictedLikelihood,
  [peak, top]: number[],
  step: number,
): ((hurst: number) => number) | null {
  const sides = [peak - step, peak + step];
  const [below, above] = sides.map((hurst) => likelihood.profile(hurst));
  const information = (2 * top - below - above) / step ** 2;
  const found = likelihood.innovations(peak);
  if (!found || !(information > 0 && information < Infinity)) return null;
  const [before, after] = sides.map((hurst) => likelihood.valuesOf(hurst, found.scores));
  const move = after.map((value, i) => value - before[i]);
  const canonical = (hurst: number): number => {
    const [own, moved] = [undefined, move].map((values) => [
      ...(likelihood.innovations(hurst, values)?.scores ?? []),
    ]);
    return dot(own, moved) / dot(own, own);
  };
  const [first, second] = sides.map(canonical);
  const slope = (second - first) / (2 * step);
  const middle = canonical(peak);
  return (hurst) => (Math.sqrt(information) * (canonical(hurst) - middle)) / slope;
}

/** The H at which |r*| is at most 1.96. An end that r* cannot be found for stays that of r. */
export function modifiedInterval(likelihood: RestrictedLikelihood, profile: Profile): Interval {
  const plain = profile.interval();
  const [peak] = profile.peak;
  const [shorter, longer] = [peak - plain[0], plain[1] - peak].sort((a, b) => a - b);
  if (!(shorter > 0 && longer > LOPSIDED * shorter)) return plain;
  const departure = departureFrom(likelihood, profile.peak, STEP * shorter);
  if (!departure) return plain;
  // r* − r changes slowly with H, so its value at the plain end serves.
  const [low, high] = [-1, 1].map((sign) => {
    const end = profile.end(sign);
    if (end === null) return null;
    const shift = Math.log((sign * departure(end)) / NORMAL_975) / NORMAL_975;
    return Math.abs(shift) < MOST_SHIFT ? profile.end(sign, NORMAL_975 - shift) : end;
  });
  return [low ?? 0, high ?? MOST_HURST];
}
