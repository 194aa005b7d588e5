// Finds the header, the names and the coordinates in a table of points.
import { isGap, isNumber } from '../tables/cells.ts';

import type { Table } from '../tables/read-table.ts';
import { commonest, type Row } from '../tables/rows.ts';
import { namesAngles } from './angles.ts';
import { columnsLike, wordsOf } from './column-words.ts';
import { malformed, repeatedName } from './reading.ts';
import { tableOf, type Sheet } from './sheet.ts';

const AXIS = /^([xyzwt]|x ?\d+)$/;
const NAMES = [/^(name|label|taxon|site|station|city|place)s?$/, /^(id|point|index|no|)$/];

const areWords = (cells: string[]): boolean => cells.filter(isNumber).length < cells.length / 2;

/** Whether a header says that the table holds points. */
export const namesPoints = (names: string[]): boolean =>
  namesAngles(names) || columnsLike(names, AXIS).length > 1;

/** pandas numbers the columns that have no names. The pair 0, 1 is also a point of the circle. */
function isNumbering({ cells }: Row, rest: Row[]): boolean {
  const numbers = cells.slice(Number(cells[0] === ''));
  if (!numbers.every((cell, i) => cell === String(i))) return false;
  const hasFractions = rest.some((row) => row.cells.some((cell) => /\d[.,]\d/.test(cell)));
  return cells[0] === '' || (cells.length > 2 && hasFractions);
}

export function pointTable(sheet: Sheet): Table {
  const [first, ...rest] = sheet.rows;
  const usual = commonest(sheet.rows.map(({ cells }) => cells.length));
  const isWords = !first.cells.some(isNumber) && !first.cells.slice(-1).every(isGap);
  if (sheet.isArray || !(isWords || isNumbering(first, rest))) {
    const commented = sheet.comment.length === usual && namesPoints(sheet.comment);
    return tableOf(sheet, commented ? sheet.comment : null, sheet.rows, usual);
  }
  if (rest.length === 0) throw malformed('There are no points below the header.');
  // R writes no name above its row names, and quotes them.
  const hasCorner = usual === first.cells.length + 1 && rest[0].raw.startsWith('"');
  const names = [...(hasCorner ? [''] : []), ...first.cells];
  const notes = namesPoints(names) ? [] : [`Line ${first.line} is taken as the header.`];
  return { ...tableOf(sheet, names, rest, names.length), notes };
}

/** The column called a name, or else the first of distinct words, or else one that numbers the points. */
export function nameColumn({ names, columns }: Table, taken: number[]): number | undefined {
  const worded = columns.flatMap((cells, i) =>
    cells.some(Boolean) && areWords(cells) && !repeatedName(cells) ? [i] : [],
  );
  const [named, numbered] = NAMES.map((pattern) => columnsLike(names, pattern));
  return [...named, ...worded, ...numbered].find((column) => !taken.includes(column));
}

/** Those named as axes, in the order x, y, z, w, t. Without such names, all that hold numbers. */
export function axisColumns({ names, columns }: Table): number[] {
  const named = columnsLike(names, AXIS);
  const rank = (i: number): number => 'xyzwt'.indexOf(wordsOf(names?.[i] ?? '')[0]);
  if (named.length > 1) return named.toSorted((a, b) => rank(a) - rank(b));
  const labelled = NAMES.flatMap((pattern) => columnsLike(names, pattern));
  // Only an outer column can be names: a slip in another must not cost the points an axis.
  const isNames = (i: number): boolean =>
    (names !== null || i === 0 || i === columns.length - 1) && areWords(columns[i]);
  return columns.flatMap((_, i) => (labelled.includes(i) || isNames(i) ? [] : [i]));
}
