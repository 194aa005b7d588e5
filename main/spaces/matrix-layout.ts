// Finds how the rows of a table could be a distance matrix.
import { isGap, isNumber, parseNumber } from '../tables/cells.ts';
import type { Row } from '../tables/rows.ts';

export interface MatrixLayout {
  part: 'square' | 'lower' | 'upper';
  diagonal: boolean;
  points: number;
  /** The point of the first row: a lower triangle may leave out its empty one. */
  firstPoint: number;
  /** With the entries alone as their cells. */
  rows: Row[];
  rowNames: string[] | null;
  columnNames: string[] | null;
}

export const isZero = (cell: string): boolean =>
  parseNumber(cell, 'point') === 0 || parseNumber(cell, 'comma') === 0;

const isWord = (cell: string): boolean => !isNumber(cell) && !isGap(cell);

/** The column of each row's first entry. */
export const startOf = ({ part, diagonal }: MatrixLayout, row: number): number =>
  part === 'upper' ? row + Number(!diagonal) : 0;

/** The rows without their gaps, or null if a gap comes between entries off the diagonal. */
function entriesOf(rows: Row[]): Row[] | null {
  const entries = rows.map((row, i) => {
    const [start, last] = [row.cells.findIndex(isEntry), row.cells.findLastIndex(isEntry)];
    const cells = row.cells.slice(start, last + 1);
    return {
      ...row,
      cells: start < 0 ? [] : cells,
      isWhole: start <= i + 1 && cells.every(isEntry),
    };
  });
  return entries.every(({ isWhole }) => isWhole) ? entries : null;
}

const isEntry = (cell: string): boolean => /^\d/.test(cell) || !isGap(cell);

type Shape = Omit<MatrixLayout, 'rowNames' | 'columnNames'>;

/** `allNamed` says that every point has a row, as it must if only the rows hold names. */
function shapeOf(given: Row[], allNamed: boolean): Shape | null {
  const count = given.length;
  const whole = { points: count, firstPoint: 0 };
  // A diagonal may be left empty, or hold dashes.
  const isOpen = count > 1 && given.every(({ cells }, i) => isGap(cells[i] ?? ''));
  const closed = given.map((row, i) =>
    isOpen ? { ...row, cells: row.cells.toSpliced(i, 1, '0') } : row,
  );
  if (count > 1 && closed.every(({ cells }) => cells.length === count && cells.every(isEntry))) {
    return { part: 'square', diagonal: true, ...whole, rows: closed };
  }
  const rows = entriesOf(given);
  if (!rows) return null;
  for (const part of ['lower', 'upper'] as const) {
    const steps = part === 'lower' ? rows : rows.toReversed();
    const rise = (from: number): boolean =>
      steps.every(({ cells }, i) => cells.length === from + i);
    if (count > 1 && rise(0)) return { part, diagonal: false, ...whole, rows };
    if (!rise(1)) continue;
    const hasZero = rows.some(({ cells }) =>
      isZero(cells[part === 'lower' ? cells.length - 1 : 0]),
    );
    if (hasZero || allNamed) return count > 1 ? { part, diagonal: true, ...whole, rows } : null;
    if (count === 1) return null;
    return { part, diagonal: false, points: count + 1, firstPoint: Number(part === 'lower'), rows };
  }
  return null;
}

/** Names are words, or else the numbers of the rows or columns. */
function areNames(cells: string[]): boolean {
  const counts = cells.every((cell, i) => /^\d+$/.test(cell) && +cell === +cells[0] + i);
  return cells.every(Boolean) && (counts || cells.filter(isWord).length > cells.length / 2);
}

export function layoutWith(all: Row[], headed: boolean, named: boolean): MatrixLayout | null {
  const body = all.slice(Number(headed));
  const rowNames = named ? body.map(({ cells }) => cells[0]) : null;
  const rows = named ? body.map((row) => ({ ...row, cells: row.cells.slice(1) })) : body;
  const shape = shapeOf(rows, named && !headed);
  if (!shape) return null;
  if (!headed) return { ...shape, rowNames, columnNames: null };
  // The corner may be empty, named or absent, and a triangle may leave out its empty column.
  const { cells } = all[0];
  // A missing first entry does not make names of the first row and column.
  if (cells[0] !== '' && isGap(cells[0]) && cells.slice(1).every(isNumber)) return null;
  const hasCorner = named && (cells[0] === '' || cells.length > shape.points);
  const columnNames = cells.slice(Number(hasCorner));
  const lacking = shape.points - columnNames.length;
  const fits = lacking === 0 || (lacking === 1 && !shape.diagonal);
  return fits ? { ...shape, rowNames, columnNames } : null;
}

/** Of the ways to take the first row and column, the one with the fewest names that fits. */
export function findMatrixLayout(rows: Row[], isArray = false): MatrixLayout | null {
  if (isArray) return layoutWith(rows, false, false);
  const mostlyNumbers = (cells: string[]): boolean =>
    cells.filter(isWord).length <= (cells.length - 1) / 2 || cells.length === 0;
  for (const headed of [false, true]) {
    for (const named of [false, true]) {
      const layout = rows.length > Number(headed) && layoutWith(rows, headed, named);
      if (!layout) continue;
      const { rowNames, columnNames } = layout;
      const firstColumn = layout.rows.flatMap(({ cells }) => cells.slice(0, 1));
      if (!mostlyNumbers(layout.rows[0].cells) || !mostlyNumbers(firstColumn)) continue;
      const agree = rowNames?.every(
        (name) => columnNames?.includes(name) && (/^\d+$/.test(name) || isWord(name)),
      );
      if (agree || [rowNames, columnNames].every((names) => !names || areNames(names)))
        return layout;
    }
  }
  return null;
}

/** The cells that lie on the diagonal. */
export const diagonalOf = (layout: MatrixLayout): string[] =>
  layout.diagonal ? layout.rows.map(({ cells }, i) => cells[i - startOf(layout, i)]) : [];
