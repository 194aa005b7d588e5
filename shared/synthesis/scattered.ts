import { Random } from '../numerics/random.ts';
import { Centroids } from '../spaces/centroids.ts';
import { embeddedSet } from '../spaces/embedded.ts';
import { maxMinOrder, reordered } from '../spaces/max-min.ts';
import type { Metric, PointSet } from '../spaces/point-set.ts';
import { placeOn } from '../spaces/rings.ts';
import type { Tree } from '../spaces/tree.ts';
import { VantageTree } from '../spaces/vantage-tree.ts';
import type { Itinerary } from './neighbours.ts';

/** Adds points, uniform on a grid's space, after the set's own. They are the same for every seed. */
export function withGuides(set: PointSet, guides: number): PointSet {
  const { rings, coordinates } = set;
  if (!rings || !coordinates || guides === 0) return set;
  const { axes } = coordinates;
  const values = new Float64Array(axes * (set.points + guides));
  values.set(coordinates.values);
  const random = new Random(guides);
  const outermost = Math.cosh(rings.radii[rings.radii.length - 1]);
  for (let n = set.points; n < set.points + guides; n++) {
    const share = random.uniform();
    const radii = {
      circle: Math.PI / 2,
      sphere: Math.acos(1 - 2 * share),
      hyperbolic: Math.acosh(1 + share * (outermost - 1)),
    };
    values.set(placeOn(rings.space, radii[rings.space], 2 * Math.PI * random.uniform()), axes * n);
  }
  return embeddedSet(set.space, axes, values);
}

const ANCHORS = 24;

/** For some points, their 1st, 3rd, 9th, … nearest others. */
export function probePairsOf({ points, distance }: Metric): [number, number][] {
  const pairs: [number, number][] = [];
  const distances = new Float64Array(points);
  for (let anchor = 0; anchor < Math.min(ANCHORS, points); anchor++) {
    const centre = points <= ANCHORS ? anchor : Math.floor(((anchor * Math.SQRT1_2) % 1) * points);
    for (let n = 0; n < points; n++) distances[n] = distance(centre, n);
    const sorted = distances.toSorted();
    for (let rank = 1; rank < 3 * points; rank *= 3) {
      pairs.push([centre, distances.indexOf(sorted[Math.min(rank, points - 1)])]);
    }
  }
  return pairs;
}

function treeItinerary(set: PointSet, tree: Tree, neighbours: number): Itinerary {
  const centroids = new Centroids(tree);
  const { order } = centroids;
  const ranks = new Int32Array(set.points);
  order.forEach((point, rank) => (ranks[point] = rank));
  let added = 0;
  const nearest = (rank: number): number[] => {
    while (added < rank) centroids.add(order[added++], neighbours);
    return centroids.add(order[added++], neighbours).points.map((point) => ranks[point]);
  };
  return { order, nearest, pairs: probePairsOf(set) };
}

/** The origin, then any guides as they come, and then the set's own points from coarse to fine. */
export function itineraryOf(own: PointSet, guided: Metric, neighbours: number): Itinerary {
  if (own.tree) return treeItinerary(own, own.tree, neighbours);
  const guides = Array.from({ length: guided.points - own.points }, (_, i) => own.points + i);
  const order = [0].concat(guides, maxMinOrder(own).slice(1));
  const tree = new VantageTree(reordered(guided, order));
  const visits = new Int32Array(order.length);
  order.forEach((point, rank) => (visits[point] = rank));
  return {
    order,
    visits,
    nearest: (rank) => tree.nearestEarlier(rank, neighbours).points,
    pairs: probePairsOf(own),
  };
}
