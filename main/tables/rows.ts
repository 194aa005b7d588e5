import Papa from 'papaparse';
import { HurstError } from '#shared/errors.ts';

/** ' ' is any run of blanks, and null is one value a line. */
export type Delimiter = string | null;

export interface Row {
  /** In the file, from 1. */
  line: number;
  cells: string[];
  /** As it stands in the file. */
  raw: string;
}

/** A spreadsheet's errors, such as #N/A, start like a comment. */
export const isComment = (line: string): boolean =>
  /^\s*"?(#(?![A-Z/0]+[!?]|N\/A|NV\b)|%|\/\/|```)/.test(line);

const unquoted = (cell: string): string => cell.replace(/^"(.*)"$/s, '$1').trim();

function splitAtBlanks(line: string): string[] {
  const cells = line.replace(/\s#\s.*/, '').match(/"[^"]*"|[^ \t]+/g) ?? [];
  return cells.map(unquoted);
}

/** One line, on its own. */
export function splitLine(line: string, delimiter: Delimiter): string[] {
  if (delimiter === null) return [unquoted(line.trim())];
  if (delimiter === ' ') return splitAtBlanks(line);
  const [cells = []] = Papa.parse<string[]>(line, { delimiter }).data;
  return cells.map((cell) => unquoted(cell.trim()));
}

export function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Every row with its trimmed cells. A quoted cell may hold delimiters and line breaks. */
export function splitRows(text: string, delimiter: Delimiter): Row[] {
  if (delimiter === null || delimiter === ' ') {
    return text
      .split('\n')
      .map((raw, i) => ({ line: i + 1, raw, cells: splitLine(raw, delimiter) }));
  }
  const rows: Row[] = [];
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const raw = text.slice(start, meta.cursor);
      const breaks = lineBreaksIn(raw);
      if (errors.length > 0 && lineBreaksIn(raw.trimEnd()) > 0) {
        const message = `Line ${line} opens a quotation mark and does not close it. Remove it.`;
        throw new HurstError('damaged-file', message);
      }
      const cells = data.map((cell) => (cell.includes('"') ? unquoted(cell.trim()) : cell.trim()));
      rows.push({ line, raw, cells });
      [start, line] = [meta.cursor, line + breaks];
    },
  });
  return rows;
}

/** The most frequent of some counts, and of equally frequent ones the latest. */
export function commonest(counts: number[]): number {
  const tally = new Map<number, number>();
  let best = counts[0];
  for (const count of counts) {
    tally.set(count, (tally.get(count) ?? 0) + 1);
    if ((tally.get(count) ?? 0) >= (tally.get(best) ?? 0)) best = count;
  }
  return best;
}
