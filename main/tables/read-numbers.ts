import { HurstError } from '#shared/errors.ts';
import { isGap, isNumber, parseNumber, quoted, unitOf, type DecimalMark } from './cells.ts';
import { columnLabels } from './columns.ts';
import type { Table } from './read-table.ts';

const SAMPLE_CELLS = 400;

/** Whether most of the cells that are not gaps pass, judged on a sample from the whole column. */
export function mostly(cells: string[], passes: (cell: string) => boolean): boolean {
  const present = cells.filter((cell) => /\d/.test(cell) || !isGap(cell));
  const step = Math.ceil(present.length / SAMPLE_CELLS);
  const sample = present.filter((_, i) => i % step === 0);
  return sample.filter(passes).length > sample.length / 2;
}

/** The mark that a cell must have, if only one of them makes it a number. */
function markOf(cell: string): DecimalMark | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
  if (Number.isNaN(point) === Number.isNaN(comma)) return undefined;
  return Number.isNaN(comma) ? 'point' : 'comma';
}

function firstMark(cells: string[]): DecimalMark | undefined {
  const telling = cells.find(markOf);
  return telling === undefined ? undefined : markOf(telling);
}

function placeOf(table: Table, column: number, row: number): string {
  const { names, columns, lines } = table;
  const label = quoted(columnLabels(names, columns.length)[column]);
  const where = columns.length > 1 ? `, column ${label}` : '';
  return `Line ${lines[row]}${where}: ${quoted(columns[column][row])}`;
}

/** Any one cell such as 0,25 or 1.5 settles it, in this column or else in another. */
function decimalMark(table: Table, column: number): DecimalMark {
  const cells = table.columns[column];
  const own = table.decimal ?? firstMark(cells);
  if (own) return own;
  const open = cells.findIndex((cell) => /[.,]/.test(cell) && isNumber(cell));
  if (open < 0) return 'point';
  const others = new Set(table.columns.map((other) => firstMark(other.slice(0, SAMPLE_CELLS))));
  if (others.has('point') !== others.has('comma')) return others.has('point') ? 'point' : 'comma';
  // With three decimals on every value, the other reading would only change the unit.
  const isEven = cells.every((cell) => /[.,]|^0$/.test(cell) || isGap(cell));
  const hasComma = cells[open].includes(',');
  if (isEven && !hasComma) return 'point';
  if (isEven && table.delimiter === ';') return 'comma';
  const [point, comma] = [parseNumber(cells[open], 'point'), parseNumber(cells[open], 'comma')];
  throw new HurstError(
    'invalid-parameter',
    `${placeOf(table, column, open)} is ${point} with a decimal point and ${comma} with a ` +
      'decimal comma, and no other value tells which. Choose the decimal mark ' +
      '(--decimal point or --decimal comma).',
  );
}

/** A column's numbers, with NaN for each gap. Any other cell is refused, with its line. */
export function readNumbers(table: Table, column: number): Float64Array {
  const cells = table.columns[column];
  const mark = decimalMark(table, column);
  const unit = unitOf(cells.find(isNumber) ?? '');
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    const value = (values[row] = parseNumber(cell, mark));
    if (Number.isFinite(value) ? unitOf(cell) === unit : isGap(cell)) continue;
    let fault = 'is not a finite number. Correct it, or write NA if the value is missing.';
    if (Number.isFinite(value)) fault = 'is not in the unit of the values above. Write all alike.';
    else if (Number.isNaN(value) && isNumber(cell)) {
      fault = `is no number with a decimal ${mark}, as the column is read. Use one mark throughout.`;
    }
    throw new HurstError('damaged-file', `${placeOf(table, column, row)} ${fault}`);
  }
  return values;
}
