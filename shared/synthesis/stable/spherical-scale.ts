import { gradedRule } from '../../numerics/gauss-legendre.ts';

const RADIAL = gradedRule(1, 6, 14);
const ANGULAR = gradedRule(Math.PI, 4, 6);

/** ∫ |d(a, s)^γ − d(b, s)^γ′|^α ds over the half of the space that is nearer to a. */
function nearHalf(axes: number, alpha: number, own: number, other: number, apart: number): number {
  const [cos, sin] = [Math.cos(apart / 2), Math.sin(apart / 2)];
  // With r = end·u^stretch the integrand is bounded at a.
  const stretch = Math.max(1 / (alpha * own + axes), 1);
  const directions = axes === 1 ? [0, Math.PI].map((at) => ({ at, weight: 0.5 })) : ANGULAR;
  let total = 0;
  for (const { at: angle, weight: width } of directions) {
    const end = Math.atan2(sin, cos * Math.cos(angle));
    const bend = Math.sin(apart) * Math.sin(angle / 2) ** 2;
    for (const { at: u, weight } of RADIAL) {
      const r = Math.max(end * u ** stretch, 1e-15);
      const haversine = Math.sin((r - apart) / 2) ** 2 + Math.sin(r) * bend;
      const far = 2 * Math.asin(Math.sqrt(Math.min(haversine, 1)));
      const gap = Math.abs(1 - far ** other / r ** own) ** alpha;
      // r^(αγ + n − 1)·dr, in powers of u that cannot overflow.
      const mass =
        end ** (alpha * own + axes) * stretch * u ** (stretch * (alpha * own + axes) - 1);
      total += 2 * width * weight * gap * mass * (axes === 1 ? 1 : Math.sin(r) / r);
    }
  }
  return total;
}

/** The scale of an increment of the spherical moving average, between points with these two H. */
export function sphericalScale(
  axes: number,
  alpha: number,
  hursts: number[],
  apart: number,
): number {
  const [first, second] = hursts.map((hurst) => hurst - axes / alpha);
  const mass =
    nearHalf(axes, alpha, first, second, apart) + nearHalf(axes, alpha, second, first, apart);
  return mass ** (1 / alpha);
}
