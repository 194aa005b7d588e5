// Rows of cells before any is taken for a header. A triangle's rows differ in length, and an edge
// list may hold no numbers, so `readTable` cannot lay these out.
import { HurstError } from '#shared/errors.ts';
import { isNumber, quoted, type DecimalMark } from '../tables/cells.ts';
import { declaredDelimiter, findDelimiter } from '../tables/delimiter.ts';
import { readNumbers } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';
import { isComment, splitLine, splitRows, type Row } from '../tables/rows.ts';
import { counted, malformed } from './reading.ts';

const SAMPLE_LINES = 50;

export interface Sheet {
  /** Neither empty nor comments, and without empty cells at their ends. */
  rows: Row[];
  /** The words of the last comment above them, where NumPy's `savetxt` puts the names. */
  comment: string[];
  delimiter: string;
  /** Set for a .npy file, which has no names. */
  isArray?: true;
  decimal?: DecimalMark;
  notes: string[];
}

/** "a b 1,5": blanks part the cells, and each comma lies inside a number. */
function hasDecimalCommas(line: string): boolean {
  const cells = splitLine(line, ' ');
  return cells.length > 2 && cells.every((cell) => !cell.includes(',') || isDecimal(cell));
}

const isDecimal = (cell: string): boolean => /\d,\d/.test(cell) && isNumber(cell);

/** Where `findDelimiter` sees one value a line, "1,2" is still two cells: an edge, or a point. */
function delimiterOf(text: string, decimal?: DecimalMark): string {
  const lines = text.split('\n', SAMPLE_LINES).filter((line) => line.trim() && !isComment(line));
  const found =
    findDelimiter(text, true, decimal) ??
    ['\t', ';', ','].find((mark) => lines.some((line) => line.trim().includes(mark))) ??
    (lines.slice(1).some((line) => /\S \s*\S/.test(line)) ? ' ' : ',');
  const withCommas = lines.filter((line) => line.includes(','));
  return found === ',' && withCommas.length > 0 && withCommas.every(hasDecimalCommas) ? ' ' : found;
}

export function readSheet(text: string, decimal?: DecimalMark): Sheet {
  const declared = declaredDelimiter(text);
  const delimiter = declared ?? delimiterOf(text, decimal);
  const all = splitRows(declared ? text.slice(text.indexOf('\n')) : text, delimiter);
  const filled = all.filter(({ cells, raw }) => cells.some(Boolean) && !isComment(raw));
  if (filled.length === 0) {
    throw new HurstError('empty-file', 'The file has no rows, other than empty ones and comments.');
  }
  const comments = all.filter(({ raw }) => isComment(raw));
  const above = comments.findLast(({ line }) => line < filled[0].line);
  // A row whose first name starts with # looks like a comment.
  const among = comments.filter(({ line, raw }) => line > filled[0].line || /^"?#\d/.test(raw));
  const margin = filled.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), 99);
  const pointed =
    [',', ' '].includes(delimiter) && !filled.some((row) => row.cells.some(isDecimal));
  return {
    rows: filled.map((row) => ({
      ...row,
      cells: row.cells.slice(margin, row.cells.findLastIndex(Boolean) + 1),
    })),
    comment: above ? splitLine(above.raw.replace(/^\s*[#%/]+ ?/, '').trimEnd(), delimiter) : [],
    delimiter,
    decimal: decimal ?? (pointed ? 'point' : undefined),
    notes: among.slice(0, 1).map(({ line }) => {
      return `Left out: ${counted(among.length, 'comment line')}, from line ${line}.`;
    }),
  };
}

/** Leaves out a title and a footnote. A lone word, or one with numbers, may be a damaged row. */
export function withoutRemarks(sheet: Sheet): Sheet {
  const { rows, delimiter } = sheet;
  const isData = ({ cells }: Row): boolean =>
    cells.length > 1 ||
    !/\S\s+\S/.test(cells[0]) ||
    splitLine(cells[0], ' ').every(isNumber) ||
    (delimiter !== ',' &&
      cells[0]
        .split(',')
        .slice(1)
        .some((cell) => isNumber(cell.trim())));
  const [start, end] = [rows.findIndex(isData), rows.findLastIndex(isData) + 1];
  const remarks = [...rows.slice(0, start), ...rows.slice(end)];
  const isOneColumn = rows.every(({ cells }) => cells.length === 1);
  if (isOneColumn || remarks.length === 0) return sheet;
  const lines = remarks.map(({ line }) => line).join(', ');
  const note = `Left out as text beside the table: line${remarks.length > 1 ? 's' : ''} ${lines}.`;
  return { ...sheet, rows: rows.slice(start, end), notes: [...sheet.notes, note] };
}

/** The rows as a table of `width` columns. */
export function tableOf(sheet: Sheet, names: string[] | null, rows: Row[], width: number): Table {
  const { delimiter, decimal } = sheet;
  const fits = ({ cells }: Row): boolean =>
    delimiter === ' ' ? cells.length === width : cells.length <= width;
  const odd = rows.find((row) => !fits(row));
  if (odd) {
    throw malformed(
      `Line ${odd.line} has ${counted(odd.cells.length, 'cell')} where the table has ${width}. ` +
        'Quote a name that holds the delimiter, and start a remark with #.',
    );
  }
  const columns = Array.from({ length: width }, (_, i) => rows.map(({ cells }) => cells[i] ?? ''));
  const lines = rows.map(({ line }) => line);
  return { names, columns, lines, emptyLines: [], delimiter, decimal, notes: [] };
}

/** A column's numbers, of which none may be missing. */
export function fullColumn(table: Table, column: number, what: string): Float64Array {
  const cells = table.columns[column];
  const bad = cells.findIndex((cell) => !isNumber(cell));
  if (bad < 0) return readNumbers(table, column);
  const fault = cells[bad] ? `${quoted(cells[bad])} is not a number` : 'it is missing';
  throw malformed(`Line ${table.lines[bad]} needs ${what}, and ${fault}.`);
}
