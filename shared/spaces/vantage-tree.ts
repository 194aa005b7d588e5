import type { Metric } from './point-set.ts';

/** Nearest first. */
export interface Found {
  points: number[];
  distances: number[];
}

/** Puts a point in its place. If there are `count` already, the farthest goes. */
export function admit(
  { points, distances }: Found,
  count: number,
  point: number,
  distance: number,
): void {
  let n = Math.min(points.length, count - 1);
  for (; n > 0 && distances[n - 1] > distance; n--) {
    points[n] = points[n - 1];
    distances[n] = distances[n - 1];
  }
  points[n] = point;
  distances[n] = distance;
}

/** Hoare's selection: no key before `place` is greater than the one there, and none after it less. */
function selectAt(
  place: number,
  low: number,
  high: number,
  keys: Float64Array,
  items: Int32Array,
): void {
  while (low < high) {
    const pivot = keys[place];
    let [i, j] = [low, high];
    while (i <= j) {
      while (keys[i] < pivot) i++;
      while (keys[j] > pivot) j--;
      if (i > j) break;
      const [key, item] = [keys[i], items[i]];
      keys[i] = keys[j];
      items[i++] = items[j];
      keys[j] = key;
      items[j--] = item;
    }
    if (j < place) low = i;
    if (place < i) high = j;
  }
}

const LEAF = 6;

/**
 * Searches any metric (Yianilos 1993). A range of `items` starts with its vantage point, and then
 * has the nearer half of the others and the farther half.
 */
export class VantageTree {
  private readonly metric: Metric;
  private readonly items: Int32Array;
  /** At the start of each range: the distance that parts its halves, and its least point. */
  private readonly parting: Float64Array;
  private readonly least: Int32Array;

  /** A range's least point is its vantage, so low numbers must be spread over the space. */
  constructor(metric: Metric) {
    this.metric = metric;
    this.items = Int32Array.from({ length: metric.points }, (_, i) => i);
    this.parting = new Float64Array(metric.points);
    this.least = new Int32Array(metric.points);
    this.arrange(0, metric.points, new Float64Array(metric.points));
  }

  private arrange(from: number, to: number, distances: Float64Array): void {
    const { items } = this;
    const range = items.subarray(from, to);
    const least = range.reduce((best, point) => Math.min(best, point), Infinity);
    if (to > from) this.least[from] = least;
    if (to - from <= LEAF) return;
    [range[range.indexOf(least)], range[0]] = [range[0], least];
    const middle = (from + 1 + to) >> 1;
    for (let n = from + 1; n < to; n++) distances[n] = this.metric.distance(least, items[n]);
    selectAt(middle, from + 1, to - 1, distances, items);
    this.parting[from] = distances[middle];
    this.arrange(from + 1, middle, distances);
    this.arrange(middle, to, distances);
  }

  /** Meets every point below `before` that is within reach. `meet` returns the reach from then on. */
  search(
    centre: number,
    before: number,
    reach: number,
    meet: (point: number, distance: number) => number,
    from = 0,
    to = this.items.length,
  ): number {
    const { items, metric } = this;
    if (to === from || this.least[from] >= before) return reach;
    let distance = 0;
    for (let n = from; n < (to - from <= LEAF ? to : from + 1); n++) {
      if (items[n] >= before) continue;
      distance = metric.distance(centre, items[n]);
      if (distance < reach) reach = meet(items[n], distance);
    }
    if (to - from <= LEAF) return reach;
    const middle = (from + 1 + to) >> 1;
    const beyond = distance - this.parting[from];
    if (beyond < 0) reach = this.search(centre, before, reach, meet, from + 1, middle);
    if (-beyond < reach) reach = this.search(centre, before, reach, meet, middle, to);
    if (beyond >= 0 && beyond < reach)
      reach = this.search(centre, before, reach, meet, from + 1, middle);
    return reach;
  }

  /** The `count` nearest points with lower numbers. */
  nearestEarlier(centre: number, count: number): Found {
    const found: Found = { points: [], distances: [] };
    this.search(centre, centre, Infinity, (point, distance) => {
      admit(found, count, point, distance);
      return found.points.length < count ? Infinity : found.distances[count - 1];
    });
    return found;
  }
}
