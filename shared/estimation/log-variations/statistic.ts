import { HurstError } from '../../errors.ts';
import { sum } from '../../numerics/regression.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { blocksFor, freedomOf, influencesOf, LEAST_FREEDOM } from '../variations/blocks.ts';
import {
  lineFactor,
  mergedInto,
  uncertaintyFromBlocks,
  type Blocks,
} from '../variations/blocks.ts';
import type { Statistic } from '../variations/line-fit.ts';
import { readLines } from '../variations/lines.ts';
import { readProbes, type Probe } from '../variations/probes.ts';
import { CELLS } from '../variations/waves.ts';
import { uncertaintyAcrossEdges } from './edges.ts';
import { readLogs, tallyLarge, type LogReading } from './mean-logs.ts';
import { hasRidge } from './ridges.ts';
import { hasHeavyTails } from './tails.ts';

/** Each block is cut into cells at least 2 pixels wide, so that one reading serves both. */
function cellsIn({ width, height }: Patch, { columns, lines }: Blocks): Blocks {
  const wanted = Math.round(Math.sqrt(CELLS / (columns * lines)));
  const cuts = Math.max(Math.min(wanted, (width / columns) >> 1, (height / lines) >> 1), 1);
  return { columns: cuts * columns, lines: cuts * lines };
}

interface Tails {
  isHeavy: boolean;
  /** Whether the increments, or their sums along lines, are not Gaussian. */
  isEdged: boolean;
}

function tailsOf(patch: Patch, finest: LogReading[]): Tails {
  // A signal has no edges.
  if (Math.min(patch.width, patch.height) === 1) return { isHeavy: false, isEdged: false };
  const squares = readProbes(patch, finest, noProgress);
  const ratios = squares.map(({ variation }, index) => variation / finest[index].variation);
  const ratio = sum(ratios) / ratios.length;
  const isHeavy = hasHeavyTails(ratio, sum(finest.map(({ count }) => count)) / ratios.length);
  return { isHeavy, isEdged: isHeavy || hasRidge(patch) };
}

/**
 * Geometric mean squares. Their covariance comes from the region, as the law is not known: from its
 * blocks, unless it has edges.
 */
export function meanLogs(
  patch: Patch,
  pitch: Pitch,
  taps: number[],
  longestLag: number,
  progress: Progress = noProgress,
): Statistic<LogReading> & { tails(finest: LogReading[]): Tails } {
  const blocks = blocksFor(patch, (taps.length - 1) * longestLag);
  const cells = cellsIn(patch, blocks);
  const read = (probes: Probe[]): LogReading[] =>
    probes.map((probe, index) => {
      progress(index / probes.length);
      return readLogs(patch, cells, probe);
    });
  let found: Tails | undefined;
  const tails = (finest: LogReading[]): Tails => (found ??= tailsOf(patch, finest));
  return {
    tails,
    read: (lags) => readLines(patch, pitch, taps, lags, read),
    uncertainty(lines) {
      const finest = lines.map(({ points }) => points[0]);
      const freedom = Math.min(
        ...finest.map(({ tally }) => freedomOf(mergedInto(blocks, cells, tally))),
      );
      if (freedom < LEAST_FREEDOM) {
        throw new HurstError(
          'region-too-small',
          `There are too few values for an interval at a lag of ${longestLag}. ` +
            'Enlarge the region or the radius, or use smaller lags.',
        );
      }
      const influences = lines.flatMap(({ points }) => {
        const longest = points.findLast(({ lag }) => lag <= longestLag) ?? points[0];
        const factor = lineFactor(patch, blocks, longest);
        return points.map(({ tally }) =>
          influencesOf(mergedInto(blocks, cells, tally), 2 * factor),
        );
      });
      const fromBlocks = uncertaintyFromBlocks(influences, freedom);
      if (!tails(finest).isEdged) return fromBlocks;
      const logs = lines.flatMap(({ points }) => points.map(({ tally }) => tally));
      const large = tallyLarge(patch, cells, finest);
      return {
        ...uncertaintyAcrossEdges(patch, cells, logs, large),
        forBends: fromBlocks.covariance,
      };
    },
  };
}
