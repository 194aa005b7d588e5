import { sinePowerIntegral } from '../../numerics/sine-power.ts';

/**
 * A density on directions, constant on each of equal sectors from `from` to `to`: at most half a
 * turn, in radians anticlockwise as displayed.
 */
export interface AngularMeasure {
  from: number;
  to: number;
  densities: number[];
}

/** The topothesy c(φ) = ∫ |cos(θ − φ)|^2H μ(dθ) (Biermé 2019, equation 4). */
export function topothesyOf(measure: AngularMeasure, hurst: number): (angle: number) => number {
  const { from, to, densities } = measure;
  const integral = sinePowerIntegral(2 * hurst);
  const edges = [...densities, 0]
    .map((density, i) => ({
      angle: from + ((to - from) * i) / densities.length + Math.PI / 2,
      drop: (densities[i - 1] ?? 0) - density,
    }))
    .filter(({ drop }) => drop !== 0);
  return (angle) => {
    let total = 0;
    for (const edge of edges) total += edge.drop * integral(edge.angle - angle);
    return total;
  };
}

/** The mass between two angles, shared between them as linear interpolation would. */
export function shareBetween(measure: AngularMeasure, low: number, high: number): [number, number] {
  const { from, to, densities } = measure;
  const width = (to - from) / densities.length;
  const shares: [number, number] = [0, 0];
  // A direction and its opposite are the same.
  for (
    let start = from + Math.PI * Math.floor((low - from) / Math.PI);
    start < high;
    start += Math.PI
  ) {
    const last = Math.min(Math.ceil((high - start) / width), densities.length);
    for (let i = Math.max(Math.floor((low - start) / width), 0); i < last; i++) {
      const left = Math.max(start + i * width, low);
      const right = Math.min(start + (i + 1) * width, high);
      const mass = densities[i] * Math.max(right - left, 0);
      const position = ((left + right) / 2 - low) / (high - low);
      shares[0] += mass * (1 - position);
      shares[1] += mass * position;
    }
  }
  return shares;
}
