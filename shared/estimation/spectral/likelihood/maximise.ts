import { HurstError } from '../../../errors.ts';
import { expectationOf, type Expectation } from '../model/expectation.ts';
import type { Model } from '../model/models.ts';
import { FEWEST_CYCLES, spreadsWithinCells } from '../periodogram/cells.ts';
import { nearOverlap } from '../periodogram/overlap.ts';
import type { Periodogram } from '../periodogram/periodogram.ts';
import { combine, type Observations } from './amplitudes.ts';
import { bestOf, climb, mixturesOf, search, solveAt, type Solution } from './climb.ts';

export interface Maximum {
  data: Observations;
  /** One for each model. */
  solutions: Solution[];
  best: Solution;
  expectation: Expectation;
  /** No H is rejected for a smaller rise in deviance than this. */
  leastRise?: number;
}

const MOST_ROUNDS = 5;
/** Leakage is worked out again if the fit moves by more than this share, as a root mean square. */
const SETTLED = 0.01;
/** Leaked power comes from few pixels, so a cell with more than its own is not worth its count. */
const MOST_LEAKAGE = 2;
/** Blur with no noise takes power below this, where edges and the kernel's far tail decide it. */
const FAINTEST = 0.005;
/** A cell of this many terms is never a quarter of its mean by chance. */
const STEADY_COUNT = 16;
/** Keeps a mean above 0 where the density underflows. */
const FLOOR = 1e-14;
export const FEWEST_CELLS = 6;

/** The cells whose `power` is above `least`, or as far below as the filter alone would take it. */
function countsAbove(periodogram: Periodogram, power: Float64Array, least: number): Float64Array {
  const { counts, cycles, gains } = periodogram;
  return counts.map((count, n) =>
    cycles[n] >= FEWEST_CYCLES && power[n] > least * Math.min(1, gains[n]) ? count : 0,
  );
}

const enough = (counts: Float64Array): boolean =>
  counts.filter((count) => count > 0).length >= FEWEST_CELLS;

/** With no allowance for leakage, and without the cells that are faint enough to be all leakage. */
function firstLook(periodogram: Periodogram): Observations {
  const { power } = periodogram;
  const counts = [FAINTEST, 0].map((least) => countsAbove(periodogram, power, least)).find(enough);
  if (!counts) {
    throw new HurstError(
      'region-constant',
      'The region holds a few pure frequencies and no roughness. Choose a region with texture.',
    );
  }
  return { power, counts, kept: power.map(() => 1), leaked: power.map(() => FLOOR) };
}

/** Observations under which the solution's means are exact. */
function withLeakage(
  periodogram: Periodogram,
  solution: Solution,
): Pick<Maximum, 'data' | 'expectation'> {
  const { model, form, amplitudes } = solution;
  const expectation = expectationOf(periodogram, mixturesOf(solution));
  const exact = expectation.power.map((mean) => Math.max(mean, FLOOR));
  const density = combine(model.densities(form), amplitudes);
  const near = nearOverlap(periodogram.overlap);
  const kept = exact.map((mean, n) => Math.min(near, mean / density[n]));
  const leaked = exact.map((mean, n) => Math.max(mean - kept[n] * density[n], FLOOR));
  const seen = countsAbove(periodogram, periodogram.power, FAINTEST / 4);
  const spreads = spreadsWithinCells(periodogram, exact);
  const clear = countsAbove(periodogram, exact, FAINTEST).map((count, n) => {
    const isSeen = seen[n] > 0 || count < STEADY_COUNT;
    return isSeen && exact[n] < MOST_LEAKAGE * density[n] ? count / spreads[n] : 0;
  });
  const counts = enough(clear) ? clear : firstLook(periodogram).counts;
  const data = { power: periodogram.power, counts, kept, leaked };
  return { data, expectation: { ...expectation, power: exact } };
}

function distance(counts: Float64Array, means: Float64Array, former: Float64Array): number {
  const squares = counts.reduce(
    (sum, count, n) => sum + count * (means[n] / former[n] - 1) ** 2,
    0,
  );
  return Math.sqrt(squares / counts.reduce((sum, count) => sum + count));
}

/** A first guess at the means. A cell of few values may lie near 0, and must not weigh too much. */
const roughMeans = ({ power, counts }: Periodogram): Float64Array =>
  power.map((value, n) => (value + FLOOR) * (1 + (4 / counts[n]) ** 2));

/**
 * The debiased Whittle fit of each model. The exact mean of the periodogram is slow, so it is
 * worked out at the best fit so far, and the quick density is corrected to agree with it there.
 */
export function maximise(periodogram: Periodogram, models: Model[]): Maximum {
  const first = firstLook(periodogram);
  const guess = roughMeans(periodogram);
  let solutions = models.map((model) => search(first, model, guess));
  for (let round = 1; ; round++) {
    const { data, expectation } = withLeakage(periodogram, bestOf(solutions));
    solutions = solutions.map(({ model, form }) => {
      const near = climb(data, solveAt(data, model, form, expectation.power));
      const mayHaveMoved = round > 1 && model.free.length > 1;
      return mayHaveMoved ? bestOf([near, search(data, model, near.means)]) : near;
    });
    const best = bestOf(solutions);
    if (round === MOST_ROUNDS || distance(data.counts, best.means, expectation.power) < SETTLED) {
      return { data, solutions, best, expectation };
    }
  }
}
