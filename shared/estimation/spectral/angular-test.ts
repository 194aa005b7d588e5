import { weightedDot } from './likelihood/bounded-step.ts';
import type { Periodogram } from './periodogram/periodogram.ts';
import { ringMean, ringsOf } from './rings.ts';

/** An isotropic fit, cell by cell. */
export interface IsotropicFit {
  counts: Float64Array;
  means: Float64Array;
  /** The skew that the mask's leakage would give, as a share of the mean. */
  skews: Float64Array;
  /** The share of each mean that is the field, and not noise. */
  fieldShares: Float64Array;
  /** The derivatives of ln(mean) by each fitted parameter. */
  slopes: Float64Array[];
}

const RING_RATIO = 1.2;
const RING_COUNT = 12;
/** A column with less than this share of its squared length left is one of the earlier ones. */
const DEPENDENT = 1e-9;

/** The sum of squares of `residuals` that `terms` explain beyond `known`, by Gram–Schmidt. */
function explained(
  residuals: Float64Array,
  counts: Float64Array,
  known: Float64Array[],
  terms: Float64Array[],
): number {
  const basis: Float64Array[] = [];
  let total = 0;
  [...known, ...terms].forEach((column, index) => {
    const rest = column.slice();
    for (const unit of basis) {
      const along = weightedDot(rest, unit, counts);
      for (let n = 0; n < rest.length; n++) rest[n] -= along * unit[n];
    }
    const squared = weightedDot(rest, rest, counts);
    if (!(squared > DEPENDENT * weightedDot(column, column, counts))) return;
    basis.push(rest.map((value) => value / Math.sqrt(squared)));
    if (index >= known.length) total += weightedDot(rest, residuals, counts) ** 2 / squared;
  });
  return total;
}

/**
 * Rao's score statistic for six angular terms in the field's log-spectrum: the cosine and sine of
 * 2θ and of 4θ, and those of 2θ times ln|ω|, by which H itself turns with direction. Every ring has
 * a level of its own, so that a misfit along the radius is not taken for anisotropy.
 */
export function angularScore(periodogram: Periodogram, fit: IsotropicFit): number {
  const { power, skew, angles, radii, x, y } = periodogram;
  const { counts, means, fieldShares } = fit;
  const rings = ringsOf(periodogram, counts, RING_RATIO, RING_COUNT);
  const byRing = (
    change: (n: number, mean: number) => number,
    values: Float64Array,
  ): Float64Array => {
    const changed = new Float64Array(values.length);
    for (const ring of rings) {
      const mean = ringMean(ring, counts, (n) => values[n]);
      for (const n of ring) changed[n] = change(n, mean);
    }
    return changed;
  };
  const centred = (values: Float64Array): Float64Array =>
    byRing((n, mean) => values[n] - mean, values);
  const ratios = power.map((value, n) => value / means[n]);
  const termsOf = (wave: (angle: number) => number): Float64Array[] => {
    const second = fieldShares.map((share, n) => (counts[n] > 0 ? share * wave(2 * angles[n]) : 0));
    const fourth = fieldShares.map((share, n) => (counts[n] > 0 ? share * wave(4 * angles[n]) : 0));
    return [second, fourth, second.map((value, n) => value && value * Math.log(radii[n]))];
  };
  const even = explained(
    byRing((n, mean) => ratios[n] / mean - 1, ratios),
    counts,
    fit.slopes.map(centred),
    termsOf(Math.cos).map(centred),
  );
  // Frequencies 0 and π have no sign, and so add nothing to a cell's skew.
  const [signedX, signedY] = [x, y].map((axis) => axis.counts.map((size) => 1 - (size % 2) / size));
  const signed = counts.map(
    (_, n) => signedX[n % signedX.length] * signedY[Math.floor(n / signedX.length)],
  );
  const odd = explained(
    byRing(
      (n, mean) => signed[n] && (skew[n] / means[n] / mean - fit.skews[n]) / signed[n],
      ratios,
    ),
    counts.map((count, n) => count * signed[n]),
    [],
    termsOf(Math.sin),
  );
  return even + odd;
}

/** The upper tail of the χ² law with six degrees of freedom. */
export const angularPValue = (score: number): number =>
  Math.exp(-score / 2) * (1 + score / 2 + score ** 2 / 8);
