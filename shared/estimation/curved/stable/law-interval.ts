import { LRUCache } from 'lru-cache';
import { NORMAL_975 } from '../../variations/slopes.ts';
import { distributionOf, errorLaw, varianceOf, type Design, type ErrorLaw } from './error-law.ts';

/** Fields with one law for each H from `least` to `most`. Beyond those, the nearer one's is used. */
export interface Family {
  least: number;
  most: number;
  /** α and β. */
  at(hurst: number): [number, number];
}

/** Up to H = ½ it is Gaussian. A random factor, which lowers α, leaves the estimate as it is. */
export const CHENTSOV: Family = { least: 0.5, most: 2, at: (hurst) => [1 / hurst, 1] };

export const takenaka = (alpha: number): Family => ({
  least: 0,
  most: 1 / alpha,
  at: (hurst) => [alpha, Math.min(alpha * hurst, 1)],
});

/** The law is computed at this many steps through the family, and interpolated between them. */
const NODES = 24;
const HALVINGS = 12;
const known = new LRUCache<string, ErrorLaw>({ max: 256 });

function lawAt(hurst: number, { least, most, at }: Family, design: Design): ErrorLaw {
  const place = NODES * Math.min(Math.max((hurst - least) / (most - least), 0), 1);
  const [below, above] = [Math.floor(place), Math.ceil(place)].map((node) => {
    const powers = at(least + ((most - least) * node) / NODES);
    const key = JSON.stringify([powers, design]);
    const law = known.get(key) ?? errorLaw(...powers, design);
    known.set(key, law);
    return law;
  });
  const mix = (from: number, to: number): number => from + (place % 1) * (to - from);
  return {
    rates: below.rates.map((rate, n) => mix(rate, above.rates[n])),
    gaussian: mix(below.gaussian, above.gaussian),
  };
}

/** Beyond this many deviations the local error is ignored, and it is summed in these steps. */
const [REACH, SPACING] = [4, 0.25];

/**
 * The chance of an estimate below this one. To it the boards give a slope that is never negative,
 * though their pulls, simply added, can be. A Gaussian error of `local` comes on top.
 */
function chanceBelow(estimate: number, truth: number, law: ErrorLaw, local: number): number {
  let chance = distributionOf({ ...law, gaussian: law.gaussian + local ** 2 })(estimate - truth);
  if (truth <= 0 || local === 0 || estimate >= REACH * local) return chance;
  const ofBoards = distributionOf(law);
  for (let z = Math.max(estimate / local, -REACH) + SPACING / 2; z < REACH; z += SPACING) {
    const density = Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);
    chance -= SPACING * density * ofBoards(estimate - z * local - truth);
  }
  return chance;
}

/**
 * Every H whose own law has the estimate between its 2.5% and 97.5% points, as steps from the
 * estimate. `halfWidth` is that which the spread within the field gives.
 */
export function errorUnder(
  family: Family,
  design: Design,
  hurst: number,
  halfWidth: number,
): { standardError: number; steps: number[] } {
  const local = halfWidth / NORMAL_975;
  const fits = (step: number): boolean => {
    const law = lawAt(hurst + step, family, design);
    return Math.abs(chanceBelow(hurst, hurst + step, law, local) - 0.5) <= 0.475;
  };
  const standardError = Math.sqrt(varianceOf(lawAt(hurst, family, design)) + local ** 2);
  const steps = [-1, 1].map((sign) => {
    let [inside, outside] = [0, 2 * sign * standardError];
    while (fits(outside)) [inside, outside] = [outside, 2 * outside];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (inside + outside) / 2;
      if (fits(middle)) inside = middle;
      else outside = middle;
    }
    return (inside + outside) / 2;
  });
  return { standardError, steps };
}
