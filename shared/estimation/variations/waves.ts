// The error of a mean, from how the averaged quantity swells and falls over the region. Its longest
// cosine waves are as large as that error, and nearly independent (Müller 2007). Blocks lose the
// covariance that crosses their borders, which depends on the texture. Waves have no borders.
import { sum } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import { freedomOf, meanOf, type Blocks, type Tally } from './blocks.ts';

export interface Wave {
  /** In half turns a pixel. */
  frequency: number;
  /** Its value in a cell is the product of these, at the cell's column and line. */
  across: number[];
  down: number[];
}

/** Waves are drawn on a grid of about this many cells. */
export const CELLS = 256;

/** The longest cosines over the box, the longest first. */
export function wavesOver(
  { width, height }: Size,
  { columns, lines }: Blocks,
  most: number,
): Wave[] {
  const [rows, sides] = [columns, lines].map((length) =>
    Array.from({ length }, (_, halves) =>
      Array.from({ length }, (_, n) => Math.cos((Math.PI * halves * (n + 0.5)) / length)),
    ),
  );
  return sides
    .flatMap((down, y) =>
      rows.map((across, x) => ({ across, down, frequency: Math.hypot(x / width, y / height) })),
    )
    .sort((a, b) => a.frequency - b.frequency)
    .slice(1, 1 + most);
}

/** The share of the box that the positions fill. A wave is worth that much of a degree of freedom. */
export const fillOf = (tally: Tally): number => (freedomOf(tally) + 1) / tally.counts.length;

/** The size of each wave, times `factor`. The square of each estimates the variance of the mean. */
export function swellsOf(tally: Tally, waves: Wave[], factor: number): number[] {
  const { sums, counts } = tally;
  const [mean, total] = [meanOf(tally), sum(counts)];
  return waves.map(({ across, down }) => {
    let swell = 0;
    let level = 0;
    let square = 0;
    for (let y = 0, cell = 0; y < down.length; y++) {
      for (let x = 0; x < across.length; x++, cell++) {
        const value = across[x] * down[y];
        swell += value * (sums[cell] - counts[cell] * mean);
        level += value * counts[cell];
        square += value * value * counts[cell];
      }
    }
    const spread = square * total - level * level;
    return spread > 1e-9 * total ** 2 ? (factor * swell) / Math.sqrt(spread) : 0;
  });
}
