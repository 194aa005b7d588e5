import { Random } from '../numerics/random.ts';
import type { Edge, Metric } from './point-set.ts';

/** Rooted at point 0, which is its own parent. */
export interface Tree {
  parents: Int32Array;
  /** Of the edge to the parent. */
  lengths: Float64Array;
  /** Depth first, so that a point comes straight before all of its descendants. */
  order: Int32Array;
}

/** For each point, the other end and the length of each of its edges. */
export function adjacency(points: number, edges: Edge[]): [number, number][][] {
  const around = Array.from({ length: points }, (): [number, number][] => []);
  for (const [from, to, length] of edges) {
    around[from].push([to, length]);
    around[to].push([from, length]);
  }
  return around;
}

/** A spanning tree. A point that cannot be reached has the parent −1. */
export function treeOf(points: number, edges: Edge[]): Tree {
  const around = adjacency(points, edges);
  const parents = new Int32Array(points).fill(-1, 1);
  const lengths = new Float64Array(points);
  const order = new Int32Array(points);
  const waiting = [0];
  for (let n = 0, point; (point = waiting.pop()) !== undefined; n++) {
    order[n] = point;
    for (const [next, length] of around[point].toReversed()) {
      if (parents[next] >= 0) continue;
      parents[next] = point;
      lengths[next] = length;
      waiting.push(next);
    }
  }
  return { parents, lengths, order };
}

/** Finds common ancestors in logarithmic time, with one skew-binary jump a point (Myers 1983). */
export function treeMetric({ parents, lengths, order }: Tree): Metric {
  const [levels, jumps] = [new Int32Array(order.length), new Int32Array(order.length)];
  const depths = new Float64Array(order.length);
  for (const point of order.subarray(1)) {
    const parent = parents[point];
    const far = jumps[parent];
    const even = levels[parent] - levels[far] === levels[far] - levels[jumps[far]];
    jumps[point] = even ? jumps[far] : parent;
    levels[point] = levels[parent] + 1;
    depths[point] = depths[parent] + lengths[point];
  }
  const distance = (i: number, j: number): number => {
    let a = levels[i] > levels[j] ? i : j;
    let b = a === i ? j : i;
    while (levels[a] > levels[b]) a = levels[jumps[a]] >= levels[b] ? jumps[a] : parents[a];
    while (a !== b) {
      const steps = jumps[a] === jumps[b] ? parents : jumps;
      a = steps[a];
      b = steps[b];
    }
    return depths[i] - depths[a] + (depths[j] - depths[a]);
  };
  return { points: order.length, distance };
}

export const TREE_SHAPES = ['random', 'binary', 'star'] as const;

/** Edges of length 1. In a random tree, a tip chosen at random gets two children at each step. */
export function growTree(nodes: number, shape: (typeof TREE_SHAPES)[number], seed: number): Edge[] {
  const random = new Random(seed);
  const tips = [0];
  let parent = 0;
  return Array.from({ length: nodes - 1 }, (_, i): Edge => {
    if (shape !== 'random') return [shape === 'star' ? 0 : i >> 1, i + 1, 1];
    const place = i % 2 === 0 ? Math.floor(random.uniform() * tips.length) : tips.length;
    if (i % 2 === 0) parent = tips[place];
    tips[place] = i + 1;
    return [parent, i + 1, 1];
  });
}
