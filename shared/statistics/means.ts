import { mean, sampleVariance } from 'simple-statistics';
import type { Interval } from '../estimation/estimate.ts';
import { studentReach, studentTails } from './laws.ts';

/** An estimate with its 95% interval, and the two-sided test that it is 0. */
export interface StudentTest {
  value: number;
  interval: Interval;
  t: number;
  freedom: number;
  pValue: number;
}

/** A standard error below this is rounding, among values of the size of H. */
const ROUNDING = 1e-13;

const varianceOfMean = (values: number[]): number => sampleVariance(values) / values.length;

function studentTest(value: number, error: number, freedom: number): StudentTest | null {
  if (error < ROUNDING) return null;
  const reach = studentReach(freedom) * error;
  const t = value / error;
  const pValue = studentTails(t, freedom);
  return { value, interval: [value - reach, value + reach], t, freedom, pValue };
}

/** Of the mean. Null for fewer than two values, or for values that do not vary. */
export function meanTest(values: number[]): StudentTest | null {
  if (values.length < 2) return null;
  return studentTest(mean(values), Math.sqrt(varianceOfMean(values)), values.length - 1);
}

/**
 * Of the second mean less the first, each from at least two values. Null if neither sample varies.
 * With v the variance of a mean, the degrees of freedom are (v₁ + v₂)² / Σ vᵢ²/(nᵢ − 1).
 */
export function welchTest(first: number[], second: number[]): StudentTest | null {
  const [v1, v2] = [first, second].map(varianceOfMean);
  const freedom = (v1 + v2) ** 2 / (v1 ** 2 / (first.length - 1) + v2 ** 2 / (second.length - 1));
  return studentTest(mean(second) - mean(first), Math.sqrt(v1 + v2), freedom);
}
