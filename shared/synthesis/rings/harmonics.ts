// The semivariogram is Σ aₗ·(1 − Pₗ(cos d)), with Legendre's polynomials on the sphere (Istas 2012,
// 4.2.2) and with cos(l·d) on the circle (Istas 2005). The series keeps the degrees up to one.
import { gradedRule } from '../../numerics/gauss-legendre.ts';
import { Random } from '../../numerics/random.ts';
import { sum } from '../../numerics/regression.ts';
import { RingDistances, ringStep, type Rings } from '../../spaces/rings.ts';
import { geodesicSemivariograms, type RadialLaw } from '../radial-profile.ts';
import { largestGap, type Sampler } from '../sampler.ts';
import { ordersOf, pinToFirst, sumRings } from './ring-sums.ts';

/** Fills `values` with the polynomials of degree 0, 1, … at the distance. */
function zonal(onSphere: boolean, distance: number, values: Float64Array): void {
  const x = Math.cos(distance);
  values.set([1, x]);
  for (let l = 2; l < values.length; l++) {
    const share = onSphere ? (l - 1) / l : 1;
    values[l] = (1 + share) * x * values[l - 1] - share * values[l - 2];
  }
}

/** The variances aₗ for l from 1, after −Σ aₗ over all degrees, which is minus the mean of γ. */
function variancesOf(law: RadialLaw, onSphere: boolean, degree: number): Float64Array {
  const nodes = gradedRule(Math.PI, degree + 8, 40);
  const gammas = Float64Array.from(nodes, ({ at }) => at);
  geodesicSemivariograms(law)(gammas);
  const [totals, polynomials] = [new Float64Array(degree + 1), new Float64Array(degree + 1)];
  nodes.forEach(({ at, weight }, n) => {
    zonal(onSphere, at, polynomials);
    const mass = gammas[n] * weight * (onSphere ? Math.sin(at) / 2 : 1 / Math.PI);
    for (let l = 0; l <= degree; l++) totals[l] -= mass * polynomials[l];
  });
  return totals.map((total, l) =>
    l === 0 ? total : Math.max(total, 0) * (onSphere ? 2 * l + 1 : 2),
  );
}

/** Σₗ coefficients[l]·P̄ₗₘ, for both of an order's harmonics and every ring. P̄ has mean square 1. */
function sumOrder(
  m: number,
  coefficients: Float64Array,
  radii: number[],
  diagonal: Float64Array,
): Float64Array {
  const count = coefficients.length / 2;
  const rises = Float64Array.from({ length: count + 1 }, (_, i) =>
    Math.sqrt((i * (2 * m + i)) / (4 * (m + i) ** 2 - 1)),
  );
  const sums = new Float64Array(2 * radii.length);
  radii.forEach((radius, ring) => {
    if (m > 0) diagonal[ring] *= Math.sin(radius) * Math.sqrt((2 * m + 1) / (2 * m));
    const x = Math.cos(radius);
    let [before, value, cos, sin] = [0, diagonal[ring], 0, 0];
    for (let i = 0; i < count; i++) {
      cos += coefficients[2 * i] * value;
      sin += coefficients[2 * i + 1] * value;
      const next = (x * value - (i > 0 ? rises[i] * before : 0)) / rises[i + 1];
      before = value;
      value = next;
    }
    sums.set([cos, sin], 2 * ring);
  });
  return sums;
}

/** At the grid's shortest distances, and along a meridian. */
function variogramError(law: RadialLaw, rings: Rings, variances: Float64Array): number {
  const around = new Float64Array(ordersOf(rings.width));
  new RingDistances(rings).fill(rings.radii[0], rings.radii[0], around);
  const distances = [around[1]];
  for (let d = ringStep(rings); d <= Math.PI; d *= 2) distances.push(d);
  const polynomials = new Float64Array(variances.length);
  const drawn = distances.map((distance) => {
    zonal(rings.space === 'sphere', distance, polynomials);
    return variances.reduce((total, variance, l) => total + variance * (1 - polynomials[l]), 0);
  });
  const wanted = Float64Array.from(distances);
  geodesicSemivariograms(law)(wanted);
  return largestGap([...wanted], drawn);
}

export function seriesOnRings(law: RadialLaw, rings: Rings, degree: number): Sampler {
  const { width, radii } = rings;
  const onSphere = rings.space === 'sphere';
  const variances = variancesOf(law, onSphere, degree);
  const whole = -variances[0];
  variances[0] = law.stationary ? Math.max(1 - whole, 0) : 0;
  const kept = [...variances.subarray(1)];
  const lostVariance = Math.max(1 - sum(kept) / whole, 0);
  const deviations = variances.map((variance, l) =>
    Math.sqrt(variance / (onSphere ? 2 * l + 1 : 1)),
  );
  return {
    exact: false,
    error: variogramError(law, rings, variances),
    truncated: true,
    lostVariance,
    // On the sphere this is Cₗ, the variance of the coefficient of each orthonormal harmonic.
    spectrum: kept.map((variance, i) =>
      onSphere ? (4 * Math.PI * variance) / (2 * i + 3) : variance,
    ),
    notes: [
      `The series is truncated at degree ${degree}. That loses ` +
        `${Number((100 * lostVariance).toPrecision(3))}% of the variance, and most of the ` +
        `variogram at distances below ${Number((1 / degree).toPrecision(2))}.`,
    ],
    draw(key, field, work) {
      const diagonal = new Float64Array(radii.length).fill(1);
      const byOrder = Array.from({ length: degree + 1 }, (_, m) => {
        const coefficients = new Float64Array(onSphere ? 2 * (degree + 1 - m) : 2);
        new Random(...key, m).fillNormal(coefficients);
        const gain = onSphere && m > 0 ? Math.SQRT2 : 1;
        const scaled = coefficients.map((normal, i) => gain * normal * deviations[m + (i >> 1)]);
        work.progress(m / degree);
        return onSphere ? sumOrder(m, scaled, radii, diagonal) : scaled;
      });
      sumRings(field, width, (ring, terms) =>
        byOrder.forEach((sums, m) => {
          terms[2 * (m % width)] += sums[2 * ring];
          terms[2 * (m % width) + 1] += sums[2 * ring + 1];
        }),
      );
      if (!law.stationary) pinToFirst(field);
    },
  };
}
