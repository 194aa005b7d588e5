import { HurstError } from '#shared/errors.ts';
import { isDate, isGap, isNumber, quoted } from './cells.ts';
import { commonest, splitLine, type Delimiter, type Row } from './rows.ts';

const SAMPLE_ROWS = 400;
const UNITS = /^([[(].*[\])]|[mµμunk]?(s|v|a|m|g|hz|pa)|secs?|seconds|min|h|%|°c|a\.?u\.?|-*)$/i;
/** A first value that has gone wrong must be refused, and not taken for a second header. */
const SPOILT = /^[-+]?(inf|infinity|∞)$|(^|\s)[-+]?\d+[.,]\d+(\s|$)/i;
const SUMMARY = /^(grand |sub)?(totals?|sum|summe|mean|average|gesamt)\b/i;

/** Where the values lie among the rows that are neither empty nor comments. */
export interface Layout {
  width: number;
  names: string[] | null;
  /** The row that the names came from, unless that is a comment. */
  header?: Row;
  start: number;
  end: number;
}

const isValue = (cell: string): boolean => isNumber(cell) || isDate(cell);
const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

/** pandas numbers the columns that have no names, and leaves the name of its index empty. */
function isNumbering({ cells }: Row, body: Row[]): boolean {
  const numbers = cells[0] === '' ? cells.slice(1) : cells;
  if (!numbers.every((cell, i) => cell === String(i))) return false;
  if (cells[0] === '') return body.every((row) => row.cells[0] !== '');
  const isWhole = (row: Row): boolean => row.cells.every((cell) => /^-?\d*$/.test(cell));
  return cells.length > 1 && (cells.length > 3 || !body.some(isWhole));
}

/** R writes no name above its row names. Null if the row cannot be the header. */
function namesFrom(row: Row, first: Row, width: number, delimiter: Delimiter): string[] | null {
  let { cells } = row;
  if (delimiter === ' ' && cells.length > width) {
    const ways = [/\s{2,}/, /\s+(?![[(])/].map((gap) => row.raw.trim().split(gap));
    return ways.find(({ length }) => length === width) ?? null;
  }
  // With a delimiter after each value, the rows end in a cell that needs no name.
  if (cells.length === width - 1 && first.cells[width - 1] === '') cells = [...cells, ''];
  if (cells.length >= width) return cells.slice(width).some(Boolean) ? null : cells.slice(0, width);
  const pieces =
    delimiter === ',' && first.cells.every((cell) => /^[-+]?[\d.]+(e.*)?$/i.test(cell));
  if (pieces && cells.length > 1 && !first.raw.startsWith('"')) {
    throw new HurstError(
      'damaged-file',
      `Line ${row.line} names ${cells.length} columns, but line ${first.line} has ${width} values: ` +
        `${quoted(first.raw.trim())}. If its numbers hold commas, save it with semicolons or tabs.`,
    );
  }
  const named = cells.length > 1 || first.raw.startsWith('"') || first.cells[0] === '1';
  return cells.length === width - 1 && named ? ['', ...cells] : null;
}

/** The first row of values: what follows the last row of words that comes before any clean row. */
function findStart(sample: Row[], width: number, valued: number[]): number {
  const cellsOf = ({ cells }: Row): string[] => valued.map((column) => cells[column] ?? '');
  const isClean = (row: Row): boolean =>
    row.cells.length >= width &&
    cellsOf(row).some(isValue) &&
    (width === 1 || filled(row) > 1 || row !== sample[0]) &&
    cellsOf(row).every((cell) => isValue(cell) || isGap(cell));
  if (isNumbering(sample[0], sample.slice(1))) return 1;
  const clean = Math.max(0, sample.findIndex(isClean));
  if (isNumbering(sample[clean], sample.slice(clean + 1))) return clean + 1;
  // A row with gaps for all its values, such as "b,", is one of the table's if it is labelled as
  // fully as they are, or if the values have their names above it.
  const namesValues = (row: Row): boolean =>
    row.cells.length >= width - 1 && cellsOf(row).every((cell) => !isValue(cell) && !isGap(cell));
  const isLabelled = ({ cells }: Row): boolean =>
    cells.length === width &&
    cells.every((cell, i) => valued.includes(i) || cell !== '' || sample[clean].cells[i] === '');
  const isValueless = (row: Row): boolean =>
    cellsOf(row).every(isGap) &&
    (isLabelled(row) || sample.slice(0, sample.indexOf(row)).some(namesValues));
  const isWords = (row: Row): boolean =>
    !cellsOf(row).some(isValue) && !row.cells.every(isGap) && !isValueless(row);
  const isSpoilt = (row: Row, i: number): boolean =>
    i > 0 && isWords(sample[i - 1]) && cellsOf(row).some((cell) => SPOILT.test(cell));
  const words = sample.slice(0, clean).findLastIndex((row, i) => isWords(row) && !isSpoilt(row, i));
  if (words >= 0 && filled(sample[words]) >= width - 1) {
    return words + (sample.at(words + 1)?.cells.every((cell) => /^-+$/.test(cell)) ? 2 : 1);
  }
  // Some of the names may be numbers, as years are.
  const isNamed = ({ cells: [first] }: Row): boolean => !isValue(first) && !isGap(first);
  return Math.max(words, valued[0] === 0 ? sample.slice(0, clean).findLastIndex(isNamed) : -1) + 1;
}

/** Leaves out a total, and words that stand apart from the table or do not fill a row of it. */
function findEnd(rows: Row[], start: number, width: number): number {
  let end = rows.length;
  for (let i = rows.length - 1; i > start && i >= rows.length - 20; i--) {
    const { cells, line } = rows[i];
    const isWords = !cells.some(isValue) && !cells.every(isGap);
    const isTotal = SUMMARY.test(cells.find(Boolean) ?? '');
    if (!isWords && !isTotal) break;
    if (isTotal || filled(rows[i]) < width || line > rows[i - 1].line + 1) end = i;
  }
  return end;
}

/** `comment` is the last one above the rows, where NumPy's `savetxt` puts the names. */
export function findLayout(rows: Row[], delimiter: Delimiter, comment?: Row): Layout {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(({ cells }) => cells.length));
  const body = sample.slice(sample.length >> 1);
  const valued = Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = body.map((row) => row.cells[column] ?? '').filter((cell) => !isGap(cell));
    return cells.filter(isValue).length > cells.length / 2;
  });
  if (valued.length === 0) return { width, names: null, start: 0, end: rows.length };
  const start = Math.min(findStart(sample, width, valued), rows.length - 1);
  const end = findEnd(rows, start, width);

  const hasUnits =
    start > 1 &&
    rows[start - 1].cells.every((cell) => UNITS.test(cell)) &&
    (width > 1 || /^[-[(]/.test(rows[start - 1].cells[0])) &&
    filled(rows[start - 2]) >= Math.max(Math.min(2, width), width - 1) &&
    !rows[start - 2].cells.some(isValue);
  const header = rows[start - (hasUnits ? 2 : 1)] as Row | undefined;
  if (header) {
    return { width, header, names: namesFrom(header, rows[start], width, delimiter), start, end };
  }
  const words = comment && splitLine(comment.raw.replace(/^\s*[#%/]+ ?/, '').trimEnd(), delimiter);
  const fits = words?.length === width && width > 1 && !words.some(isValue);
  return { width, names: fits ? words : null, start, end };
}

/** For tables of words, where the header is the first row that has as many cells as most. */
export function layoutWithHeader(rows: Row[]): Layout {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(({ cells }) => cells.length));
  const least = Math.min(width, commonest(sample.map(filled)), 2);
  const at = sample.findIndex((row) => row.cells.length >= width && filled(row) >= least);
  const header = rows[Math.max(at, 0)];
  const names = header.cells;
  return { width: names.length, header, names, start: Math.max(at, 0) + 1, end: rows.length };
}
