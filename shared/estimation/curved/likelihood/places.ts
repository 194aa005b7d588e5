import { HurstError } from '../../../errors.ts';
import { maxMinOrder, reordered } from '../../../spaces/max-min.ts';
import { nameOf, type Metric } from '../../../spaces/point-set.ts';
import { VantageTree } from '../../../spaces/vantage-tree.ts';
import type { Warning } from '../../estimate.ts';
import { checkCount } from '../checks.ts';
import { someOf, type Sample } from '../sample.ts';

/** The distinct places that have values, coarse to fine. */
export interface Places {
  metric: Metric;
  /** Less the first, and over their largest size, which changes no estimate. */
  values: Float64Array;
  /** The median distance from a place to its nearest earlier one, and that across them all. */
  spacing: number;
  extent: number;
  warnings: Warning[];
}

/** On a sphere, the distances among a point's neighbours take about 4 kB. */
export const MOST_PLACES = 70_000;
/** Points this close, next to the extent, are one place: longitudes 0° and 360°, say. */
const SAME_PLACE = 1e-10;

function checkSize(count: number): void {
  if (count <= MOST_PLACES) return;
  throw new HurstError(
    'too-large',
    `The likelihood takes up to ${MOST_PLACES} points, and there are ${count}. Use some of them.`,
  );
}

export function placesOf({ set, values }: Sample): Places {
  const present = [...values.keys()].filter((i) => Number.isFinite(values[i]));
  checkSize(present.length);
  const order = maxMinOrder(reordered(set, present)).map((i) => present[i]);
  const tree = new VantageTree(reordered(set, order));
  const extent = order.reduce((most, i) => Math.max(most, set.distance(order[0], i)), 0);
  const [kept, gaps]: number[][] = [[order[0]], []];
  const [repeats, clashes]: string[][] = [[], []];
  for (let rank = 1; rank < order.length; rank++) {
    const { points, distances } = tree.nearestEarlier(rank, 1);
    const pair = [order[points[0]], order[rank]];
    if (distances[0] > SAME_PLACE * extent) {
      kept.push(pair[1]);
      gaps.push(distances[0]);
      continue;
    }
    const [first, second] = pair.map((i) => values[i]);
    const isSame = Math.abs(first - second) <= 1e-12 * Math.abs(first);
    const names = pair.sort((a, b) => a - b).map((i) => nameOf(set.labels, i));
    (isSame ? repeats : clashes).push(`${names[0]} with ${names[1]}`);
  }
  if (clashes.length > 0) {
    throw new HurstError(
      'invalid-space',
      `Some points share a place but differ in value: ${someOf(clashes)}. A field has one value ` +
        'at a place, so average them or keep one.',
    );
  }
  checkCount(kept.length, 'different places');
  const moved = Float64Array.from(kept, (i) => values[i] / 2 - values[kept[0]] / 2);
  const largest = moved.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const message = `Some points share a place and a value, and count once: ${someOf(repeats)}.`;
  return {
    metric: reordered(set, kept),
    values: moved.map((value) => value / largest),
    spacing: gaps.sort((a, b) => a - b)[gaps.length >> 1],
    extent,
    warnings: repeats.length > 0 ? [{ code: 'repeated-places', message }] : [],
  };
}
