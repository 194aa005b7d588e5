import { pointAt, type Grid, type Point } from '../spaces/grid.ts';

/** The second moments of a centred field, which fix a Gaussian one. `P` is a place, or its number. */
export interface SecondOrder<P = Point> {
  variance(a: P): number;
  /** Var(X(a) − X(b)). */
  variogram(a: P, b: P): number;
}

export const covarianceOf = <P>(law: SecondOrder<P>, a: P, b: P): number =>
  (law.variance(a) + law.variance(b) - law.variogram(a, b)) / 2;

/** The covariance between the points of a list, by their places in it. */
export function covarianceAmong<P>(
  law: SecondOrder<P>,
  points: P[],
): (i: number, j: number) => number {
  const variances = Float64Array.from(points, (point) => law.variance(point));
  return (i, j) =>
    i === j
      ? variances[i]
      : (variances[i] + variances[j] - law.variogram(points[i], points[j])) / 2;
}

/** The same law, by the numbers of a grid's points. */
export function numbered(law: SecondOrder, grid: Grid): SecondOrder<number> {
  const points = Array.from({ length: grid.points }, (_, n) => pointAt(grid, n));
  return {
    variance: (i) => law.variance(points[i]),
    variogram: (i, j) => law.variogram(points[i], points[j]),
  };
}
