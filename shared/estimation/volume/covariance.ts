import { Power } from '../../numerics/power.ts';
import type { AxisNodes } from '../variations/quadrature.ts';
import type { AxisReading, Triple } from './read-axes.ts';
import { shiftNodes } from './shift-nodes.ts';

const AXES = [0, 1, 2];
/** Where |h|^2H passes this, a filter's sum of such terms is mostly rounding error. */
const LARGEST_TERM = 1e11;

const stepOf = (reading: AxisReading, axis: number): number =>
  reading.axis === axis ? reading.lag : 0;

/** Σ N(k)·Cov(a at the origin, b at k)², over the shifts k that `nodes` stand for. */
function sumOfSquares(
  [a, b]: AxisReading[],
  taps: number[],
  nodes: AxisNodes[],
  spacing: Triple,
  power: Power,
): number {
  const [xs, ys, zs] = nodes;
  const covariances = new Float64Array(xs.shifts.length * ys.shifts.length * zs.shifts.length);
  const terms = new Float64Array(covariances.length);
  taps.forEach((tapA, i) =>
    taps.forEach((tapB, j) => {
      const [x2, y2, z2] = AXES.map((axis) => {
        const offset = j * stepOf(b, axis) - i * stepOf(a, axis);
        return nodes[axis].shifts.map((shift) => (spacing[axis] * (shift + offset)) ** 2);
      });
      let n = 0;
      for (const z of z2) for (const y of y2) for (const x of x2) terms[n++] = x + y + z;
      power.raise(terms);
      const weight = -0.5 * tapA * tapB;
      for (n = 0; n < terms.length; n++) covariances[n] += weight * terms[n];
    }),
  );
  let [total, n] = [0, 0];
  for (const z of zs.weights) {
    for (const y of ys.weights)
      for (const x of xs.weights) total += x * y * z * covariances[n++] ** 2;
  }
  return total;
}

/**
 * The covariance matrix of the log-variations of a fractional Brownian field in three dimensions:
 * the finite sum of `logVariationCovariance`, with a third axis. It runs over the whole box, as
 * squared correlations fall only as distance^(4H − 8), against a volume that grows as its cube.
 */
export function volumeCovariance(
  readings: AxisReading[],
  taps: number[],
  box: Triple,
  pitch: Triple,
  hurst: number,
): number[][] {
  const span = taps.length - 1;
  const spacing = pitch.map((length) => length / Math.min(...pitch)) as Triple;
  const power = new Power(hurst);
  const origin = AXES.map(() => ({ shifts: [0], weights: [1] }));
  const scales = readings.map((reading) => {
    const inBox = AXES.reduce((n, axis) => n * (box[axis] - span * stepOf(reading, axis)), 1);
    const variance = Math.sqrt(sumOfSquares([reading, reading], taps, origin, spacing, power));
    return Math.sqrt(2 / (inBox * reading.count)) / variance;
  });

  const matrix = readings.map(() => readings.map(() => 0));
  readings.forEach((a, i) => {
    readings.slice(0, i + 1).forEach((b, j) => {
      const nodes = AXES.map((axis) => {
        const reach = LARGEST_TERM ** (0.5 / hurst) / spacing[axis];
        return shiftNodes(box[axis], taps, [stepOf(a, axis), stepOf(b, axis)], reach);
      });
      const total = sumOfSquares([a, b], taps, nodes, spacing, power);
      matrix[i][j] = matrix[j][i] = scales[i] * scales[j] * total;
    });
  });
  return matrix;
}
