// Chentsov's sets: the sides of random walls, of which a measure d parts two points d apart.
import type { Random } from '../../numerics/random.ts';
import { sum } from '../../numerics/regression.ts';
import { diameterOf, type Grid } from '../../spaces/grid.ts';
import { ringStep, type Rings } from '../../spaces/rings.ts';
import type { Tree } from '../../spaces/tree.ts';

export interface Walls {
  /** The measure of all the walls that are drawn from. */
  measure: number;
  /** The usual distance between neighbouring points. */
  step: number;
  /** How many runs of points a wall may cut: its cost. */
  runs: number;
  /** The points, if they are not gone through in their own order. */
  order?: Int32Array;
  /** Appends the places at which a random wall's far side begins and ends, in rising order. */
  cut(random: Random, places: number[]): void;
}

/** Lines, by Crofton's formula. */
export function planeWalls(grid: Grid): Walls {
  const [width, height] = grid.size;
  const reach = diameterOf(grid) / 2;
  return {
    measure: Math.PI * reach * grid.step,
    step: grid.step,
    runs: height,
    cut(random, places) {
      const angle = Math.PI * (random.uniform() - 0.5);
      const offset = (2 * random.uniform() - 1) * reach;
      const slope = Math.tan(angle);
      const top = (width - 1) / 2 + offset / Math.cos(angle) + (slope * (height - 1)) / 2;
      for (let y = 0; y < height; y++) {
        const first = Math.max(Math.ceil(top - slope * y), 0);
        if (first < width) places.push(y * width + first, (y + 1) * width);
      }
    },
  };
}

/** Appends the points of a ring within `half` of `middle`, both in places. */
function cutRing(
  start: number,
  width: number,
  middle: number,
  half: number,
  places: number[],
): void {
  const first = Math.ceil(middle - half);
  const count = Math.min(Math.floor(middle + half) + 1 - first, width);
  const from = (first + width) % width;
  if (from + count <= width) places.push(start + from, start + from + count);
  else places.push(start, start + from + count - width, start + from, start + width);
}

/** Geodesics at a distance p from the centre, with density cos p on the sphere and cosh p on the disc. */
export function ringWalls(rings: Rings): Walls {
  const { space, width, radii } = rings;
  const onDisc = space === 'hyperbolic';
  const reach = onDisc ? Math.sinh(radii[radii.length - 1]) : 1;
  const tangent = onDisc ? Math.tanh : Math.tan;
  const cotangents = radii.map((radius) => 1 / tangent(radius));
  return {
    measure: Math.PI * reach,
    step: ringStep(rings),
    runs: radii.length,
    cut(random, places) {
      const middle = width * random.uniform();
      const lean = tangent((onDisc ? Math.asinh : Math.asin)(reach * random.uniform()));
      cotangents.forEach((cotangent, ring) => {
        const cosine = lean * cotangent;
        if (cosine >= 1) return;
        const half = (width * Math.acos(Math.max(cosine, -1))) / (2 * Math.PI);
        cutRing(ring * width, width, middle, half, places);
      });
    },
  };
}

/** Points on the edges. Beyond one lie a node and its descendants, a run of the tree's order. */
export function treeWalls({ parents, lengths, order }: Tree): Walls {
  const sizes = new Int32Array(order.length).fill(1);
  for (const point of order.subarray(1).toReversed()) sizes[parents[point]] += sizes[point];
  let measure = 0;
  const totals = Float64Array.from(order, (point) => (measure += lengths[point]));
  const positive = [...lengths].filter((length) => length > 0);
  return {
    measure,
    step: positive.reduce((least, length) => Math.min(least, length), sum(positive) || 1),
    runs: 1,
    order,
    cut(random, places) {
      const at = measure * random.uniform();
      let [low, high] = [0, order.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (totals[middle] < at) low = middle;
        else high = middle;
      }
      places.push(high, high + sizes[order[high]]);
    },
  };
}
