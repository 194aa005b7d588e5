import { HurstError } from '#shared/errors.ts';
import { quoted, type DecimalMark } from './cells.ts';
import { decodeText } from './decode-text.ts';
import { declaredDelimiter, findDelimiter } from './delimiter.ts';
import { findLayout, layoutWithHeader } from './layout.ts';
import { isComment, splitRows, type Delimiter, type Row } from './rows.ts';

export interface TableOptions {
  /**
   * By default the header is told from the numbers below it, and a table with no numbers has none.
   * 'always' is for tables of words, whose cells may then hold spaces.
   */
  header?: 'always';
  /** Settles "12,5" and "1,234" where the file does not. */
  decimal?: DecimalMark;
}

export interface Table {
  /** Null without a header. A column of row names has an empty name. */
  names: string[] | null;
  /** The trimmed cells, a list for each column. Short rows are filled with empty cells. */
  columns: string[][];
  /** The line of the file, from 1, on which each row starts. */
  lines: number[];
  /** The empty lines between the rows, which were passed over. */
  emptyLines: number[];
  delimiter: Delimiter;
  decimal?: DecimalMark;
  /** Sentences on what was left out or assumed. */
  notes: string[];
}

/** pandas writes a missing value of a lone column as "", which is a row and not an empty line. */
const isEmpty = ({ cells, raw }: Row): boolean =>
  !cells.some(Boolean) && !(cells.length === 1 && raw.includes('"'));

function leftOut(rows: Row[], where: string): string[] {
  if (rows.length === 0) return [];
  const [first, last] = [rows[0].line, rows[rows.length - 1].line];
  const lines = first === last ? `Line ${first} is` : `Lines ${first} to ${last} are`;
  return [`${lines} left out, as text ${where} the values.`];
}

function checkWidth({ line, cells, raw }: Row, width: number, delimiter: Delimiter): void {
  const tooMany = cells.length > width && cells.slice(width).some(Boolean);
  // Between blanks, nothing shows which of a row's cells is the missing one.
  if (!tooMany && !(delimiter === ' ' && cells.length < width)) return;
  const remedy = tooMany
    ? 'Remove the extra ones, or quote a value that holds the delimiter.'
    : 'Write NA for a missing one.';
  throw new HurstError(
    'damaged-file',
    `Line ${line} has ${cells.length} ${cells.length === 1 ? 'value' : 'values'} where the table ` +
      `has ${width}: ${quoted(raw.trim())}. ${remedy}`,
  );
}

/** Reads delimited text as people save it. Numbers stay text: see `readNumbers`. */
export function readTable(bytes: Uint8Array, options: TableOptions = {}): Table {
  const { text, guessed } = decodeText(bytes);
  const { decimal } = options;
  const declared = declaredDelimiter(text);
  const delimiter = declared ?? findDelimiter(text, !options.header, decimal);
  const all = splitRows(declared ? text.slice(text.indexOf('\n')) : text, delimiter);
  const rows = all.filter((row) => !isEmpty(row) && !isComment(row.raw));
  if (rows.length === 0) {
    throw new HurstError('empty-file', 'The file has no rows, other than empty ones and comments.');
  }
  const comment = all.slice(0, all.indexOf(rows[0])).findLast(({ raw }) => isComment(raw));
  const { width, names, header, start, end } = options.header
    ? layoutWithHeader(rows)
    : findLayout(rows, delimiter, comment);

  const body = rows.slice(start, end);
  for (const row of body) checkWidth(row, width, delimiter);
  const every = Array.from({ length: width }, (_, i) => body.map(({ cells }) => cells[i] ?? ''));
  // Spreadsheets save the empty columns beside a table too.
  const kept = every.flatMap((cells, i) => (names?.[i] || cells.some(Boolean) ? [i] : []));
  const lines = body.map(({ line }) => line);
  const isWithin = ({ line }: Row): boolean => line > lines[0] && line < lines[lines.length - 1];
  const above = rows.slice(0, start).filter((row) => row !== header || !names);
  const unsure = 'The file is not Unicode, so its letters are read as Western European.';
  return {
    names: names && kept.map((i) => names[i]),
    columns: kept.map((i) => every[i]),
    lines,
    emptyLines: all.filter((row) => isWithin(row) && isEmpty(row)).map(({ line }) => line),
    delimiter,
    decimal,
    notes: [
      ...leftOut(above, 'above'),
      ...leftOut(rows.slice(end), 'below'),
      ...(guessed ? [`${unsure} If they look wrong, save it as UTF-8.`] : []),
    ],
  };
}
