import { Random } from '../numerics/random.ts';
import type { Metric } from './point-set.ts';
import { VantageTree } from './vantage-tree.ts';

/** The same points, numbered by their places in `order`. */
export const reordered = ({ distance }: Metric, order: number[]): Metric => ({
  points: order.length,
  distance: (i, j) => distance(order[i], order[j]),
});

/** Point 0, and then the others in a fixed random order. */
function shuffled(points: number): number[] {
  const random = new Random(points);
  const order = Array.from({ length: points }, (_, i) => i);
  for (let i = points - 1; i > 1; i--) {
    const j = 1 + Math.floor(random.uniform() * i);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** Each point is at least this share as far from the earlier ones as the farthest is. */
const SHARE = 0.8;

/** From point 0 on, coarse to fine: nearly the max-min order of Guinness 2018. */
export function maxMinOrder(metric: Metric): number[] {
  const names = shuffled(metric.points);
  const mixed = reordered(metric, names);
  const tree = new VantageTree(mixed);
  const gaps = Float64Array.from(names, (_, i) => mixed.distance(0, i));
  const order = [0];
  for (let waiting = [...names.keys()].slice(1); waiting.length > 0;) {
    const widest = waiting.reduce((most, i) => Math.max(most, gaps[i]), 0);
    waiting = waiting.filter((i) => {
      if (gaps[i] < SHARE * widest) return true;
      order.push(i);
      tree.search(i, Infinity, widest, (other, distance) => {
        gaps[other] = Math.min(gaps[other], distance);
        return widest;
      });
      return false;
    });
  }
  return order.map((i) => names[i]);
}
