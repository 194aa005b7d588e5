// Places a metric in the plane by stochastic descent on its stress: pair after pair is moved
// towards its true distance, by a share that shrinks (Zheng, Pawar and Goodman 2019).
import { Random } from '../numerics/random.ts';
import type { Edge, Metric } from '../spaces/point-set.ts';

export interface Embedding {
  /** x and y of each point, centred on 0, with the farther of them at most 1. */
  places: Float32Array;
  /** The root mean square error of the distances, over that of the distances. */
  stress: number;
}

/** So many points move one another. The rest are then placed against them. */
const MOST_MOVING = 2500;
const ROUNDS = 40;
const PARTNERS = 30;
const LAST_SHARE = 0.01;
const STRESS_PAIRS = 20_000;
const TURNS = 90;

const gapOf = (xy: Float64Array, i: number, j: number): number =>
  Math.sqrt((xy[2 * i] - xy[2 * j]) ** 2 + (xy[2 * i + 1] - xy[2 * j + 1]) ** 2);

/** Moves `i` by a share of what its gap from `j` is out by, and `j` by a share of its own. */
function relax(
  xy: Float64Array,
  i: number,
  j: number,
  wanted: number,
  share: number,
  back: number,
): void {
  const gap = gapOf(xy, i, j);
  if (gap === 0) return;
  for (let axis = 0; axis < 2; axis++) {
    const excess = (1 - wanted / gap) * (xy[2 * i + axis] - xy[2 * j + axis]);
    xy[2 * i + axis] -= share * excess;
    xy[2 * j + axis] += back * excess;
  }
}

/** Turned to its lowest bounding box, which squares a lattice up and suits a wide window. */
function upright(xy: Float64Array): Float32Array {
  const boxes = Array.from({ length: TURNS }, (_, turn) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((Math.PI * turn) / TURNS));
    let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let n = 0; n < xy.length; n += 2) {
      const x = cos * xy[n] - sin * xy[n + 1];
      const y = sin * xy[n] + cos * xy[n + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < low) low = y;
      if (y > high) high = y;
    }
    return { cos, sin, left, right, low, high };
  });
  const { cos, sin, left, right, low, high } = boxes.reduce((best, box) =>
    box.high - box.low < best.high - best.low ? box : best,
  );
  const half = Math.max(right - left, high - low) / 2 || 1;
  return new Float32Array(xy.length).map((_, n) =>
    n % 2 === 0
      ? (cos * xy[n] - sin * xy[n + 1] - (left + right) / 2) / half
      : (sin * xy[n - 1] + cos * xy[n] - (low + high) / 2) / half,
  );
}

/** With `edges`, a pair weighs 1/d², so that a graph's near neighbours are placed best. */
export function embed({ points, distance }: Metric, edges?: Edge[]): Embedding {
  const random = new Random(1);
  const anyOf = (count: number): number => Math.floor(random.uniform() * count);
  const step = Math.ceil(points / MOST_MOVING);
  const anyMoving = (): number => step * anyOf(Math.ceil(points / step));
  let reach = 0;
  for (let i = 0; i < points; i += step) reach = Math.max(reach, distance(0, i));
  const xy = new Float64Array(2 * points).map(() => reach * random.uniform());
  const shortest = (edges ?? []).reduce((least, edge) => Math.min(least, edge[2]), reach);
  const [first, last] = edges
    ? [4 * reach ** 2, LAST_SHARE * Math.max(shortest, reach / 100) ** 2]
    : [1, LAST_SHARE];
  const rateAt = (done: number): number => first * (last / first) ** done;

  function pull(i: number, j: number, rate: number): void {
    const wanted = distance(i, j);
    const share = Math.min(1, edges ? rate / wanted ** 2 : rate) / 2;
    relax(xy, i, j, wanted, share, share);
  }

  for (let round = 0; round < ROUNDS; round++) {
    const rate = rateAt(round / (ROUNDS - 1));
    for (let n = 0; n < PARTNERS * Math.max(points / step, 100); n++) {
      pull(anyMoving(), anyMoving(), rate);
    }
    for (const [from, to] of edges ?? []) pull(from, to, rate);
  }
  for (let i = 0; i < points; i++) {
    for (let round = 0; i % step !== 0 && round < 2 * ROUNDS; round++) {
      const j = anyMoving();
      relax(xy, i, j, distance(i, j), round < ROUNDS ? 1 : 3 / (round - ROUNDS + 3), 0);
    }
  }

  let [errors, squares] = [0, 0];
  for (let n = 0; n < STRESS_PAIRS; n++) {
    const [i, j] = [anyOf(points), anyOf(points)];
    const wanted = distance(i, j);
    errors += (gapOf(xy, i, j) - wanted) ** 2;
    squares += wanted ** 2;
  }
  return { places: upright(xy), stress: Math.sqrt(errors / squares) || 0 };
}
