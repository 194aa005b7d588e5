/** One value of two pooled samples. */
export interface Tie {
  /** How many of each sample have it. */
  first: number;
  second: number;
  /** How many of each lie below it. */
  firstBelow: number;
  secondBelow: number;
}

/** The distinct values of two samples, rising. All that a rank statistic needs is here. */
export function tiesOf(first: number[], second: number[]): Tie[] {
  const pooled = [
    ...first.map((value) => ({ value, sample: 'first' as const })),
    ...second.map((value) => ({ value, sample: 'second' as const })),
  ].sort((a, b) => a.value - b.value);
  const ties: Tie[] = [];
  const below = { first: 0, second: 0 };
  pooled.forEach(({ value, sample }, i) => {
    if (i === 0 || value !== pooled[i - 1].value) {
      ties.push({ first: 0, second: 0, firstBelow: below.first, secondBelow: below.second });
    }
    ties[ties.length - 1][sample]++;
    below[sample]++;
  });
  return ties;
}

/** The number of pairs in which the second sample's value is the greater. A tie counts a half. */
export const winsOf = (ties: Tie[]): number =>
  ties.reduce((wins, tie) => wins + tie.second * (tie.firstBelow + tie.first / 2), 0);
