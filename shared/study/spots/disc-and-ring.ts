// A spot is looked for by the mean in a disc less the mean in the ring of equal area around it.
import { sum } from '../../numerics/regression.ts';
import type { Field } from '../../raster/field.ts';

/** A spot is taken as seen once it moves that difference by this many standard deviations. */
export const THRESHOLD = 3;

/** A larger field is read at every few pixels. Neighbouring places tell almost the same. */
const MOST_PLACES = 2 ** 13;

/** How far a disc reaches to each side, on each of its rows from the top. */
function halfWidths(squaredRadius: number): number[] {
  const reach = Math.floor(Math.sqrt(squaredRadius));
  return Array.from({ length: 2 * reach + 1 }, (_, row) =>
    Math.floor(Math.sqrt(squaredRadius - (row - reach) ** 2)),
  );
}

const areaOf = (rows: number[]): number => sum(rows.map((half) => 2 * half + 1));

/** The pixels across the disc and its ring. */
export const spanOf = (radius: number): number => halfWidths(2 * radius ** 2).length;

/** The variance of the difference in white noise of variance 1. It nears 2/(π·radius²). */
export function whiteVariance(radius: number): number {
  const disc = areaOf(halfWidths(radius ** 2));
  return 1 / disc + 1 / (areaOf(halfWidths(2 * radius ** 2)) - disc);
}

/**
 * The same in a field with the variogram d^2H, for d in pixels: −½·Σ wᵢ·wⱼ·dᵢⱼ^2H. Between two rows
 * of half-widths a and b the sum is 2·(G(a + b + 1) − G(|a − b|)), where G's second difference
 * along a row is d^2H.
 */
export function brownianVariance(radius: number, hurst: number): number {
  const [inner, outer] = [halfWidths(radius ** 2), halfWidths(2 * radius ** 2)];
  const twiceSummed = outer.map((_, down) => {
    const g = new Float64Array(outer.length + 1);
    g[1] = down ** (2 * hurst) / 2;
    for (let k = 1; k < outer.length; k++) {
      g[k + 1] = 2 * g[k] - g[k - 1] + (k * k + down * down) ** hurst;
    }
    return g;
  });
  const between = (first: number[], second: number[]): number => {
    const shift = (second.length - first.length) / 2;
    let total = 0;
    first.forEach((a, i) =>
      second.forEach((b, j) => {
        const g = twiceSummed[Math.abs(i + shift - j)];
        total += 2 * (g[a + b + 1] - g[Math.abs(a - b)]);
      }),
    );
    return total;
  };
  // The ring is the outer disc less the inner one.
  const onOuter = -1 / (areaOf(outer) - areaOf(inner));
  const onInner = 1 / areaOf(inner) - onOuter;
  const own = onInner ** 2 * between(inner, inner) + onOuter ** 2 * between(outer, outer);
  return -own / 2 - onInner * onOuter * between(inner, outer);
}

/** For each radius, the mean square of the difference over the places where the ring fits. */
export function meanSquares({ shape: [height, width], values }: Field, radii: number[]): number[] {
  const stride = width + 1;
  const sums = new Float64Array(height * stride);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      sums[y * stride + x + 1] = sums[y * stride + x] + values[y * width + x];
    }
  }
  const sumOver = (rows: number[], x: number, y: number): number => {
    let total = 0;
    let centre = (y - (rows.length - 1) / 2) * stride + x;
    for (let row = 0; row < rows.length; row++, centre += stride) {
      total += sums[centre + rows[row] + 1] - sums[centre - rows[row]];
    }
    return total;
  };
  return radii.map((radius) => {
    const [inner, outer] = [halfWidths(radius ** 2), halfWidths(2 * radius ** 2)];
    const [discArea, ringArea] = [areaOf(inner), areaOf(outer) - areaOf(inner)];
    const reach = (outer.length - 1) / 2;
    const step = Math.ceil(Math.sqrt(((width - 2 * reach) * (height - 2 * reach)) / MOST_PLACES));
    let [total, places] = [0, 0];
    for (let y = reach; y < height - reach; y += step) {
      for (let x = reach; x < width - reach; x += step, places++) {
        const disc = sumOver(inner, x, y);
        total += (disc / discArea - (sumOver(outer, x, y) - disc) / ringArea) ** 2;
      }
    }
    return total / places;
  });
}

export interface Spot {
  radius: number;
  contrast: number;
}

export const FIRST_SPOT: Spot = { radius: 10, contrast: 1 };

/** A copy of the values with a uniform disc added at the centre. `size` is width first. */
export function withSpot(
  values: Float32Array,
  [width, height]: number[],
  spot: Spot,
): Float32Array {
  return values.map((value, n) => {
    const [x, y] = [(n % width) - (width >> 1), Math.floor(n / width) - (height >> 1)];
    return x * x + y * y <= spot.radius ** 2 ? value + spot.contrast : value;
  });
}
