import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { nameOf, type CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Table } from '../tables/read-table.ts';
import { readCircleAngles, readLatitudesAndLongitudes, type Places } from './angles.ts';
import { noteOnUnused } from './column-words.ts';
import { axisColumns, nameColumn, pointTable } from './point-table.ts';
import { counted, malformed, plainName, type Found } from './reading.ts';
import { fullColumn, withoutRemarks, type Sheet } from './sheet.ts';

type Placed = Places & { space: CurvedSpace; form: string };

/** As much as `ownPoints` forgives. */
const isNear = (ratio: number): boolean => Math.abs(ratio - 1) <= 1e-3;
const isUnit = (point: number[]): boolean => isNear(Math.hypot(...point));
const isInBall = (point: number[]): boolean => Math.hypot(...point) < 1;
const isOnHyperboloid = (point: number[]): boolean =>
  isNear(point[point.length - 1] / Math.hypot(1, ...point.slice(0, -1)));

/** The space that the vectors lie on. Any would do for projective space, which is never assumed. */
export function spaceOfVectors(points: number[][]): CurvedSpace | undefined {
  if (points.every(isUnit)) return points[0].length === 2 ? 'circle' : 'sphere';
  return points.every(isOnHyperboloid) ? 'hyperbolic' : undefined;
}

/** From u in Poincaré's ball to (2u, 1 + |u|²)/(1 − |u|²). */
function lifted(point: number[]): number[] {
  const square = Math.hypot(...point) ** 2;
  return [...point.map((value) => 2 * value), 1 + square].map((value) => value / (1 - square));
}

/** A point of the hyperboloid is at least 1 from zero, so none lies inside the ball. */
function inHyperbolicSpace(points: number[][]): { coordinates: number[]; form: string } {
  if (!points.every(isOnHyperboloid)) {
    if (points.every(isInBall)) {
      return { coordinates: points.flatMap(lifted), form: 'coordinates in Poincaré’s ball' };
    }
    if (points.every((point) => isOnHyperboloid(point.toReversed()))) {
      throw malformed('The first coordinate seems to be t. Put it last, or name its column t.');
    }
    if (points.filter(isInBall).length > points.length / 2) {
      const stray = nameOf(
        undefined,
        points.findIndex((point) => !isInBall(point)),
      );
      throw malformed(
        `Most points lie inside Poincaré’s ball, of radius 1, but ${stray} does not.`,
      );
    }
  }
  return { coordinates: points.flat(), form: 'coordinates on the hyperboloid' };
}

function readVectors(table: Table, given?: CurvedSpace): Placed {
  const columns = axisColumns(table);
  const axes = columns.map((column) => fullColumn(table, column, 'each coordinate'));
  const points = table.lines.map((_, row) => axes.map((values) => values[row]));
  if (axes.length < 2) {
    const angle = given === 'circle' ? ', or a column named angle_deg or angle_rad' : '';
    throw malformed(`Each point needs two coordinates or more${angle}.`);
  }
  const space = given ?? spaceOfVectors(points);
  if (!space) {
    throw malformed(
      'These are points, but neither unit vectors nor on the hyperboloid. Choose their space: ' +
        '--space hyperbolic for Poincaré’s ball, or --space projective.',
    );
  }
  if (space === 'sphere' && axes.length === 2 && !points.every(isUnit)) {
    throw malformed(
      'The pairs are not unit vectors. If they are angles, name the columns latitude and longitude.',
    );
  }
  const notes = given ? [] : ['The space is told from the coordinates. --space chooses another.'];
  if (space === 'hyperbolic') return { space, columns, notes, ...inHyperbolicSpace(points) };
  const form = `${space === 'projective' ? '' : 'unit '}vectors of ${axes.length} coordinates`;
  return { space, columns, notes, coordinates: points.flat(), form };
}

function readPlaces(table: Table, space?: CurvedSpace): Placed {
  const globe = space !== 'hyperbolic' && space !== 'circle' && readLatitudesAndLongitudes(table);
  if (globe) return { ...globe, space: space ?? 'sphere', form: 'latitude and longitude' };
  // Beside other coordinates, an angle is one of several, or a value.
  const mayBeAngles = space === 'circle' || (!space && axisColumns(table).length < 2);
  const ring = mayBeAngles && readCircleAngles(table);
  return ring ? { ...ring, space: 'circle', form: 'angle' } : readVectors(table, space);
}

/** Without a `space`, the columns' names or the coordinates must tell it. */
export function readPoints(
  whole: Sheet,
  given?: CurvedSpace,
): Found<'points'> & { space: CurvedSpace } {
  const sheet = withoutRemarks(whole);
  const table = pointTable(sheet);
  const { space, coordinates, columns, form, notes } = readPlaces(table, given);
  const named = nameColumn(table, columns);
  const labels = table.lines.map((_, row) =>
    named === undefined ? '' : plainName(table.columns[named][row]),
  );
  const where = space === 'projective' ? 'projective space' : SPACE_FACTS[space].phrase;
  return {
    kind: 'points',
    space,
    labels,
    coordinates,
    notes: [
      `Read as ${counted(labels.length, 'point')} of ${where}, by ${form}.`,
      ...notes,
      ...table.notes,
      ...noteOnUnused(table.names, [...columns, named ?? -1]),
      ...sheet.notes,
    ],
  };
}
