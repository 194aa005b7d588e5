import { dot, sum } from '../../numerics/regression.ts';

const ROOT_3 = Math.sqrt(3);

/** Istas 2012, 6.4.3. */
const DAUBECHIES_4 = [1 + ROOT_3, -3 - ROOT_3, 3 - ROOT_3, ROOT_3 - 1].map(
  (tap) => tap / (4 * Math.SQRT2),
);

/** Coefficients are often typed to six decimals, so a moment this near 0 counts as 0. */
const MOMENT_TOLERANCE = 1e-5;

export type FilterChoice = 'difference' | 'daubechies4' | number[];

/** How many leading moments Σ aₖkᵖ vanish: 1 if the filter removes constants, 2 if slopes too. */
export function vanishingMoments(taps: number[]): number {
  const magnitudes = taps.map(Math.abs);
  const first = taps.findIndex((_, power) => {
    const powers = taps.map((_, k) => k ** power);
    return Math.abs(dot(taps, powers)) > MOMENT_TOLERANCE * dot(magnitudes, powers);
  });
  return first < 0 ? taps.length : first;
}

/** The binomial coefficients, with alternating signs. */
function differences(order: number): number[] {
  if (order === 0) return [1];
  const lower = differences(order - 1);
  return [0, ...lower].map((tap, k) => tap - (lower[k] ?? 0));
}

/**
 * The H from which a result is out of range. Above 1 a field is no longer fractional Brownian, so
 * it takes a filter chosen for that, with three vanishing moments or more (Istas 2012, 6.4.4).
 */
export const ceilingOf = (taps: number[]): number => Math.max(vanishingMoments(taps) - 1, 1);

export function filterTaps(filter: FilterChoice, order: number): number[] {
  if (filter === 'difference') return differences(order);
  if (filter === 'daubechies4') return DAUBECHIES_4;
  const taps = filter.slice(
    filter.findIndex((tap) => tap !== 0),
    filter.findLastIndex((tap) => tap !== 0) + 1,
  );
  // Rounded coefficients would let the image's mean level leak into the variations.
  const leak = sum(taps) / taps.length;
  return taps.map((tap) => tap - leak);
}
