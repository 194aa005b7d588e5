import { frameValues, type Frame } from '#shared/raster/frame.ts';
import { isDate, isGap, isNumber } from '../tables/cells.ts';
import { mostly, readNumbers } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';
import { readTimes } from '../tables/read-times.ts';

/** Columns of equal length, from a text file or an array. */
export interface Sheet extends Pick<Table, 'names' | 'decimal' | 'emptyLines' | 'notes'> {
  format: 'text' | 'npy';
  kinds: ('number' | 'date' | 'text' | 'empty')[];
  rows: number;
  /** Gaps are NaN, and dates are seconds. */
  numbers(column: number): Float64Array;
  cell(column: number, row: number): string;
  /** What messages count rows in, and the number that they give a row. */
  unit: 'line' | 'row' | 'value';
  placeOf(row: number): number;
}

/** Too narrow for the default filter to fit across, or far too long to be a picture. */
export function isNarrow(short: number, long: number): boolean {
  if (short === 1) return long > 1;
  return short <= 8 ? long >= 32 : short <= 64 && long >= 50 * short;
}

function remembered(read: (column: number) => Float64Array): Sheet['numbers'] {
  const known: Float64Array[] = [];
  return (column) => (known[column] ??= read(column));
}

/** The signals run along the longer side. */
export function sheetOfFrame(frame: Frame, format: Sheet['format'], notes: string[]): Sheet {
  const { width, height } = frame;
  const values = frameValues(frame).map((value) => (Number.isFinite(value) ? value : NaN));
  const [count, rows] = [Math.min(width, height), Math.max(width, height)];
  const numbers = remembered((column) =>
    width > height
      ? values.slice(column * width, (column + 1) * width)
      : Float64Array.from({ length: rows }, (_, row) => values[row * width + column]),
  );
  const turned = `Each of the ${count} rows is read as a column, being far longer than the columns.`;
  return {
    format,
    names: null,
    kinds: Array.from({ length: count }, () => 'number'),
    rows,
    numbers,
    cell: (column, row) => String(Number(numbers(column)[row].toPrecision(8))),
    unit: width > height ? 'value' : 'row',
    placeOf: (row) => row + 1,
    emptyLines: [],
    notes: width > height && count > 1 ? [...notes, turned] : notes,
  };
}

function kindOf(cells: string[]): Sheet['kinds'][number] {
  if (mostly(cells, isNumber)) return 'number';
  if (mostly(cells, isDate)) return 'date';
  return cells.every(isGap) ? 'empty' : 'text';
}

export function sheetOfTable(table: Table): Sheet {
  const { names, columns, lines, emptyLines, notes } = table;
  const kinds = columns.map(kindOf);
  return {
    format: 'text',
    decimal: table.decimal,
    names,
    kinds,
    rows: lines.length,
    numbers: remembered((column) =>
      kinds[column] === 'date' ? readTimes(columns[column]) : readNumbers(table, column),
    ),
    cell: (column, row) => columns[column][row],
    unit: 'line',
    placeOf: (row) => lines[row],
    emptyLines,
    notes,
  };
}

/** As "line 4" or "lines 4, 9, 12 and 30 more". */
export function listPlaces(unit: string, places: number[]): string {
  if (places.length === 1) return `${unit} ${places[0]}`;
  const shown = places.length > 4 ? [...places.slice(0, 3), `${places.length - 3} more`] : places;
  return `${unit}s ${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
