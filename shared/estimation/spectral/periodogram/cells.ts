import type { Axis } from './axis.ts';
import type { Laplacian } from './blocks.ts';

/** Every band of one axis with every band of the other, row by row. A cell holds all four signs. */
export interface Cells {
  x: Axis;
  y: Axis;
  /** 1 for a signal, 2 for an image. */
  axes: number;
  /** A pixel's width is this, and its height the inverse, so that its area is 1. */
  stretch: number;
  laplacian: Laplacian;
  /** How many Fourier frequencies each cell holds. */
  sizes: Float64Array;
  /** At each cell's centre: the frequency in radians per unit length, and its angle. */
  radii: Float64Array;
  angles: Float64Array;
  /** The same frequency in cycles per block. */
  cycles: Float64Array;
  /** The factor by which the filter multiplies power there. */
  gains: Float64Array;
}

export function cellsOf(x: Axis, y: Axis, stretch: number): Cells {
  const axes = y.side === 1 ? 1 : 2;
  const laplacian = { x: stretch ** -2, y: axes === 1 ? 0 : stretch ** 2 };
  const columns = x.centres.length;
  const [sizes, radii, angles, cycles, gains] = Array.from(
    { length: 5 },
    () => new Float64Array(columns * y.centres.length),
  );
  const [dropsX, dropsY] = [x, y].map(({ centres }) => centres.map((w) => 2 - 2 * Math.cos(w)));
  const norm = (a: number, b: number): number => Math.sqrt(a * a + b * b);
  for (let n = 0; n < sizes.length; n++) {
    const i = n % columns;
    const j = (n - i) / columns;
    sizes[n] = x.counts[i] * y.counts[j];
    radii[n] = norm(x.centres[i] / stretch, y.centres[j] * stretch);
    angles[n] = Math.atan2(y.centres[j] * stretch, x.centres[i] / stretch);
    cycles[n] = norm(x.centres[i] * x.side, y.centres[j] * y.side) / (2 * Math.PI);
    gains[n] = (laplacian.x * dropsX[i] + laplacian.y * dropsY[j]) ** axes;
  }
  return { x, y, axes, stretch, laplacian, sizes, radii, angles, cycles, gains };
}

/** Averages the terms of `addPower` in cells, and divides them by `scale`. */
export function gatherPower(
  { x, y, sizes }: Cells,
  terms: Float64Array,
  scale: number,
): { power: Float64Array; skew: Float64Array } {
  const [power, skew] = [0, 1].map(() => new Float64Array(sizes.length));
  const columns = x.centres.length;
  const { length, bandOf } = y;
  for (let kx = 0; kx < x.bandOf.length; kx++) {
    const signed = kx > 0 && 2 * kx < x.length;
    const copies = signed ? 2 : 1;
    for (let ky = 0; ky < bandOf.length; ky++) {
      const cell = bandOf[ky] * columns + x.bandOf[kx];
      const paired = ky > 0 && 2 * ky < length;
      const rising = terms[kx * length + ky];
      const falling = paired ? terms[(kx + 1) * length - ky] : 0;
      power[cell] += copies * (rising + falling);
      if (signed && paired) skew[cell] += copies * (rising - falling);
    }
  }
  const mean = (total: number, n: number): number => total / sizes[n] / scale;
  return { power: power.map(mean), skew: skew.map(mean) };
}

/**
 * Below this many cycles per block, power is mostly that of trends and of the mean that was taken
 * off. It lies under 2 because a block is a little shorter than its transform.
 */
export const FEWEST_CYCLES = 1.7;

/**
 * The factor by which a cell's power varies more than its size suggests, because its terms have
 * unequal means. If these rise by a factor exp(2d) across the cell, it is d / tanh(d) for each axis.
 */
export function spreadsWithinCells({ x, y }: Cells, means: Float64Array): Float64Array {
  const columns = x.centres.length;
  const along = (
    { centres, counts, length }: Axis,
    band: number,
    n: number,
    step: number,
  ): number => {
    if (counts[band] <= 2) return 1;
    const next = Math.min(band + 1, centres.length - 1);
    const rise = Math.log(means[n + (next - band) * step] / means[n - step]);
    const width = (Math.PI * Math.sqrt(counts[band] ** 2 - 4)) / length;
    const d = (rise * width) / (2 * (centres[next] - centres[band - 1]));
    return d === 0 ? 1 : d / Math.tanh(d);
  };
  return means.map(
    (_, n) => along(x, n % columns, n, 1) * along(y, Math.floor(n / columns), n, columns),
  );
}
