import type { Point } from '../spaces/grid.ts';

/** The second moments of a centred field, which fix a Gaussian one. */
export interface SecondOrder {
  variance(a: Point): number;
  /** Var(X(a) − X(b)). */
  variogram(a: Point, b: Point): number;
}

export const covarianceOf = (law: SecondOrder, a: Point, b: Point): number =>
  (law.variance(a) + law.variance(b) - law.variogram(a, b)) / 2;

/** The covariance between the points of a list, by their places in it. */
export function covarianceAmong(
  law: SecondOrder,
  points: Point[],
): (i: number, j: number) => number {
  const variances = Float64Array.from(points, (point) => law.variance(point));
  return (i, j) =>
    i === j
      ? variances[i]
      : (variances[i] + variances[j] - law.variogram(points[i], points[j])) / 2;
}
