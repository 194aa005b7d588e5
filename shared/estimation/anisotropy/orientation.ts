import { dot, sum } from '../../numerics/regression.ts';
import { intersectRows } from '../../regions/spans.ts';
import type { Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import {
  blocksFor,
  borderFactor,
  emptyTally,
  freedomOf,
  influencesOf,
} from '../variations/blocks.ts';
import {
  LEAST_FREEDOM,
  meanOf,
  student975,
  type Blocks,
  type Tally,
} from '../variations/blocks.ts';
import type { Rose } from './results.ts';

/** The Gaussian's deviation, in pixels: the least at which the lattice favours no direction. */
const SMOOTHING = 1.5;
const RADIUS = 4 * SMOOTHING;
/** Larger regions are sampled more thinly, as the angle is then known to a fraction of a degree. */
const MOST_POSITIONS = 2 ** 17;

interface Kernels {
  /** How far the kernels reach from their centre, in columns and in rows. */
  reach: [number, number];
  offsets: Int32Array;
  /** ∂xx + ∂yy, ∂xx − ∂yy and 2∂xy of a Gaussian that is round on the patient, with y up. */
  weights: Float64Array[];
}

function kernelsFor(width: number, pitch: Pitch): Kernels {
  const [unitX, unitY] = [pitch.x, pitch.y].map((side) => side / Math.max(pitch.x, pitch.y));
  const [across, down] = [unitX, unitY].map((unit) => Math.floor(RADIUS / unit));
  const taps: { offset: number; x: number; y: number; bell: number }[] = [];
  for (let j = -down; j <= down; j++) {
    for (let i = -across; i <= across; i++) {
      const [x, y] = [i * unitX, -j * unitY];
      const bell = Math.exp(-(x * x + y * y) / (2 * SMOOTHING ** 2));
      if (Math.hypot(x, y) <= RADIUS) taps.push({ offset: j * width + i, x, y, bell });
    }
  }
  const bells = taps.map(({ bell }) => bell);
  const weights = [
    taps.map(({ x, y }) => x * x + y * y),
    taps.map(({ x, y }) => x * x - y * y),
    taps.map(({ x, y }) => 2 * x * y),
  ].map((shape) => {
    const level = dot(shape, bells) / sum(bells);
    return Float64Array.from(shape, (value, n) => (value - level) * bells[n]);
  });
  return { reach: [across, down], offsets: Int32Array.from(taps, ({ offset }) => offset), weights };
}

/** The tensor's trace and its two other components, summed by block. */
function tallyTensor(patch: Patch, blocks: Blocks, { reach, offsets, weights }: Kernels): Tally[] {
  const { values, rows, width, height } = patch;
  const [across, down] = reach;
  const [round, straight, slanted] = weights;
  const tallies = weights.map(() => emptyTally(blocks));
  const stride = Math.max(2, Math.ceil(Math.sqrt(patch.pixels / MOST_POSITIONS)));
  for (let y = down; y < height - down; y += stride) {
    const row = rows.slice(y - down, y + down + 1).reduce((a, b) => intersectRows(a, b, 0));
    const first = blocks.columns * Math.floor((y * blocks.lines) / height);
    for (let i = 0; i < row.length; i += 2) {
      for (let x = row[i] + across; x < row[i + 1] - across; x += stride) {
        let laplacian = 0;
        let cosine = 0;
        let sine = 0;
        for (let k = 0, centre = y * width + x; k < offsets.length; k++) {
          const value = values[centre + offsets[k]];
          laplacian += round[k] * value;
          cosine += straight[k] * value;
          sine += slanted[k] * value;
        }
        const block = first + Math.floor((x * blocks.columns) / width);
        tallies[0].sums[block] += laplacian * laplacian;
        tallies[1].sums[block] += laplacian * cosine;
        tallies[2].sums[block] += laplacian * sine;
        for (const { counts } of tallies) counts[block]++;
      }
    }
  }
  return tallies;
}

/**
 * The main orientation, from the structure tensor of the smoothed increments: the mean square of
 * the Hessian, which ignores slopes of brightness. A wave at an angle θ adds its power times
 * (cos 2θ, sin 2θ) to the tensor, and its crests run at θ + 90°. No regression is involved.
 */
export function mainOrientation(patch: Patch, pitch: Pitch): Rose['orientation'] {
  const kernels = kernelsFor(patch.width, pitch);
  const blocks = blocksFor(patch, 2 * Math.max(...kernels.reach));
  const tallies = tallyTensor(patch, blocks, kernels);
  const [trace, cosine, sine] = tallies.map(meanOf);
  const freedom = freedomOf(tallies[0]);
  if (!(freedom >= LEAST_FREEDOM && trace > 0)) return null;

  const length = Math.hypot(cosine, sine);
  const factor = borderFactor(patch, blocks, 2 * kernels.reach[0], 2 * kernels.reach[1]);
  const [byCosine, bySine] = tallies
    .slice(1)
    .map((tally) => influencesOf(tally, factor / length ** 2));
  const outwards = byCosine.map((value, block) => cosine * value + sine * bySine[block]);
  const around = byCosine.map((value, block) => cosine * bySine[block] - sine * value);
  const turning = dot(around, around);
  // Hotelling's T² for a tensor with no direction. With two components its tail is a plain power.
  const explained = turning > 0 ? dot(outwards, around) ** 2 / turning : 0;
  const hotelling = 1 / Math.max(dot(outwards, outwards) - explained, 0);
  const pValue = (1 + hotelling / freedom) ** ((1 - freedom) / 2);
  const coherence = Math.min(length / trace, 1);
  if (!(pValue < 0.05)) return { angle: null, coherence };

  const degrees = 90 / Math.PI;
  const value = (degrees * Math.atan2(sine, cosine) + 90) % 180;
  const reach = degrees * student975(freedom) * Math.sqrt(turning);
  return { angle: { value, interval: [value - reach, value + reach] }, coherence };
}
