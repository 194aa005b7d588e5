import { badSpace, nameOf, type Edge, type Metric, type PointSet } from './point-set.ts';
import { MOST_TABULATED, tabulated } from './matrix.ts';
import type { SourceOf } from './source.ts';
import { adjacency, treeMetric, treeOf } from './tree.ts';

function checkEdges({ name, labels, edges }: SourceOf<'graph'>): void {
  const seen = new Set<number>();
  for (const [from, to, length] of edges) {
    const refuse = (fault: string): Error =>
      badSpace(name, `the edge from ${nameOf(labels, from)} to ${nameOf(labels, to)} ${fault}.`);
    const key = Math.min(from, to) * labels.length + Math.max(from, to);
    if (Math.max(from, to) >= labels.length) throw refuse('ends at no point');
    if (from === to) throw refuse('is a loop');
    if (!(length >= 0)) throw refuse(`has the negative length ${length}`);
    if (seen.has(key)) throw refuse('is given twice');
    seen.add(key);
  }
}

/** Puts `inner` equally spaced points inside each edge. They follow the nodes, edge by edge. */
const subdivide = (nodes: number, edges: Edge[], inner: number): Edge[] =>
  edges.flatMap(([from, to, length], e) => {
    const chain = [from, ...Array.from({ length: inner }, (_, k) => nodes + e * inner + k), to];
    return chain.slice(1).map((end, k): Edge => [chain[k], end, length / (inner + 1)]);
  });

/** From each point in turn, a queue passes on every shortening (Bellman 1958). */
function shortestPaths(points: number, edges: Edge[]): Metric {
  const around = adjacency(points, edges);
  const table = new Float64Array(points * points).fill(Infinity);
  const queued = new Uint8Array(points);
  for (let start = 0; start < points; start++) {
    const row = table.subarray(start * points, (start + 1) * points);
    const queue = [start];
    row[start] = 0;
    for (const point of queue) {
      queued[point] = 0;
      for (const edge of around[point]) {
        const next = edge[0];
        if (row[point] + edge[1] >= row[next]) continue;
        row[next] = row[point] + edge[1];
        if (!queued[next]) queue.push(next);
        queued[next] = 1;
      }
    }
  }
  return tabulated(points, table);
}

/** A connected graph with its shortest-path distance. The space `tree` takes only a tree. */
export function graphSet(
  space: 'tree' | 'metric',
  source: SourceOf<'graph'>,
  inner: number,
): PointSet {
  const { name } = source;
  const nodes = source.labels.length;
  checkEdges(source);
  const { parents } = treeOf(nodes, source.edges);
  const [first, stray] = [0, parents.indexOf(-1)].map((i) => nameOf(source.labels, i));
  if (parents.includes(-1)) {
    throw badSpace(name, `it is not connected: no path leads from ${first} to ${stray}.`);
  }
  const spare = source.edges.find(([from, to]) => parents[from] !== to && parents[to] !== from);
  if (spare && space === 'tree') {
    const [from, to] = [spare[0], spare[1]].map((i) => nameOf(source.labels, i));
    throw badSpace(
      name,
      `it is not a tree: the edge from ${from} to ${to} closes a cycle. Use the space "metric".`,
    );
  }
  const points = nodes + inner * source.edges.length;
  if (spare && points > MOST_TABULATED) {
    throw badSpace(name, `a graph with cycles may have ${MOST_TABULATED} points, not ${points}.`);
  }
  const edges = subdivide(nodes, source.edges, inner);
  const labels = Array.from({ length: points }, (_, i) => source.labels[i] ?? '');
  if (spare) return { space, ...shortestPaths(points, edges), labels, edges };
  const tree = treeOf(points, edges);
  return { space, ...treeMetric(tree), labels, edges, tree };
}
