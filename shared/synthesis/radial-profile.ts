import { Power } from '../numerics/power.ts';

/** Each family's semivariogram, ½·Var(X(a) − X(b)), as a function of u = (|a − b|/scale)^2H. */
const FAMILIES = {
  power: (u: number): number => u / 2,
  exponential: (u: number): number => -Math.expm1(-u),
  cauchy: (u: number): number => u / (1 + u),
  logarithmic: (u: number): number => Math.log1p(u),
};

/** An isotropic law. It is plain data, so that it can be sent to other threads. */
export interface Profile {
  family: keyof typeof FAMILIES;
  hurst: number;
  scale: number;
}

/** A profile on a space that is not flat. */
export interface RadialLaw extends Profile {
  /** With variance 1, and otherwise 0 at the first point. */
  stationary: boolean;
  chordal?: boolean;
}

/** The semivariogram as a function of the squared distance, measured in `unit`s. */
export function semivariogramOf(profile: Profile, unit = 1): (squared: number) => number {
  const { hurst } = profile;
  const shape = FAMILIES[profile.family];
  const factor = (unit / profile.scale) ** 2;
  return (squared) => shape((factor * squared) ** hurst);
}

/** The same as a function of the distance along a sphere, for which `chordal` takes the chord. */
export function geodesicSemivariograms(law: RadialLaw): (distances: Float64Array) => void {
  const ofSquares = semivariogramsOf(law, 1);
  return (distances) => {
    for (let n = 0; n < distances.length; n++) {
      distances[n] = (law.chordal ? 2 * Math.sin(distances[n] / 2) : distances[n]) ** 2;
    }
    ofSquares(distances);
  };
}

/** The semivariogram of many squared distances at a time, in place. */
export function semivariogramsOf(profile: Profile, unit: number): (squared: Float64Array) => void {
  const power = new Power(profile.hurst);
  const factor = (unit / profile.scale) ** (2 * profile.hurst);
  return (squared) => {
    power.raise(squared);
    applyFamily(profile.family, factor, squared);
  };
}

function applyFamily(family: Profile['family'], factor: number, values: Float64Array): void {
  if (family === 'power') {
    for (let n = 0; n < values.length; n++) values[n] *= factor / 2;
    return;
  }
  const shape = FAMILIES[family];
  for (let n = 0; n < values.length; n++) values[n] = shape(factor * values[n]);
}
