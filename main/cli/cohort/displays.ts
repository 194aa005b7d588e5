// A cohort's rows as JSON, CSV or a table. Each is printed as it comes, and none is kept.
import Papa from 'papaparse';
import type { Entry } from '../../cohort/entry.ts';
import type { RegionEstimate, RegionOutcome } from '../../cohort/region-outcome.ts';
import { estimateColumns, type TableRow } from '../../services/tables.ts';
import { intervalText } from '../estimate-display.ts';
import { print, printable, printJson, printNotice } from '../output.ts';
import type { Copied } from './copied-columns.ts';
import { spacingCells } from './spacings.ts';

export interface Row extends RegionOutcome {
  entry: Entry;
  /** With `--shard`. */
  mark?: string;
}

export interface Layout {
  /** Of all shards, so that each is laid out alike. */
  entries: Entry[];
  copied: Copied[];
  method: string;
  kept: boolean;
}

export type CohortDisplay = (row: Row) => void;

const copiesOf = ({ columns }: Entry, copied: Copied[]): [string, string][] =>
  copied.map(([given, shown]) => [shown, Object.hasOwn(columns, given) ? columns[given] : '']);

export const jsonDisplay =
  ({ copied }: Layout): CohortDisplay =>
  ({ entry, region, outcome, stored, mark }) =>
    printJson({
      file: entry.name,
      region,
      group: entry.group,
      ...Object.fromEntries(copiesOf(entry, copied)),
      ...(outcome.ok ? outcome.value : { error: outcome.error }),
      excluded: stored?.excluded,
      shard: mark,
    });

/** What a spreadsheet would run. A signed number, such as a T-score, is left as it is. */
const FORMULA = /^(?![-+](\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$)(\s*[=+\-@]|[\t\r])/i;
const BEYOND_ASCII = /\P{ASCII}/u;

const csvLine = (cells: unknown[]): string =>
  `${Papa.unparse([cells], { escapeFormulae: FORMULA })}\r\n`;

/** Only a set of ImageJ regions, or one of them, brings names that are not known beforehand. */
const mayLeaveAscii = ({ name, group, columns, regionFiles }: Entry): boolean =>
  BEYOND_ASCII.test(JSON.stringify([name, group, columns, regionFiles.map((file) => file.name)])) ||
  regionFiles.some((file) => /\.(zip|roi)$/i.test(file.name));

/**
 * Excel needs a byte-order mark to read UTF-8, but R outside a UTF-8 locale, and most scripts, make
 * it part of the first name. So it is written only where users' text can need it.
 */
export function csvDisplay({ entries, copied, method, kept }: Layout): CohortDisplay {
  // A project may hold names that were given in the app.
  const isMarked = kept || entries.some(mayLeaveAscii);
  let first = true;
  return ({ entry, region, outcome, stored, mark }) => {
    const result = outcome.ok ? outcome.value : undefined;
    const { x, y, width, height } = result?.box ?? {};
    const reason = outcome.ok ? null : outcome.error.message;
    const results: TableRow = {
      frame: result?.frame,
      method,
      ...estimateColumns(result),
      ...{ x, y, width, height },
      ...spacingCells(result ?? {}),
      ...(kept && { run: result?.run, excluded: stored?.excluded.toString() }),
      error: isMarked ? reason : reason?.replaceAll('×', 'x').replaceAll('…', '...'),
      ...(mark && { shard: mark }),
    };
    // As a list, since an object would move a column named by a number to the front.
    const cells = [
      ...Object.entries({ file: entry.name, region, group: entry.group }),
      ...copiesOf(entry, copied),
      ...Object.entries(results),
    ];
    if (first) print((isMarked ? '\uFEFF' : '') + csvLine(cells.map(([name]) => name)));
    print(csvLine(cells.map(([, cell]) => cell)));
    first = false;
  };
}

type Column = [heading: string, width: number, cell: (row: Row) => string];

function answerColumn(
  heading: string,
  width: number,
  cell: (one: RegionEstimate) => string | undefined,
): Column {
  const answer = ({ outcome }: Row): string | undefined =>
    outcome.ok && outcome.value.confident !== false ? cell(outcome.value) : undefined;
  return [heading, width, (row) => answer(row) ?? '-'];
}

/** The widths come from the entries. A region's name is not known beforehand, so it comes last. */
export function tableDisplay({ entries, copied, kept }: Layout): CohortDisplay {
  function textColumn(heading: string, cell: (entry: Entry) => string): Column[] {
    const width = entries.reduce((widest, entry) => Math.max(widest, cell(entry).length), 0);
    return width > 0 ? [[heading, width, ({ entry }) => cell(entry) || '-']] : [];
  }
  const hurstOf = ({ outcome }: Row): string =>
    !outcome.ok
      ? 'failed'
      : outcome.value.confident === false
        ? 'none'
        : outcome.value.hurst.toFixed(3);
  const run: Column = ['run', 6, ({ outcome }) => String((outcome.ok && outcome.value.run) || '-')];
  const columns: Column[] = [
    ...textColumn('file', ({ name }) => name),
    ...textColumn('group', ({ group }) => group ?? ''),
    ...copied.flatMap((one) => textColumn(one[1], (entry) => copiesOf(entry, [one])[0][1])),
    ['H', 6, hurstOf],
    answerColumn('95% interval', 16, ({ interval }) => intervalText(interval)),
    ...[0, 90].map((angle) =>
      answerColumn(`${angle}°`, 6, ({ directions }) =>
        directions.find((one) => one.angle === angle)?.hurst.toFixed(3),
      ),
    ),
    ...(kept ? [run] : []),
    [
      'region',
      0,
      ({ region, stored }) => `${region ?? '-'}${stored?.excluded ? ' (excluded)' : ''}`,
    ],
  ];
  function printLine(textOf: (column: Column) => string): void {
    const cells = columns.map((one) =>
      printable(textOf(one)).padEnd(Math.max(one[0].length, one[1])),
    );
    print(`${cells.join('  ').trimEnd()}\n`);
  }
  let first = true;
  return (row) => {
    if (first) printLine(([heading]) => heading);
    first = false;
    printLine(([, , cell]) => cell(row));
    const warnings = row.outcome.ok ? row.outcome.value.warnings : [];
    for (const { message } of warnings) printNotice(`warning: ${row.entry.name}: ${message}`);
  };
}
