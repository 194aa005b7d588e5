import { sum } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import { vanishingMoments } from './filters.ts';
import type { Probe, Reading } from './probes.ts';
import { NodeCache, type AxisNodes } from './quadrature.ts';

/**
 * With more than H + 1 vanishing moments, squared correlations fall at least as the fourth power of
 * distance. What lies beyond this many joint lengths then changes a standard error by under 1%.
 */
const REACH = 1.5;
/** Where |h|^2H passes this, a filter's sum of such terms is mostly rounding error. */
const LARGEST_TERM = 1e11;
/** The variogram is tabulated up to this many pixels along each axis. */
const LARGEST_TABLE = 512;

/** The variogram |h|^2H on a lattice whose rows lie `aspect` times as far apart as its columns. */
class Variogram {
  private readonly side: number;
  private readonly table: Float64Array;
  private readonly hurst: number;
  private readonly aspect: number;

  constructor(hurst: number, aspect: number, extent: number) {
    this.hurst = hurst;
    this.aspect = aspect;
    this.side = Math.min(Math.ceil(extent), LARGEST_TABLE);
    this.table = new Float64Array(this.side ** 2);
  }

  /** Adds weight·v(shifts[i] + dx, dy) to each `sums[i]`. */
  addRow(weight: number, shifts: number[], dx: number, dy: number, sums: Float64Array): void {
    const { side, table } = this;
    const y = Math.abs(dy);
    const tabulated = y < side ? side : 0;
    for (let i = 0, row = y * side; i < shifts.length; i++) {
      const x = Math.abs(shifts[i] + dx);
      const value = x < tabulated ? (table[row + x] ||= this.at(x, y)) : this.at(x, y);
      sums[i] += weight * value;
    }
  }

  at(x: number, y: number): number {
    return (x * x + (this.aspect * y) ** 2) ** this.hurst;
  }
}

/** Cov(a at the origin, b at k) is Σ weight·v(k + offset), over the pairs of their taps. */
interface TapPairs {
  x: number[];
  y: number[];
  weights: number[];
}

function tapPairs(a: Probe, b: Probe): TapPairs {
  const pairs: TapPairs = { x: [], y: [], weights: [] };
  for (let i = 0; i < a.taps.length; i++) {
    for (let j = 0; j < b.taps.length; j++) {
      pairs.x.push(j * b.dx - i * a.dx);
      pairs.y.push(j * b.dy - i * a.dy);
      pairs.weights.push(-0.5 * a.taps[i] * b.taps[j]);
    }
  }
  return pairs;
}

const lengthOf = ({ taps, dx, dy }: Probe): number =>
  (taps.length - 1) * Math.max(Math.abs(dx), dy);

function varianceOf(variogram: Variogram, probe: Probe): number {
  const { x, y, weights } = tapPairs(probe, probe);
  return sum(weights.map((weight, n) => weight * variogram.at(x[n], y[n])));
}

function sumOfSquares(variogram: Variogram, pairs: TapPairs, xs: AxisNodes, ys: AxisNodes): number {
  const { x, y, weights } = pairs;
  const covariances = new Float64Array(xs.shifts.length);
  let total = 0;
  for (let j = 0; j < ys.shifts.length; j++) {
    for (let n = 0; n < weights.length; n++) {
      variogram.addRow(weights[n], xs.shifts, x[n], ys.shifts[j] + y[n], covariances);
    }
    for (let i = 0; i < covariances.length; i++) {
      total += xs.weights[i] * ys.weights[j] * covariances[i] * covariances[i];
      covariances[i] = 0;
    }
  }
  return total;
}

/**
 * The nearest H to an estimate at which the filter has a variance. At a whole H, |h|^2H is a
 * polynomial, which the filter removes, but the correlations are continuous across it.
 */
export function modelHurst(hurst: number, taps: number[]): number {
  const inRange = Math.min(Math.max(hurst, 0.01), vanishingMoments(taps) - 0.01);
  const whole = Math.round(inRange);
  return Math.abs(inRange - whole) < 0.01 ? whole + (inRange < whole ? -0.01 : 0.01) : inRange;
}

/**
 * The covariance matrix of the logarithms of the variations of a fractional Brownian field.
 *
 * For Gaussian values, Cov(V_a, V_b)/(E V_a·E V_b) = 2·Σ_k N_ab(k)·ρ_ab(k)²/(N_a·N_b), where ρ_ab(k)
 * is the correlation of the two filters at a shift k, N counts positions, and N_ab(k) pairs of them
 * at that shift (Biermé 2019, 3.2.1, before the limit). Staying with the finite sum keeps it right
 * where the limit is infinite: for first-order filters in the plane, from H = ½ on.
 * Above H = 1, ±|h|^2H is a generalised covariance, and the sign cancels.
 * Pairs are counted in the region's bounding box, and scaled to the positions that it really has.
 */
export function logVariationCovariance(
  readings: Reading[],
  box: Size,
  aspect: number,
  hurst: number,
): number[][] {
  const span = readings[0].taps.length - 1;
  const local = vanishingMoments(readings[0].taps) - hurst > 1;
  const stretch = Math.max(aspect, 1 / aspect);
  const longest = Math.max(...readings.map(lengthOf));
  const extent = local ? 2 * longest * (1 + REACH * stretch) : Math.max(box.width, box.height);
  const variogram = new Variogram(hurst, aspect, extent);

  const scales = readings.map((reading) => {
    const inBox = (box.width - span * Math.abs(reading.dx)) * (box.height - span * reading.dy);
    return Math.sqrt(2 / (inBox * reading.count)) / varianceOf(variogram, reading);
  });

  const nodes = new NodeCache(span);
  const matrix = readings.map(() => readings.map(() => 0));
  readings.forEach((a, i) => {
    readings.slice(0, i + 1).forEach((b, j) => {
      const near = (REACH * stretch * (lengthOf(a) + lengthOf(b))) / 2;
      const reach = local ? near : Math.max(near, LARGEST_TERM ** (0.5 / hurst));
      const xs = nodes.on(box.width, a.dx, b.dx, reach);
      const ys = nodes.on(box.height, a.dy, b.dy, reach);
      const total = sumOfSquares(variogram, tapPairs(a, b), xs, ys);
      matrix[i][j] = matrix[j][i] = scales[i] * scales[j] * total;
    });
  });
  return matrix;
}
