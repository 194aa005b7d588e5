import { simulateAny } from '#shared/models/simulate-any.ts';

export const drawOn = (model, space, size, settings = {}, more = {}) =>
  simulateAny({ model, space, size, seed: 1, count: null, settings, ...more });

const numbered = (count) => Array.from({ length: count }, (_, i) => `p${i}`);

export const graphOf = (edges) => ({
  kind: 'graph',
  name: 'graph.csv',
  labels: numbered(1 + Math.max(...edges.flatMap(([from, to]) => [from, to]))),
  edges: edges.map(([from, to, length = 1]) => [from, to, length]),
});

export const matrixOf = (rows) => ({
  kind: 'matrix',
  name: 'matrix.csv',
  labels: numbered(rows.length),
  distances: rows.flat(),
});

export const cloudOf = (points) => ({
  kind: 'points',
  name: 'points.csv',
  labels: numbered(points.length),
  coordinates: points.flat(),
});

/** Every shortest path, by Floyd and Warshall. */
export function pathLengths(points, edges) {
  const table = Array.from({ length: points }, (_, i) =>
    Array.from({ length: points }, (_, j) => (i === j ? 0 : Infinity)),
  );
  for (const [from, to, length] of edges) table[from][to] = table[to][from] = length;
  table.forEach((via, k) =>
    table.forEach((row) => row.forEach((_, j) => (row[j] = Math.min(row[j], row[k] + via[j])))),
  );
  return table;
}

/** The distances between a field's points, by the textbook formulas. */
export function distancesOf({ set, simulation }) {
  if (set.edges) return pathLengths(set.points, set.edges);
  const rowsOf = (values, length) =>
    Array.from({ length: set.points }, (_, i) => [...values.slice(i * length, (i + 1) * length)]);
  if (!set.coordinates) return rowsOf(simulation.source.distances, set.points);
  const points = rowsOf(set.coordinates.values, set.coordinates.axes);
  const dot = (a, b) => a.reduce((total, value, k) => total + value * b[k], 0);
  const between = (a, b) =>
    set.space === 'hyperbolic'
      ? Math.acosh(2 * a.at(-1) * b.at(-1) - dot(a, b))
      : Math.acos(set.space === 'projective' ? Math.abs(dot(a, b)) : Math.max(dot(a, b), -1));
  return points.map((a) => points.map((b) => (a === b ? 0 : between(a, b))));
}
