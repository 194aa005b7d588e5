// Places on the sphere and the circle, from columns of angles that their names tell.
import { quoted } from '../tables/cells.ts';
import type { Table } from '../tables/read-table.ts';
import { columnsLike, wordsOf } from './column-words.ts';
import { malformed } from './reading.ts';
import { fullColumn } from './sheet.ts';

export interface Places {
  /** Unit vectors, row by row. On the sphere z points north, and x to longitude 0. */
  coordinates: number[];
  /** The columns that they came from. */
  columns: number[];
  notes: string[];
}

const UNITS = '( (in|decimal|dd|deg|degrees?|rad|radians?|north|east|n|e|wgs ?84))*';
const LATITUDE = new RegExp(`^(decimal ?)?(lat|latitude)${UNITS}$`);
const LONGITUDE = new RegExp(`^(decimal ?)?(lon|long|lng|longitude)${UNITS}$`);
const ANGLE = new RegExp(`^(angle|theta|θ|phi|φ|deg|degrees|rad|radians)${UNITS}$`);

const DEGREE = Math.PI / 180;
const inRadians = (name: string): boolean => /\brad(ians?)?\b/.test(wordsOf(name));
const inDegrees = (name: string): boolean => /°|\bdeg(rees?)?\b/.test(`${name} ${wordsOf(name)}`);
/** As radians are, even when rounded up. */
const withinTurn = (values: Float64Array): boolean => values.every((one) => Math.abs(one) < 6.3);

function onlyColumn({ names }: Table, pattern: RegExp, what: string): number | undefined {
  const found = columnsLike(names, pattern);
  if (found.length < 2) return found[0];
  throw malformed(`Columns ${found.map((i) => i + 1).join(' and ')} both give ${what}. Keep one.`);
}

/** In degrees. `compass` holds the letters of the positive and the negative side, as in 33.9°S. */
function degreesIn(table: Table, column: number, what: string, compass = ''): Float64Array {
  const lettered = new RegExp(`^([${compass}]?)\\s*([\\d.,]+)\\s*[°º]?\\s*([${compass}]?)$`, 'i');
  const cells = table.columns[column].map((cell) => {
    const [, before, number, after] = lettered.exec(cell) ?? [];
    if (!number || (before && after)) return cell.replace(/\s*[°º]$/, '');
    return (before + after).toUpperCase() === compass[1] ? `-${number}` : number;
  });
  const values = fullColumn({ ...table, columns: table.columns.with(column, cells) }, column, what);
  return inRadians(table.names?.[column] ?? '') ? values.map((value) => value / DEGREE) : values;
}

function checkRange(table: Table, values: Float64Array, what: string, range: number[]): void {
  const row = values.findIndex((value) => value < range[0] - 0.01 || value > range[1] + 0.01);
  if (row < 0) return;
  throw malformed(
    `Line ${table.lines[row]}: the ${what} ${values[row]}° is not between ${range.join(' and ')}.`,
  );
}

export const namesAngles = (names: string[]): boolean =>
  [LATITUDE, LONGITUDE, ANGLE].some((pattern) => columnsLike(names, pattern).length > 0);

/** Null unless columns are named as the latitude and the longitude. */
export function readLatitudesAndLongitudes(table: Table): Places | null {
  const north = onlyColumn(table, LATITUDE, 'the latitude');
  const east = onlyColumn(table, LONGITUDE, 'the longitude');
  if (north === undefined && east === undefined) return null;
  if (north === undefined || east === undefined) {
    throw malformed(`No column is named ${north === undefined ? 'latitude' : 'longitude'}.`);
  }
  const latitudes = degreesIn(table, north, 'a latitude in decimal degrees', 'NS');
  const longitudes = degreesIn(table, east, 'a longitude in decimal degrees', 'EW');
  checkRange(table, latitudes, 'latitude', [-90, 90]);
  checkRange(table, longitudes, 'longitude', [-360, 360]);
  const coordinates = [...latitudes].flatMap((latitude, i) => {
    const [up, round] = [latitude * DEGREE, longitudes[i] * DEGREE];
    // Every longitude gives the same pole.
    const girth = Math.abs(latitude) >= 90 ? 0 : Math.cos(up);
    return [girth * Math.cos(round), girth * Math.sin(round), Math.sin(up)];
  });
  const name = table.names?.[north] ?? '';
  const areSmall = withinTurn(longitudes) && latitudes.every((value) => Math.abs(value) < 1.58);
  const notes =
    areSmall && !inRadians(name) && !inDegrees(name)
      ? ['The angles are read as degrees. For radians, name the columns lat_rad and lon_rad.']
      : [];
  return { coordinates, columns: [north, east], notes };
}

/** Null unless a column is named as the angle. It runs anticlockwise from x. */
export function readCircleAngles(table: Table): Places | null {
  const column = onlyColumn(table, ANGLE, 'the angle');
  if (column === undefined) return null;
  const name = table.names?.[column] ?? '';
  const angles = degreesIn(table, column, 'an angle');
  if (!inRadians(name) && !inDegrees(name + table.columns[column][0]) && withinTurn(angles)) {
    throw malformed(
      `The angles in ${quoted(name)} could be degrees or radians. Name the column angle_deg or ` +
        'angle_rad.',
    );
  }
  const coordinates = [...angles].flatMap((one) => [
    Math.cos(one * DEGREE),
    Math.sin(one * DEGREE),
  ]);
  const notes = [`The angles are in ${inRadians(name) ? 'radians' : 'degrees'}.`];
  return { coordinates, columns: [column], notes };
}
