import { LRUCache } from 'lru-cache';
import { NORMAL_975 } from '../../variations/slopes.ts';
import { chanceBelow, errorLaw, varianceOf, type Design, type ErrorLaw } from './error-law.ts';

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

/**
 * Every H whose own law has the estimate between its 2.5% and 97.5% points, as steps from the
 * estimate. `local` is the half-width that the spread within the field gives.
 */
export function errorUnder(
  family: Family,
  design: Design,
  hurst: number,
  local: number,
): { standardError: number; steps: number[] } {
  const lawOf = (at: number): ErrorLaw => {
    const { rates, gaussian } = lawAt(at, family, design);
    return { rates, gaussian: gaussian + (local / NORMAL_975) ** 2 };
  };
  const fits = (step: number): boolean =>
    Math.abs(chanceBelow(-step, lawOf(hurst + step)) - 0.5) <= 0.475;
  const standardError = Math.sqrt(varianceOf(lawOf(hurst)));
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
