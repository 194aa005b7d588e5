import type { Edge } from '../spaces/point-set.ts';
import { treeOf } from '../spaces/tree.ts';

export interface TreeLayout {
  /** For each node, its distance from the root and its row. */
  places: Float32Array;
  /** The node in each whole row. */
  tips: Int32Array;
}

/** A phylogram: each tip has a row, and a fork lies midway between its outermost children. */
export function layOutTree(nodes: number, edges: Edge[]): TreeLayout {
  const { parents, lengths, order } = treeOf(nodes, edges);
  const depths = new Float64Array(nodes);
  const forks = new Uint8Array(nodes);
  for (const node of order.subarray(1)) {
    depths[node] = depths[parents[node]] + lengths[node];
    forks[parents[node]] = 1;
  }
  const tips = order.filter((node) => !forks[node]);
  const first = new Float64Array(nodes).fill(Infinity);
  const last = new Float64Array(nodes).fill(-Infinity);
  tips.forEach((tip, row) => (first[tip] = last[tip] = row));
  const places = new Float32Array(2 * nodes);
  for (const node of order.toReversed()) {
    const [row, parent] = [(first[node] + last[node]) / 2, parents[node]];
    places[2 * node] = depths[node];
    places[2 * node + 1] = row;
    first[parent] = Math.min(first[parent], row);
    last[parent] = Math.max(last[parent], row);
  }
  return { places, tips };
}
