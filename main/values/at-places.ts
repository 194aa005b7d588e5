// A table with each point's coordinates beside its value.
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import { namesAngles, readCircleAngles, readLatitudesAndLongitudes } from '../spaces/angles.ts';
import { columnsLike } from '../spaces/column-words.ts';
import { nameColumn } from '../spaces/point-table.ts';
import { readPoints } from '../spaces/points.ts';
import type { Sheet } from '../spaces/sheet.ts';
import { readNumbers } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';
import { offerColumns, refuse, warnOfGaps, withGaps, type Offer } from './reading.ts';

const AXIS = /^([xyzwt]|x ?\d+)$/;

/** The columns that place a row, and those that only say the same again. */
function placeColumns(table: Table, space: CurvedSpace): { used: number[]; spare: number[] } {
  const named = (pattern: RegExp): number[] => columnsLike(table.names, pattern);
  const angles =
    space === 'circle'
      ? readCircleAngles(table)
      : space !== 'hyperbolic' && readLatitudesAndLongitudes(table);
  // Beside angles, a lone z or t is a value: a height or a temperature, say.
  const whole = named(space === 'circle' ? /^[xy]$/ : /^[xyz]$/);
  if (angles) return { used: angles.columns, spare: named(/^[xy]$/).length === 2 ? whole : [] };
  const used = space === 'circle' ? whole : named(AXIS);
  if (used.length > 1) return { used, spare: [] };
  throw refuse(`No columns give a place in this space. ${HOW_TO_PLACE[space]}`);
}

export const HOW_TO_PLACE: Record<CurvedSpace, string> = {
  sphere: 'Name the columns latitude and longitude, or x, y and z.',
  circle: 'Name a column angle_deg or angle_rad, or two columns x and y.',
  hyperbolic: 'Name the columns x and y for Poincaré’s disc, or x, y and t for the hyperboloid.',
  projective: 'Name the columns x, y and z, or x1, x2 and so on.',
  tree: 'Give the tree’s file as well (--from).',
  metric: 'Give the graph or the distance matrix as well (--from).',
};

export const namesPlaces = ({ names }: Table): boolean =>
  names !== null && (namesAngles(names) || columnsLike(names, AXIS).length > 1);

/** Those columns alone, as the reader of points takes them. */
function sheetOf({ names, columns, lines, delimiter, decimal }: Table, kept: number[]): Sheet {
  const header = { line: 0, raw: '', cells: kept.map((i) => names?.[i] ?? '') };
  const rows = lines.map((line, row) => ({
    line,
    raw: '',
    cells: kept.map((i) => columns[i][row]),
  }));
  return { rows: [header, ...rows], comment: [], delimiter: delimiter ?? ',', decimal, notes: [] };
}

/** `wanted` is the user's column, which is a value even if it is named as an axis is. */
export function offerAtPlaces(table: Table, space: CurvedSpace, name: string, wanted = -1): Offer {
  const found = placeColumns(table, space);
  const isAxis = found.used.length > 2 && found.used.at(-1) === wanted;
  const used = isAxis ? found.used.slice(0, -1) : found.used;
  const label = nameColumn(table, [...used, wanted]);
  return offerColumns(table, [...used, ...found.spare], (column) => {
    const kept = label === undefined || label === column ? used : [...used, label];
    const { labels, coordinates, notes } = readPoints(sheetOf(table, kept), space);
    const values = readNumbers(table, column);
    return {
      size: [labels.length],
      settings: {},
      source: { kind: 'points', name, labels, coordinates },
      values: withGaps(values),
      warnings: warnOfGaps(table, values),
      notes,
    };
  });
}
