import { sum } from '../numerics/regression.ts';
import { normalTails } from './laws.ts';
import { tiesOf, winsOf, type Tie } from './ties.ts';

/** The work of the exact test is the square of (both sizes × the smaller): 50 against 50 at most. */
const EXACT_LIMIT = 5000;

/** Twice the midranks, which are whole numbers, rising. */
const doubledRanks = (ties: Tie[]): number[] =>
  ties.flatMap(({ first, second, firstBelow, secondBelow }) =>
    Array<number>(first + second).fill(2 * (firstBelow + secondBelow) + first + second + 1),
  );

/** For each total, the number of ways to choose `size` of the rising `ranks` that have it. */
function countTotals(ranks: number[], size: number): Float64Array {
  const most = sum(ranks.slice(-size));
  const ways = Array.from({ length: size + 1 }, () => new Float64Array(most + 1));
  ways[0][0] = 1;
  ranks.forEach((rank, i) => {
    const fewest = Math.max(1, size - (ranks.length - 1 - i));
    for (let chosen = Math.min(size, i + 1); chosen >= fewest; chosen--) {
      const [to, from] = [ways[chosen], ways[chosen - 1]];
      const end = Math.min(most, chosen * rank);
      for (let total = rank; total <= end; total++) to[total] += from[total - rank];
    }
  });
  return ways[size];
}

/** Twice the smaller tail, over every way to deal the pooled values, ties and all. */
function exactTails(ties: Tie[], size: number, wins: number): number {
  const ways = Array.from(countTotals(doubledRanks(ties), size));
  const seen = 2 * wins + size * (size + 1);
  return (2 * Math.min(sum(ways.slice(0, seen + 1)), sum(ways.slice(seen)))) / sum(ways);
}

/** Var U = mn/12 · (N + 1 − Σ(t³ − t)/(N(N − 1))) for ties of t. The half is for continuity. */
function approximateTails(ties: Tie[], m: number, n: number, u: number): number {
  const all = m + n;
  const tied = sum(ties.map(({ first, second }) => (first + second) ** 3 - (first + second)));
  const variance = ((m * n) / 12) * (all + 1 - tied / (all * (all - 1)));
  const excess = Math.abs(u - (m * n) / 2) - 0.5;
  return excess > 0 ? normalTails(excess / Math.sqrt(variance)) : 1;
}

/** The two-sided test. U counts the pairs in which the second sample's value is the greater. */
export function mannWhitneyTest(
  first: number[],
  second: number[],
): { u: number; pValue: number; exact: boolean } {
  const [m, n] = [first.length, second.length];
  const ties = tiesOf(first, second);
  const u = winsOf(ties);
  const exact = (m + n) * Math.min(m, n) <= EXACT_LIMIT;
  const tails = exact
    ? exactTails(ties, Math.min(m, n), n <= m ? u : m * n - u)
    : approximateTails(ties, m, n, u);
  return { u, pValue: Math.min(1, tails), exact };
}
