import type { Block } from './blocks.ts';
import { scratch } from './scratch.ts';

/** A shorter ramp is hardly a taper, so small regions give up a larger share. */
const SHORTEST_RAMP = 4;
/** Distances to the edge are counted in thirds of a pixel, with 4 to a diagonal (Borgefors 1986). */
const [STRAIGHT, DIAGONAL] = [3, 4];
/** A ragged mask's ramp is halved until it keeps this share of what a square's would. */
const LEAST_EFFICIENCY = 0.75;

const rise = (distance: number, ramp: number): number =>
  distance >= ramp ? 1 : Math.sin((Math.PI * distance) / (2 * ramp)) ** 2;

/** Tukey's taper, which rises over `share` of the side at each end. At ½ it is Hann's. */
export function sideTaper(side: number, share: number): Float64Array {
  if (side === 1) return Float64Array.of(1);
  const ramp = Math.max(share * (side + 1), SHORTEST_RAMP);
  return Float64Array.from({ length: side }, (_, n) => rise(Math.min(n + 1, side - n), ramp));
}

/** (Σw²)² / Σw⁴: how many untapered points would be as informative. */
function effectiveCount(weights: Float64Array, counts?: Float64Array): number {
  let [squares, fourths] = [0, 0];
  weights.forEach((weight, i) => {
    squares += (counts?.[i] ?? 1) * weight ** 2;
    fourths += (counts?.[i] ?? 1) * weight ** 4;
  });
  return squares ** 2 / fourths;
}

/** With a border of one pixel all round. */
function distancesToEdge({ width, height, rows }: Block): Int32Array {
  const stride = width + 2;
  const distances = new Int32Array(stride * (height + 2));
  rows.forEach((row, y) => {
    const start = (y + 1) * stride + 1;
    for (let i = 0; i < row.length; i += 2) {
      distances.fill(STRAIGHT * stride, start + row[i], start + row[i + 1]);
    }
  });
  for (const step of [1, -1]) {
    const last = distances.length - 1;
    for (let i = stride; i < last - stride; i++) {
      const n = step > 0 ? i : last - i;
      if (distances[n] === 0) continue;
      distances[n] = Math.min(distances[n], distances[n - step] + STRAIGHT);
      if (height === 1) continue;
      const above = n - step * stride;
      const corner = Math.min(distances[above - 1], distances[above + 1]) + DIAGONAL;
      distances[n] = Math.min(distances[n], distances[above] + STRAIGHT, corner);
    }
  }
  return distances;
}

const room = scratch();

function maskTaper(block: Block, share: number): Float64Array {
  const { width, height, pixels } = block;
  const distances = distancesToEdge(block);
  const counts = new Float64Array(STRAIGHT * (width + 2) + 1);
  for (let n = 0; n < distances.length; n++) counts[distances[n]]++;
  const axes = height === 1 ? 1 : 2;
  const side = Math.ceil(pixels ** (1 / axes));
  const wanted = LEAST_EFFICIENCY * (effectiveCount(sideTaper(side, share)) / side) ** axes;
  const levelsOf = (ramp: number): Float64Array => counts.map((_, d) => rise(d / STRAIGHT, ramp));
  let ramp = Math.max(share * side, SHORTEST_RAMP);
  while (ramp > 1 && effectiveCount(levelsOf(ramp), counts) < wanted * pixels) ramp /= 2;
  const levels = levelsOf(ramp);
  const weights = room(width * height);
  for (let y = 0; y < height; y++) {
    const start = (y + 1) * (width + 2) + 1;
    for (let x = 0; x < width; x++) weights[y * width + x] = levels[distances[start + x]];
  }
  return weights;
}

export const isFull = ({ width, height, pixels }: Block): boolean => pixels === width * height;

/** Weights that fall smoothly to 0 at every edge of the block. They last until the next call. */
export function taperOf(block: Block, share: number): Float64Array {
  if (!isFull(block)) return maskTaper(block, share);
  const { width, height } = block;
  const [across, down] = [sideTaper(width, share), sideTaper(height, share)];
  const weights = room(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) weights[y * width + x] = across[x] * down[y];
  }
  return weights;
}
