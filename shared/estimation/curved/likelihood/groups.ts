import type { Metric } from '../../../spaces/point-set.ts';
import { VantageTree } from '../../../spaces/vantage-tree.ts';

/** Points whose joint law is worked out together. Those from `fresh` on are scored. */
export interface Group {
  points: number[];
  fresh: number;
}

export const firstPoints = (count: number): Group => ({
  points: Array.from({ length: count }, (_, i) => i),
  fresh: 1,
});

/**
 * Vecchia 1988: the first `whole` points together, and each further one given its nearest earlier
 * ones. On a sphere, near H = ½, a point is tied as closely to those near its opposite, so
 * `opposite` of those join them.
 */
export function neighbourGroups(
  { points, distance }: Metric,
  whole: number,
  near: number,
  opposite: number,
): Group[] {
  let fromOpposite = false;
  const tree = new VantageTree({
    points,
    distance: (i, j) => (fromOpposite ? Math.PI - distance(i, j) : distance(i, j)),
  });
  const nearest = (point: number, count: number, flipped: boolean): number[] => {
    fromOpposite = flipped;
    return count > 0 ? tree.nearestEarlier(point, count).points : [];
  };
  const further = Array.from({ length: points - whole }, (_, n) => {
    const point = whole + n;
    const given = new Set([...nearest(point, near, false), ...nearest(point, opposite, true)]);
    return { points: [...given, point], fresh: given.size };
  });
  return [firstPoints(whole), ...further];
}
