// In a tree most distances are nearly equal, which defeats a search by the triangle inequality. But
// cutting it again and again at centroids leaves every path passing through one of the log N
// centroids above its ends, so each centroid need only remember its own nearest points.
import type { Edge } from './point-set.ts';
import { adjacency } from './tree.ts';
import { admit, type Found } from './vantage-tree.ts';

export class Centroids {
  /** Point 0, and then the centroids from those of the largest parts to the smallest. */
  readonly order: number[];
  /** The centroid whose cut made the part that a point is the centroid of, or −1. */
  private readonly above: Int32Array;
  private readonly levels: Uint8Array;
  /** At each level, every point's distance to the centroid of its part. */
  private readonly distances: Float64Array[] = [];
  private readonly nearest: Found[];

  constructor(points: number, edges: Edge[]) {
    const around = adjacency(points, edges);
    const [parents, sizes, cut] = [0, 1, 2].map(() => new Int32Array(points));
    this.above = new Int32Array(points);
    this.levels = new Uint8Array(points);
    this.nearest = Array.from({ length: points }, () => ({ points: [], distances: [] }));
    /** The points of a part, each after its parent. */
    const explore = (start: number, distances: Float64Array): number[] => {
      const part = [start];
      [parents[start], distances[start]] = [-1, 0];
      for (const point of part) {
        sizes[point] = 1;
        for (const [next, length] of around[point]) {
          if (next === parents[point] || cut[next] > 0) continue;
          parents[next] = point;
          distances[next] = distances[point] + length;
          part.push(next);
        }
      }
      return part;
    };
    const waiting = [[0, -1, 0]];
    for (const [start, above, level] of waiting) {
      const distances = (this.distances[level] ??= new Float64Array(points));
      const part = explore(start, distances);
      for (let n = part.length - 1; n > 0; n--) sizes[parents[part[n]]] += sizes[part[n]];
      const centroid = part.findLast((point) => 2 * sizes[point] > part.length) ?? start;
      explore(centroid, distances);
      [cut[centroid], this.above[centroid], this.levels[centroid]] = [part.length, above, level];
      for (const [next] of around[centroid])
        if (cut[next] === 0) waiting.push([next, centroid, level + 1]);
    }
    this.order = [0].concat([...cut.keys()].slice(1).sort((a, b) => cut[b] - cut[a]));
  }

  /** Returns the `count` nearest of the points that were added before, and adds this one. */
  add(point: number, count: number): Found {
    const found: Found = { points: [], distances: [] };
    for (let centroid = point; centroid >= 0; centroid = this.above[centroid]) {
      const away = this.distances[this.levels[centroid]][point];
      const known = this.nearest[centroid];
      // The lowest centroid above both points comes first, and is the one on their path.
      for (let n = 0; n < known.points.length; n++) {
        const distance = away + known.distances[n];
        if (found.points.length === count && distance >= found.distances[count - 1]) break;
        if (!found.points.includes(known.points[n])) admit(found, count, known.points[n], distance);
      }
      if (known.points.length < count || away < known.distances[count - 1])
        admit(known, count, point, away);
    }
    return found;
  }
}
