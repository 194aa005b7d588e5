import { dot, sum } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import type { Patch } from '../patch.ts';
import { positionsInRow, type Probe, type Summer } from './probes.ts';
import { NORMAL_975, type Uncertainty } from './slopes.ts';

/** A grid laid over a region's box. A filter may cross its borders, and counts where its centre is. */
export interface Blocks {
  columns: number;
  lines: number;
}

/** Sums of something over each block, and the positions behind them. */
export interface Tally {
  sums: number[];
  counts: number[];
}

/** With fewer degrees of freedom than this, the blocks say next to nothing of the error. */
export const LEAST_FREEDOM = 3;

/** About `count` blocks, as near square as may be. */
export function gridOfBlocks({ width, height }: Size, count: number): Blocks {
  const lines = Math.min(Math.max(Math.round(Math.sqrt((count * height) / width)), 1), count);
  return { columns: Math.round(count / lines), lines };
}

/** Blocks are four filters wide, unless that leaves fewer than 16. */
export function blocksFor({ width, height }: Size, filterLength: number): Blocks {
  const along = (side: number, lengths: number): number =>
    Math.max(1, Math.floor(side / (lengths * filterLength)));
  const room = (lengths: number): number => along(width, lengths) * along(height, lengths);
  return gridOfBlocks({ width, height }, Math.min(64, Math.max(room(4), Math.min(16, room(1)))));
}

/**
 * Covariance that crosses a border is lost to the blocks. On exact fields, correlated values lie
 * about a quarter of the longest filter apart, so that share of a block is lost along each axis.
 * This factor on the standard error puts it back.
 */
export function borderFactor(box: Size, blocks: Blocks, lengthX: number, lengthY: number): number {
  const kept = (length: number, side: number, count: number): number =>
    count === 1 ? 1 : 1 - Math.min(Math.abs(length) / (side / count), 1) / 4;
  return (
    1 /
    Math.sqrt(kept(lengthX, box.width, blocks.columns) * kept(lengthY, box.height, blocks.lines))
  );
}

/** `borderFactor` for a direction, from its filter at the longest lag. */
export const lineFactor = (box: Size, blocks: Blocks, { taps, dx, dy }: Probe): number =>
  borderFactor(box, blocks, (taps.length - 1) * dx, (taps.length - 1) * dy);

export function emptyTally({ columns, lines }: Blocks): Tally {
  const zeros = (): number[] => Array<number>(columns * lines).fill(0);
  return { sums: zeros(), counts: zeros() };
}

export function tallyProbe(patch: Patch, blocks: Blocks, probe: Probe, summer: Summer): Tally {
  const { rows, width, height } = patch;
  const { columns, lines } = blocks;
  const tally = emptyTally(blocks);
  const [toCentreX, toCentreY] = [probe.dx, probe.dy].map((step) =>
    Math.trunc((step * (probe.taps.length - 1)) / 2),
  );
  for (let y = 0; y < height; y++) {
    const row = positionsInRow(rows, probe, y);
    const first = columns * Math.floor(((y + toCentreY) * lines) / height);
    for (let i = 0; i < row.length; i += 2) {
      for (let start = row[i]; start < row[i + 1];) {
        const column = Math.floor(((start + toCentreX) * columns) / width);
        const end = Math.min(row[i + 1], Math.ceil(((column + 1) * width) / columns) - toCentreX);
        tally.sums[first + column] += summer(y * width + start, y * width + end);
        tally.counts[first + column] += end - start;
        start = end;
      }
    }
  }
  return tally;
}

/** The tally of some blocks, from that of the cells into which each of them is evenly cut. */
export function mergedInto(blocks: Blocks, cells: Blocks, { sums, counts }: Tally): Tally {
  const merged = emptyTally(blocks);
  const cuts = cells.columns / blocks.columns;
  counts.forEach((count, cell) => {
    const column = Math.floor((cell % cells.columns) / cuts);
    const line = Math.floor(cell / cells.columns / cuts);
    merged.sums[line * blocks.columns + column] += sums[cell];
    merged.counts[line * blocks.columns + column] += count;
  });
  return merged;
}

export const meanOf = ({ sums, counts }: Tally): number => sum(sums) / sum(counts);

/**
 * What each block adds to the error of the mean, times `factor`. The sum of their squares estimates
 * its variance, and the root allows for the block's own pull on the mean.
 */
export function influencesOf(tally: Tally, factor: number): number[] {
  const [mean, total] = [meanOf(tally), sum(tally.counts)];
  return tally.counts.map((count, block) =>
    count < total
      ? (factor * (tally.sums[block] - count * mean)) / Math.sqrt(total * (total - count))
      : 0,
  );
}

/** One less than the number of equal blocks that would tell as much as these. */
export const freedomOf = ({ counts }: Tally): number => sum(counts) ** 2 / dot(counts, counts) - 1;

/** The 97.5% point of Student's law, as a series in 1/freedom: within 1% from 3 degrees on. */
export function student975(freedom: number): number {
  const z = NORMAL_975;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  ];
  return sum(terms.map((term, power) => term / freedom ** power));
}

/** The covariance of several means, from how they vary between blocks. It assumes no model. */
export function uncertaintyFromBlocks(influences: number[][], freedom: number): Uncertainty {
  const covariance = influences.map((a) => influences.map((b) => dot(a, b)));
  return { covariance, quantile: student975(freedom) };
}
