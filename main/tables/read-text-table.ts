import Papa from 'papaparse';
import { HurstError } from '#shared/errors.ts';
import { folded } from './columns.ts';
import { decodeText } from './decode-text.ts';
import { declaredDelimiter } from './delimiter.ts';
import { lineBreaksIn } from './rows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Parts no cells, as text never holds it. */
const NO_DELIMITER = '\0';
const MOST_TITLE_ROWS = 100;

export interface TextRow {
  /** In the file, from 1. */
  line: number;
  cells: string[];
}

export interface TextTable {
  /** The rows above the header, other than empty ones. */
  above: TextRow[];
  /** Null if no row names the key column. Every row is then `above`. */
  header: TextRow | null;
  rows: TextRow[];
  /** Whether the file is in a code page, so that letters beyond ASCII may be wrong. */
  guessed: boolean;
  /** Whether its last line has no line break. */
  endsOpen: boolean;
}

/** People type a space before a quoted cell. Quotes that were doubled to be kept are kept. */
const cleaned = (cell: string): string => cell.replace(/^\s+"(.*)"\s*$/s, '$1').trim();
const filled = (cells: string[]): number => cells.filter((cell) => cell.trim()).length;

function splitStrictly(text: string, delimiter: string): TextRow[] {
  const rows: TextRow[] = [];
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new HurstError(
          'damaged-file',
          `Line ${line} opens a quotation mark that does not close at the end of its cell. ` +
            'Remove the mark, or save the table again if it is cut short.',
        );
      }
      if (filled(data) > 0) rows.push({ line, cells: data.map(cleaned) });
      line += lineBreaksIn(text.slice(start, meta.cursor));
      start = meta.cursor;
    },
  });
  return rows;
}

/** The first row that names the key, unless that is only a title above another such row. */
function headerAmong(rows: string[][], key: string): number {
  const names = (cells: string[] = []): boolean =>
    cells.some((cell) => folded(cleaned(cell).replace(/^#/, '')) === key);
  return rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells, i) => names(cells) && !(filled(cells) === 1 && names(rows[i + 1])));
}

const firstRows = (text: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: MOST_TITLE_ROWS }).data.filter(
    filled,
  );

/** That which gives the widest header. Under a lone name, a comma is part of a cell. */
function delimiterOf(text: string, key: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = firstRows(text, delimiter);
    const header = rows[headerAmong(rows, key)] as string[] | undefined;
    return { delimiter, named: header?.length ?? 0, first: rows[0]?.length ?? 0 };
  });
  const [best] = trials.sort((a, b) => b.named - a.named || b.first - a.first);
  return best.named === 1 ? NO_DELIMITER : best.delimiter;
}

/**
 * Reads a table whose cells are all text, and whose header is known by one name in it. Nothing is
 * guessed from the cells, and no line is a comment, since a file's name can start with # or %.
 */
export function readTextTable(bytes: Uint8Array, key: string): TextTable {
  const { text: whole, guessed } = decodeText(bytes);
  const declared = declaredDelimiter(whole);
  const text = declared ? whole.slice(whole.indexOf('\n')) : whole;
  const all = splitStrictly(text, declared ?? delimiterOf(text, key));
  const at = headerAmong(
    all.map(({ cells }) => cells),
    key,
  );
  const facts = { guessed, endsOpen: !text.endsWith('\n') };
  if (at < 0) return { above: all, header: null, rows: [], ...facts };
  return { above: all.slice(0, at), header: all[at], rows: all.slice(at + 1), ...facts };
}

/** The header that names the key, from a file's first bytes, whatever faults lie below it. */
export function headerNaming(start: Uint8Array, key: string): string[] | null {
  // The bytes may end within a character. The key is ASCII, so it needs no true decoding.
  const text = Buffer.from(start)
    .toString('latin1')
    .replace(/[\0\x7f-\xff]/g, '')
    .replaceAll('\r', '\n');
  const rows = firstRows(text, delimiterOf(text, key));
  return rows[headerAmong(rows, key)] ?? null;
}
