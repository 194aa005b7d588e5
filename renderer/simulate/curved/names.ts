import type { Geometry } from '#shared/contract/fields.ts';
import { centredAngle } from '#shared/layout/projections.ts';
import type { RingSpace } from '#shared/spaces/rings.ts';
import { fixed, significant } from '#shared/text/numbers.ts';
import type { Point } from '../../viewer/view.ts';
import { floatsOf, integersOf } from './scene.ts';

export type Surface = Extract<Geometry, { space: RingSpace }>;

const LONGEST_NAME = 24;
/** In screen pixels. */
export const LETTER_WIDTH = 6.2;
export const LINE_HEIGHT = 11;

export const shortName = (name: string): string =>
  name.length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME - 1).join('')}…` : name;

export const degreesOf = (angle: number): number => (180 * angle) / Math.PI;

export const sided = (degrees: number, [ahead, behind]: string, decimals = 0): string =>
  `${fixed(Math.abs(degrees), decimals)}°${Math.abs(degrees) < 1e-6 ? '' : degrees > 0 ? ahead : behind}`;

/** Gives a point's distance from the north pole or the centre, and its angle. */
export function polarOn(geometry: Surface): (point: number) => Point {
  if (geometry.kind === 'rings') {
    const { width, radii } = geometry;
    return (point) => [radii[Math.floor(point / width)], (2 * Math.PI * (point % width)) / width];
  }
  const places = floatsOf(geometry.places);
  return (point) => [places[2 * point], places[2 * point + 1]];
}

function coordinatesText(space: RingSpace, [radius, angle]: Point): string {
  if (space === 'sphere') {
    const longitude = sided(degreesOf(centredAngle(angle)), 'EW', 2);
    return `${sided(90 - degreesOf(radius), 'NS', 2)} ${longitude}`;
  }
  const turn = `angle ${fixed((degreesOf(angle) + 360) % 360, 2)}°`;
  return space === 'circle' ? turn : `distance ${significant(radius, 4)}, ${turn}`;
}

/** A point by its name or its coordinates. Numbers count from 1, as in refusals. */
export function pointText(geometry: Geometry, point: number): string {
  if (geometry.kind === 'rings') return coordinatesText(geometry.space, polarOn(geometry)(point));
  const name = (n: number): string => shortName(geometry.labels[n] || `point ${n + 1}`);
  if (geometry.kind === 'embedding') return name(point);
  if (geometry.kind === 'dots') {
    return `${name(point)}, ${coordinatesText(geometry.space, polarOn(geometry)(point))}`;
  }
  const places = floatsOf(geometry.places);
  const past = point - places.length / 2;
  if (past < 0) {
    const depth = `, ${significant(places[2 * point], 4)} from the root`;
    return name(point) + (geometry.kind === 'tree' ? depth : '');
  }
  const { inner } = geometry;
  const [from, to] = integersOf(geometry.edges).subarray(2 * Math.floor(past / inner));
  return `${(past % inner) + 1}/${inner + 1} from ${name(from)} to ${name(to)}`;
}
