import { semivariogramOf, type Profile } from './radial-profile.ts';

/**
 * A covariance of bounded support that agrees with a profile on a domain. Distances are in
 * diameters of the domain. Up to 1 it is level − γ(r) + curvature·r², for the semivariogram γ.
 * Whatever follows is never seen, and decides only whether the covariance is a valid one.
 */
export interface RadialKernel {
  level: number;
  curvature: number;
  /** From 1 to the radius, where it reaches 0. */
  tail(distance: number): number;
}

export interface KernelPlan {
  profile: Profile;
  diameter: number;
  radius: number;
  kind: keyof typeof KERNELS;
}

type Semivariogram = (distance: number) => number;

const DELTA = 1e-4;

const slopeOf = (gamma: Semivariogram, r: number): number =>
  (gamma(r * (1 + DELTA)) - gamma(r * (1 - DELTA))) / (2 * r * DELTA);

/** Stein's (2002) tail b(R − r)³/r, which keeps two derivatives continuous if R is above 1. */
function intrinsic(gamma: Semivariogram, radius: number): RadialKernel {
  const slope = slopeOf(gamma, 1);
  const bend = (gamma(1 + DELTA) - 2 * gamma(1) + gamma(1 - DELTA)) / DELTA ** 2;
  const b = radius === 1 ? 0 : (slope - bend) / (3 * radius * (radius ** 2 - 1));
  const curvature = Math.max((slope - b * (radius - 1) ** 2 * (radius + 2)) / 2, 0);
  return {
    level: b * (radius - 1) ** 3 + gamma(1) - curvature,
    curvature,
    tail: (r) => (b * (radius - r) * (radius - r) * (radius - r)) / r,
  };
}

/** Falls from 1 to 0 as t goes from 0 to 1, with no slope at either end. */
export function fade(t: number): number {
  const clamped = Math.min(Math.max(t, 0), 1);
  return 1 - clamped * clamped * (3 - 2 * clamped);
}

const TAIL_PIECES = 256;

/**
 * A cut-off in the manner of Gneiting et al. (2006): the profile's slope is faded out between 1 and
 * R. The kernel falls by less than the covariance does, so the two differ by a positive constant.
 */
function cutOff(gamma: Semivariogram, radius: number): RadialKernel {
  const width = (radius - 1) / TAIL_PIECES;
  const fall = (i: number): number => width * slopeOf(gamma, 1 + i * width) * fade(i / TAIL_PIECES);
  const falls = Float64Array.from({ length: TAIL_PIECES + 2 }, (_, i) => fall(i));
  const heights = new Float64Array(falls.length);
  for (let i = TAIL_PIECES - 1; i >= 0; i--) {
    heights[i] = heights[i + 1] + (falls[i] + 4 * fall(i + 0.5) + falls[i + 1]) / 6;
  }
  return {
    level: heights[0] + gamma(1),
    curvature: 0,
    // Cubic Hermite interpolation, as kinks would spoil the smallest eigenvalues.
    tail(r) {
      const i = Math.floor((r - 1) / width);
      const t = (r - 1) / width - i;
      const slopes = t * (1 - t) * (t * falls[i + 1] - (1 - t) * falls[i]);
      return heights[i + 1] + (heights[i] - heights[i + 1]) * fade(t) + slopes;
    },
  };
}

const KERNELS = { intrinsic, cutOff };

export function kernelOf({ profile, diameter, radius, kind }: KernelPlan): RadialKernel {
  const ofSquare = semivariogramOf(profile, diameter);
  const gamma = (r: number): number => ofSquare(r * r);
  // A covariance that dies out within the domain needs no tail.
  if (radius < 1) return { level: gamma(radius), curvature: 0, tail: () => 0 };
  return KERNELS[kind](gamma, radius);
}
