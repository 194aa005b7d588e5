import { isNumber } from '../tables/cells.ts';
import { splitLine, type Row } from '../tables/rows.ts';
import { diagonalOf, isZero, layoutWith, type MatrixLayout } from './matrix-layout.ts';
import { malformed, repeatedName } from './reading.ts';
import type { Sheet } from './sheet.ts';

const NAME_WIDTH = 10;

/** It starts with the number of points. A triangle can too, but then its rows grow one by one. */
export function isPhylip({ rows, isArray }: Sheet): boolean {
  if (isArray || rows.length < 2 || !/^[1-9]\d*$/.test(rows[0].cells.join(' '))) return false;
  return !rows.every(({ cells }, i) => cells.length === i + 1 && isNumber(cells[0]));
}

const wordsOf = (raw: string): string[] => splitLine(raw.trimEnd(), ' ');

/** A long row goes on in lines that hold only numbers. */
function joinWrapped(rows: Row[]): Row[] {
  const numbered = isNumber(rows[0].cells[0]);
  const joined: Row[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    if (last && wordsOf(row.raw).every(isNumber) && (!numbered || /^\s/.test(row.raw))) {
      last.raw = `${last.raw.trimEnd()} ${row.raw}`;
      last.cells = [...last.cells, ...row.cells];
    } else joined.push({ ...row });
  }
  return joined;
}

/** A name is one cell, or the first ten characters, or all that comes before the numbers. */
const NAMINGS: ((row: Row) => string[])[] = [
  ({ cells }) => cells,
  ({ raw }) => [raw.slice(0, NAME_WIDTH).trim(), ...wordsOf(raw.slice(NAME_WIDTH))],
  ({ raw }) => {
    const words = wordsOf(raw);
    const end = Math.max(1, words.findLastIndex((word) => !isNumber(word)) + 1);
    return [words.slice(0, end).join(' '), ...words.slice(end)];
  },
];

export function phylipLayout({ rows: [first, ...lines] }: Sheet): MatrixLayout {
  const points = Number(first.cells[0]);
  const rows = lines.length === points ? lines : joinWrapped(lines);
  const promise = `Line ${first.line} announces a PHYLIP matrix of ${points} points`;
  if (rows.length !== points) throw malformed(`${promise}, but the rows number ${rows.length}.`);
  const layouts = [
    layoutWith(rows, false, false),
    ...NAMINGS.map((cellsOf) => {
      return layoutWith(
        rows.map((row) => ({ ...row, cells: cellsOf(row) })),
        false,
        true,
      );
    }),
  ].filter((layout): layout is MatrixLayout => layout?.points === points);
  const isSound = (layout: MatrixLayout): boolean =>
    diagonalOf(layout).every(isZero) &&
    !repeatedName(layout.rowNames ?? []) &&
    layout.rows.every(({ cells }) => cells.slice(0, 1).every(isNumber));
  const layout = layouts.find(isSound) ?? layouts.findLast(({ rowNames }) => rowNames);
  if (layout) return layout;
  throw malformed(`${promise}, but its rows form neither a square nor a triangle.`);
}
