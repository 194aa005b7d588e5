import { squaredLength, type Grid, type Point } from '../spaces/grid.ts';
import { semivariogramOf, type Profile } from '../synthesis/radial-profile.ts';
import type { SecondOrder } from '../synthesis/second-order.ts';
import type { Law } from './model.ts';

export const squaredDistance = (a: Point, b: Point): number =>
  squaredLength(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** A field with stationary increments that is 0 at the first point. */
export const fromOrigin = (variogram: (...lag: Point) => number): SecondOrder => ({
  variance: (a) => variogram(...a),
  variogram: (a, b) => variogram(a[0] - b[0], a[1] - b[1], a[2] - b[2]),
});

export const fromCovariance = (covariance: (a: Point, b: Point) => number): SecondOrder => ({
  variance: (a) => covariance(a, a),
  variogram: (a, b) => covariance(a, a) + covariance(b, b) - 2 * covariance(a, b),
});

/** The roughest place and direction decide the dimension of the graph (Biermé 2019, 2.2.3). */
export function regularity({ size }: Grid, exponents: number[]): Pick<Law, 'holder' | 'dimension'> {
  const [low, high] = [Math.min(...exponents), Math.max(...exponents)];
  return { holder: [low, high], dimension: size.length + 1 - low };
}

/** An isotropic law that is 0 at the first point. */
export function intrinsicLaw(profile: Profile, grid: Grid): Law {
  const gamma = semivariogramOf(profile);
  return {
    ...fromOrigin((x, y, z) => 2 * gamma(squaredLength(x, y, z))),
    ...regularity(grid, [profile.hurst]),
    increments: profile.family === 'power' ? 'scaling' : 'stationary',
  };
}

/** An isotropic stationary law with variance 1. */
export const stationaryLaw = (profile: Profile, grid: Grid): Law => ({
  ...intrinsicLaw(profile, grid),
  variance: () => 1,
});
