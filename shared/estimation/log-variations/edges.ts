// The jumps of a stable field lie along edges. Two places at a distance r share one with a chance
// that falls as r^(d − 2), where d is 1 for Chentsov's lines, αH for Takenaka's circles and near 0
// for spikes. The error of a mean then falls as side^(d/2 − 1), and blocks miss most of it.
import { dot, sum } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import type { Patch } from '../patch.ts';
import { uncertaintyFromBlocks, type Blocks, type Tally } from '../variations/blocks.ts';
import type { Uncertainty } from '../variations/slopes.ts';
import { fillOf, swellsOf, wavesOver, type Wave } from '../variations/waves.ts';
import { hasOnlySpikes } from './ridges.ts';

/** Shorter waves lean harder on the exponent. */
const FREEDOM = 7;
/** No edge is longer than a line, but stopping at 1 would cut off half of the estimates there. */
const EXPONENTS = Array.from({ length: 25 }, (_, n) => (n + 1) / 20);
/** The mean of r^(d − 2) within a unit square is near 2π·RADIUS^d/d, and equals it at d = 1. */
const RADIUS = 0.473;

/** Whittle's estimate of d, as the power of the large increments' pattern falls as frequency^−d. */
function exponentOf(large: Tally, waves: Wave[]): number {
  const powers = swellsOf(large, waves, 1).map((swell) => swell ** 2);
  const logs = waves.map(({ frequency }) => Math.log(frequency));
  const centre = sum(logs) / logs.length;
  const misfits = EXPONENTS.map((exponent) =>
    dot(
      powers,
      logs.map((log) => Math.exp(exponent * (log - centre))),
    ),
  );
  return EXPONENTS[misfits.indexOf(Math.min(...misfits))];
}

/** For a covariance of r^(d − 2), gives the variance of a weighted sum over the cells. */
function varianceUnder(exponent: number, box: Size, cells: Blocks): (weights: number[]) => number {
  const { columns, lines } = cells;
  const aspect = box.height / lines / (box.width / columns);
  const own = (2 * Math.PI * RADIUS ** exponent) / exponent;
  const covariances = Float64Array.from({ length: columns * lines }, (_, n) => {
    const square = (n % columns) ** 2 / aspect + Math.floor(n / columns) ** 2 * aspect;
    return Math.min(square ** (exponent / 2 - 1), own);
  });
  return (weights) => {
    let total = 0;
    for (let n = 0; n < weights.length; n++) {
      const column = n % columns;
      let shared = 0;
      // Later lines stand for the earlier ones too.
      for (let row = 0, start = n - column; start + row < weights.length; row += columns) {
        let line = 0;
        for (let x = 0; x < columns; x++) {
          line += weights[start + row + x] * covariances[row + Math.abs(x - column)];
        }
        shared += row === 0 ? line : 2 * line;
      }
      total += weights[n] * shared;
    }
    return total;
  };
}

/**
 * The covariance of twice the mean logarithms, from their longest waves, each raised by what such
 * edges put into the mean beyond it. `large` counts the large increments, which trace the edges.
 */
export function uncertaintyAcrossEdges(
  patch: Patch,
  cells: Blocks,
  logs: Tally[],
  large: Tally,
): Uncertainty {
  const all = wavesOver(patch, cells, Infinity);
  // A fit cannot fall below 0, so it reads high on spikes. Faint edges can pass for them, though.
  const exponent = exponentOf(large, all) / (hasOnlySpikes(patch) ? 2 : 1);
  const varianceOf = varianceUnder(exponent, patch, cells);
  const fill = fillOf(large);
  const waves = all.slice(0, Math.round(FREEDOM / fill));
  const total = sum(large.counts);
  const shares = large.counts.map((count) => count / total);
  const ofMean = varianceOf(shares);
  const gains = waves.map(({ across, down }) => {
    const values = down.flatMap((scale) => across.map((value) => scale * value));
    const level = dot(values, shares);
    const weights = values.map((value, cell) => (value - level) * shares[cell]);
    return Math.sqrt((ofMean * dot(weights, values)) / varianceOf(weights) / waves.length) || 0;
  });
  const swells = logs.map((tally) => swellsOf(tally, waves, 2).map((size, n) => size * gains[n]));
  return uncertaintyFromBlocks(swells, Math.max(waves.length * fill, 1));
}
