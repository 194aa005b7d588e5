import type { Rings } from '../../../spaces/rings.ts';
import type { Sample } from '../sample.ts';

/** Values ring after ring. */
export interface RingGrid {
  rings: Rings;
  values: Float64Array;
}

/** How far, in steps, a rounded coordinate may lie from its place. */
const SLACK = 0.03;
const TURN = 2 * Math.PI;

const widestGap = (sorted: Float64Array): number =>
  sorted.reduce((most, value, i) => Math.max(most, value - (sorted[i - 1] ?? value)), 0);

function placeAmong(value: number, start: number, step: number): number {
  const steps = (value - start) / step;
  return Math.abs(steps - Math.round(steps)) <= SLACK ? Math.round(steps) : NaN;
}

/** Equally spaced radii, if the given ones gather at such. */
function radiiOf(given: Float64Array): number[] {
  const sorted = given.toSorted();
  const gap = widestGap(sorted);
  const count = 1 + sorted.filter((value, i) => value - sorted[i - 1] > gap / 2).length;
  const step = (sorted[sorted.length - 1] - sorted[0]) / (count - 1);
  return Array.from({ length: count }, (_, i) => sorted[0] + i * step);
}

/**
 * The grid that the points fill, in whatever order they come, or null. It may start at any
 * longitude, and may hold a place twice with one value, as 0° and 360°. Poles are passed over.
 */
export function findGrid({ set, values }: Sample): RingGrid | null {
  const { space, coordinates } = set;
  if (set.rings) return values.every(Number.isFinite) ? { rings: set.rings, values } : null;
  if (space !== 'circle' && space !== 'sphere' && space !== 'hyperbolic') return null;
  if (coordinates?.axes !== (space === 'circle' ? 2 : 3)) return null;
  const at = (i: number, axis: number): number => coordinates.values[i * coordinates.axes + axis];
  const girth = (i: number): number => Math.hypot(at(i, 0), at(i, 1));
  const kept = [...values.keys()].filter((i) => Number.isFinite(values[i]) && girth(i) > 1e-9);
  const angles = Float64Array.from(kept, (i) => Math.atan2(at(i, 1), at(i, 0)));
  const distances = Float64Array.from(kept, (i) =>
    space === 'hyperbolic' ? Math.asinh(girth(i)) : Math.atan2(girth(i), at(i, 2)),
  );
  const radii = space === 'circle' ? [Math.PI / 2] : radiiOf(distances);
  const width = Math.round(TURN / widestGap(angles.toSorted()));
  if (!(width >= 2 && width * radii.length <= kept.length)) return null;

  const grid = new Float64Array(width * radii.length).fill(NaN);
  for (const [n, i] of kept.entries()) {
    const ring = space === 'circle' ? 0 : placeAmong(distances[n], radii[0], radii[1] - radii[0]);
    const slot = ring * width + ((placeAmong(angles[n], angles[0], TURN / width) + width) % width);
    if (!(slot >= 0) || !(Number.isNaN(grid[slot]) || grid[slot] === values[i])) return null;
    grid[slot] = values[i];
  }
  return grid.includes(NaN) ? null : { rings: { space, width, radii }, values: grid };
}
