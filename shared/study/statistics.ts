// Monte Carlo estimates with their standard errors. None assumes that the draws are normal.
import { dot, slopeWeights, sum } from '../numerics/regression.ts';
import type { Figure, Slope, StudyCurve } from './report.ts';

export const UNKNOWN: Figure = { value: null, error: null };

export function meanOf(values: number[]): Figure {
  const count = values.length;
  if (count === 0) return UNKNOWN;
  const value = sum(values) / count;
  const squares = sum(values.map((one) => (one - value) ** 2));
  return { value, error: count > 1 ? Math.sqrt(squares / (count - 1) / count) : null };
}

/** By the delta method, √m has the error of m divided by 2√m. */
export function rootOf({ value, error }: Figure): Figure {
  if (value === null) return UNKNOWN;
  const root = Math.sqrt(value);
  return { value: root, error: error && error / (2 * root) };
}

export const rootMeanSquareOf = (values: number[]): Figure =>
  rootOf(meanOf(values.map((value) => value ** 2)));

/** The standard deviation s, where Var(s²) = (m₄ − s⁴(n − 3)/(n − 1))/n. */
export function spreadOf(values: number[]): Figure {
  const n = values.length;
  if (n < 2) return UNKNOWN;
  const centre = sum(values) / n;
  const squares = values.map((value) => (value - centre) ** 2);
  const variance = sum(squares) / (n - 1);
  const excess = dot(squares, squares) / n - (variance ** 2 * (n - 3)) / (n - 1);
  return rootOf({ value: variance, error: Math.sqrt(Math.max(excess, 0) / n) });
}

/** The error is half the width of Wilson's interval for z = 1, which is not 0 at 0% or 100%. */
export function shareOf(hits: number, count: number): Figure {
  if (count === 0) return UNKNOWN;
  const value = hits / count;
  return { value, error: Math.sqrt(count * value * (1 - value) + 0.25) / (count + 1) };
}

/** The weights w for which Σ wᵢ·ln yᵢ is the least-squares slope of ln y on ln x. */
export const logSlopeWeights = (x: number[]): number[] =>
  slopeWeights(x.map(Math.log), Array<number>(x.length).fill(1));

/** The exponent of a power law through independent points, if there are two above 0. */
export function powerLawOf(all: StudyCurve['points']): Pick<Slope, 'slope' | 'error'> | null {
  const points = all.filter(({ y }) => y > 0);
  if (points.length < 2) return null;
  const weights = logSlopeWeights(points.map(({ x }) => x));
  const errors = points.map(({ y, error }, i) => (weights[i] * (error ?? NaN)) / y);
  const error = Math.hypot(...errors);
  const slope = sum(points.map(({ y }, i) => weights[i] * Math.log(y)));
  return { slope, error: Number.isNaN(error) ? null : error };
}
