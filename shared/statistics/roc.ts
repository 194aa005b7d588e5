import { bisect } from 'simple-statistics';
import type { Interval } from '../estimation/estimate.ts';
import { NORMAL_975 } from '../estimation/variations/slopes.ts';
import { sum } from '../numerics/regression.ts';
import { tiesOf, winsOf, type Tie } from './ties.ts';

export interface Roc {
  area: number;
  interval: Interval;
  /** The shares of the first and second samples at or above each value, from (0, 0) to (1, 1). */
  curve: [number, number][];
}

/** DeLong's variance: that of the mean share of pairs won, summed over the two samples. */
function varianceOf(ties: Tie[], m: number, n: number, area: number): number {
  const ofFirst = ties.map((t) => t.first * (1 - (t.secondBelow + t.second / 2) / n - area) ** 2);
  const ofSecond = ties.map((t) => t.second * ((t.firstBelow + t.first / 2) / m - area) ** 2);
  return sum(ofFirst) / (m * (m - 1)) + sum(ofSecond) / (n * (n - 1));
}

/** Symmetric in ln(A/(1 − A)), so that it stays inside (0, 1). */
function logitInterval(area: number, variance: number): Interval {
  const factor = Math.exp((NORMAL_975 * Math.sqrt(variance)) / (area * (1 - area)));
  const odds = area / (1 - area);
  return [odds / (odds + factor), odds / (odds + 1 / factor)];
}

/**
 * Samples that do not overlap have no spread of pairs won. The bound is then the A that lies 1.96
 * of its own standard errors below 1, by Hanley and McNeil's variance with both sizes at their
 * mean N: A(1 − A)/(mn) · (1 + (N − 1)((1 − A)/(2 − A) + A/(1 + A))).
 */
function boundWhenApart(m: number, n: number): number {
  const spread = (a: number): number => 1 + ((m + n) / 2 - 1) * ((1 - a) / (2 - a) + a / (1 + a));
  return bisect(
    (a: number) => 1 - a - (NORMAL_975 ** 2 * a * spread(a)) / (m * n),
    0,
    1,
    60,
    1e-13,
  );
}

function intervalOf(ties: Tie[], m: number, n: number, area: number): Interval {
  if (area === 1) return [boundWhenApart(m, n), 1];
  if (area === 0) return [0, 1 - boundWhenApart(m, n)];
  return logitInterval(area, varianceOf(ties, m, n, area));
}

/** How well a high value tells the second sample from the first. Each has at least two values. */
export function rocOf(first: number[], second: number[]): Roc {
  const [m, n] = [first.length, second.length];
  const ties = tiesOf(first, second);
  const area = winsOf(ties) / (m * n);
  const curve = ties.map((tie): [number, number] => [
    (m - tie.firstBelow) / m,
    (n - tie.secondBelow) / n,
  ]);
  return { area, interval: intervalOf(ties, m, n, area), curve: [[0, 0], ...curve.reverse()] };
}
