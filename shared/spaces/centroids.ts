// In a tree most distances are nearly equal, which defeats a search by the triangle inequality. But
// cutting it again and again at centroids leaves every path passing through one of the log N
// centroids above its ends, so each centroid need only remember its own nearest points.
import type { Tree } from './tree.ts';
import { admit, type Found } from './vantage-tree.ts';

/** Points are numbered depth first here, so that a part is a rising list with its top first. */
export class Centroids {
  /** Point 0, and then the centroids from those of the largest parts to the smallest. */
  readonly order: number[];
  /** Each point's number, depth first. */
  private readonly places: Int32Array;
  /** The centroid whose cut made the part that a point is the centroid of, or −1. */
  private readonly above: Int32Array;
  private readonly levels: Uint8Array;
  /** At each level, every point's distance to the centroid of its part. */
  private readonly distances: Float64Array[] = [];
  private readonly nearest: (Found | undefined)[];

  constructor(tree: Tree) {
    const points = tree.order.length;
    const places = (this.places = new Int32Array(points));
    tree.order.forEach((point, place) => (places[point] = place));
    const parents = tree.order.map((point) => places[tree.parents[point]]);
    const lengths = Float64Array.from(tree.order, (point) => tree.lengths[point]);
    const [sizes, cut] = [new Int32Array(points), new Int32Array(points)];
    this.above = new Int32Array(points);
    this.levels = new Uint8Array(points);
    this.nearest = Array<undefined>(points).fill(undefined);

    const split = (part: Int32Array, above: number, level: number): void => {
      for (const point of part) sizes[point] = 1;
      for (let n = part.length - 1; n > 0; n--) sizes[parents[part[n]]] += sizes[part[n]];
      const at = part.findLastIndex((point) => 2 * sizes[point] > part.length);
      const centroid = part[at];
      [cut[centroid], this.above[centroid], this.levels[centroid]] = [part.length, above, level];
      const distances = (this.distances[level] ??= new Float64Array(points).fill(-1));
      distances[centroid] = 0;
      for (let point = centroid; point !== part[0]; point = parents[point]) {
        distances[parents[point]] = distances[point] + lengths[point];
      }
      for (const point of part) {
        if (distances[point] < 0) distances[point] = distances[parents[point]] + lengths[point];
      }
      const end = at + sizes[centroid];
      for (let n = at + 1, size; n < end; n += size) {
        size = sizes[part[n]];
        split(part.subarray(n, n + size), centroid, level + 1);
      }
      if (at > 0)
        split(part.copyWithin(at, end).subarray(0, part.length - end + at), centroid, level + 1);
    };
    split(
      parents.map((_, place) => place),
      -1,
      0,
    );
    const others = [...tree.order.subarray(1)];
    this.order = [0].concat(others.sort((a, b) => cut[places[b]] - cut[places[a]]));
  }

  /** Returns the `count` nearest of the points that were added before, and adds this one. */
  add(point: number, count: number): Found {
    const found: Found = { points: [], distances: [] };
    const place = this.places[point];
    for (let centroid = place; centroid >= 0; centroid = this.above[centroid]) {
      const away = this.distances[this.levels[centroid]][place];
      const known = (this.nearest[centroid] ??= { points: [], distances: [] });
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
