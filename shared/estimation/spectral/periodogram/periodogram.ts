import { HurstError } from '../../../errors.ts';
import { sum } from '../../../numerics/regression.ts';
import type { Progress } from '../../../progress.ts';
import type { Pitch } from '../../estimator.ts';
import type { Patch } from '../../patch.ts';
import { axisOf } from './axis.ts';
import { blocksOf, columnAsRow, filterBlock, type Block } from './blocks.ts';
import { cellsOf, gatherPower, type Cells } from './cells.ts';
import { doubled, maskedOverlap, sideOverlap, type Overlap } from './overlap.ts';
import { scratch } from './scratch.ts';
import { isFull, sideTaper, taperOf } from './taper.ts';
import { addPower, powerSize } from './transform.ts';

/** The periodogram of the filtered region, averaged in cells of frequency. */
export interface Periodogram extends Cells {
  /** Scaled to a mean of 1. */
  power: Float64Array;
  /** The mean of the power times the sign of ωx·ωy. */
  skew: Float64Array;
  /** How many independent exponential variables each cell's power is worth. */
  counts: Float64Array;
  overlap: Overlap;
  /** The standard deviation, in the region's own values, that a power of 1 stands for. */
  deviation: number;
  /** Of the filtered values. */
  kurtosis: number;
  /** How many untapered pixels would be as informative. */
  effectivePixels: number;
  /** The length of a pixel of equal sides and the same area, in the pitch's unit. */
  pixelSize: number;
}

export interface Resolution {
  /** The share of a side over which the taper rises. */
  taper: number;
  /** A band's width, as a share of its frequency. */
  growth: number;
}

const FEWEST_PIXELS = { signal: 30, image: 100 };
const SHORTEST_SIDE = 4;
/** Filtered values this small beside the largest value are rounding errors. */
const ROUNDING = 1e-14;

export const kindOf = ({ width, height }: Patch): 'signal' | 'image' =>
  Math.min(width, height) === 1 ? 'signal' : 'image';

const room = scratch();

/** Takes off the mean, and with it any quadratic trend, and tapers. Gives Σw², Σw⁴, Σy² and Σy⁴. */
function applyTaper(values: Float64Array, weights: Float64Array): number[] {
  let total = 0;
  let level = 0;
  for (let n = 0; n < values.length; n++) {
    total += weights[n];
    level += weights[n] * values[n];
  }
  level /= total;
  const sums = new Float64Array(4);
  for (let n = 0; n < values.length; n++) {
    const weight = weights[n];
    const value = weight * (values[n] - level);
    values[n] = value;
    sums[0] += weight * weight;
    sums[1] += weight * weight * weight * weight;
    sums[2] += value * value;
    sums[3] += value * value * value * value;
  }
  return [...sums];
}

function usableBlocks(patch: Patch): Block[] {
  const isSignal = patch.height === 1;
  const shortest = isSignal ? patch.width : Math.min(patch.width, patch.height);
  const blocks = shortest - 2 < SHORTEST_SIDE ? [] : blocksOf(patch);
  if (sum(blocks.map(({ pixels }) => pixels)) >= FEWEST_PIXELS[isSignal ? 'signal' : 'image']) {
    return blocks;
  }
  throw new HurstError(
    'region-too-small',
    isSignal
      ? 'There are too few points in a row for a spectrum. It needs at least 32.'
      : 'The region is too small or too thin for a spectrum. Enlarge it to at least 12×12 pixels.',
  );
}

export function periodogramOf(
  region: Patch,
  pitch: Pitch,
  { taper, growth }: Resolution,
  progress: Progress,
): Periodogram {
  const patch = region.width === 1 ? columnAsRow(region) : region;
  const blocks = usableBlocks(patch);
  const [extent] = blocks;
  const alongSignal = region.width === 1 ? pitch.y : pitch.x;
  const pixelSize = patch.height === 1 ? alongSignal : Math.sqrt(pitch.x) * Math.sqrt(pitch.y);
  const stretch = patch.height === 1 ? 1 : pitch.x / pixelSize;
  const cells = cellsOf(axisOf(extent.width, growth), axisOf(extent.height, growth), stretch);
  const padded = { width: cells.x.length, height: cells.y.length };
  // Dividing by the largest value keeps fourth powers in range, whatever the unit.
  const largest = Math.max(Math.abs(patch.min), Math.abs(patch.max));
  const laplacian = { x: cells.laplacian.x / largest, y: cells.laplacian.y / largest };

  const power = room(powerSize(padded));
  const maskPower = blocks.every(isFull) ? null : new Float64Array(powerSize(doubled(extent)));
  const moments = blocks.map((block, index) => {
    const values = filterBlock(patch, block, laplacian);
    const weights = taperOf(block, taper);
    const sums = applyTaper(values, weights);
    addPower(values, block, padded, power);
    if (maskPower && !isFull(block)) addPower(weights, block, doubled(extent), maskPower);
    progress((index + 1) / blocks.length);
    return [...sums, isFull(block) ? sums[0] : 0];
  });
  const [energy, weightFourths, squares, fourths, wholeEnergy] = moments[0].map((_, i) =>
    sum(moments.map((sums) => sums[i])),
  );
  const variance = squares / energy;
  if (!(variance > ROUNDING ** 2)) {
    throw new HurstError(
      'region-constant',
      'The region has no roughness: it is constant once filtered, as a ramp is. ' +
        'Choose a region with texture.',
    );
  }
  const effectivePixels = energy ** 2 / weightFourths;
  const [x, y] = [extent.width, extent.height].map((side) => sideOverlap(sideTaper(side, taper)));
  return {
    ...cells,
    ...gatherPower(cells, power, squares),
    // Frequencies of opposite sign hold the same power.
    counts: cells.sizes.map(
      (size) => (size * effectivePixels) / (2 * padded.width * padded.height),
    ),
    overlap: {
      whole: { share: wholeEnergy / energy, x, y },
      masked: maskPower && maskedOverlap(maskPower, extent, energy),
    },
    deviation: largest * Math.sqrt(variance),
    kurtosis: fourths / weightFourths / variance ** 2,
    effectivePixels,
    pixelSize,
  };
}
