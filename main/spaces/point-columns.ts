// What tells each point of a field, as the columns of a table.
import { onCurvedSpace, type AnySimulation } from '#shared/models/catalogue.ts';
import { pointSetOf } from '#shared/spaces/curved.ts';
import { gridOf, pointAt } from '#shared/spaces/grid.ts';
import type { PointSet } from '#shared/spaces/point-set.ts';

/** By the number of a point. An undefined cell is left empty. */
export type Column = [name: string, cell: (point: number) => number | undefined];
export type Coordinates = NonNullable<PointSet['coordinates']>;

const degrees = (y: number, x: number): number => (Math.atan2(y, x) * 180) / Math.PI;

export const hasCoordinates = ({ space }: Pick<AnySimulation, 'space'>): boolean =>
  space !== 'tree' && space !== 'metric';

/** Of a simulation that `hasCoordinates`. */
export function coordinatesOf(simulation: AnySimulation): Coordinates {
  if (onCurvedSpace(simulation)) return pointSetOf(simulation).coordinates as Coordinates;
  const grid = gridOf(simulation.size);
  const axes = grid.size.length;
  const values = new Float64Array(axes * grid.points);
  for (let n = 0; n < grid.points; n++) values.set(pointAt(grid, n).slice(0, axes), axes * n);
  return { axes, values };
}

function coordinateColumns(simulation: AnySimulation): Column[] {
  const { space } = simulation;
  const { axes, values } = coordinatesOf(simulation);
  const spatial = space === 'hyperbolic' ? axes - 1 : axes;
  const columns = Array.from({ length: axes }, (_, k): Column => {
    const name = k === spatial ? 't' : spatial <= 3 ? 'xyz'[k] : `x${k + 1}`;
    return [name, (n) => values[axes * n + k]];
  });
  const around = (n: number): number => degrees(values[axes * n + 1], values[axes * n]);
  const above = (n: number): number =>
    degrees(values[3 * n + 2], Math.hypot(values[3 * n], values[3 * n + 1]));
  if (space === 'circle') columns.push(['angle_deg', (n) => (around(n) + 360) % 360]);
  if (space === 'sphere' && axes === 3) columns.push(['latitude', above], ['longitude', around]);
  return columns;
}

/** The points inside the edges follow the nodes, edge by edge. Points are numbered from 1. */
function graphColumns(
  { edges = [], tree, distance }: PointSet,
  nodes: number,
  inner: number,
): Column[] {
  const inside = (cell: (first: number, place: number) => number): Column[1] => {
    return (n) =>
      n < nodes
        ? undefined
        : cell(Math.floor((n - nodes) / inner) * (inner + 1), (n - nodes) % inner);
  };
  const inTree: Column[] = [['parent', (n) => (tree && n > 0 ? tree.parents[n] + 1 : undefined)]];
  const inEdge: Column[] = [
    ['edge_from', inside((first) => edges[first][0] + 1)],
    ['edge_to', inside((first) => edges[first + inner][1] + 1)],
    ['along', inside((first, place) => (place + 1) * edges[first][2])],
  ];
  return [
    ...(tree ? inTree : []),
    ['from_origin', (n) => distance(0, n)],
    ...(inner > 0 ? inEdge : []),
  ];
}

export function pointColumns(simulation: AnySimulation): Column[] {
  if (!onCurvedSpace(simulation) || hasCoordinates(simulation))
    return coordinateColumns(simulation);
  const { source, size, settings } = simulation;
  if (source?.kind === 'matrix') return [['from_origin', (n) => source.distances[n]]];
  return graphColumns(pointSetOf(simulation), size[0], Number(settings.edgePoints));
}
