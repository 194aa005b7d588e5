// The table that a simulation on a tree, a graph or a matrix writes, whose rows number the points.
import { setOf } from '#shared/estimation/curved/sample.ts';
import type { CurvedSpace, Edge } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { fullColumn } from '../spaces/sheet.ts';
import { columnsNamed } from '../tables/columns.ts';
import { readNumbers } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';
import { HOW_TO_PLACE } from './at-places.ts';
import { settingsFor } from './in-order.ts';
import { offerColumns, refuse, warnOfGaps, withGaps, type Offer } from './reading.ts';

const columnOf = (table: Table, name: string): number | undefined =>
  columnsNamed(table.names, name).at(0);

export const numbersPoints = (table: Table): boolean =>
  ['point', 'from_origin'].every((name) => columnOf(table, name) !== undefined);

/** A spreadsheet may have rounded the distances. */
const ROUNDING = 1e-3;

/** The row of each point. The rows may have been sorted. */
function rowsOf(table: Table): number[] {
  const numbers = fullColumn(table, columnOf(table, 'point') ?? 0, 'the point’s number');
  const rows = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
  const odd = rows.findIndex((row, i) => numbers[row] !== i + 1);
  if (odd < 0) return rows;
  throw refuse(
    `Each point needs one row, but line ${table.lines[rows[odd]]} has point ` +
      `${numbers[rows[odd]]} where ${odd + 1} comes next. Leave a missing value empty.`,
  );
}

function treeIn(table: Table, rows: number[], depths: number[], name: string): Source | null {
  const [column, naming] = [columnOf(table, 'parent'), columnOf(table, 'name')];
  if (column === undefined) return null;
  const parents = readNumbers(table, column);
  const edges = rows.slice(1).map((row, i): Edge => {
    const parent = parents[row] - 1;
    if (parent in depths) return [parent, i + 1, depths[i + 1] - depths[parent]];
    throw refuse(`Line ${table.lines[row]}: the parent is not the number of a point.`);
  });
  const labels = rows.map((row) => (naming === undefined ? '' : table.columns[naming][row]));
  return { kind: 'graph', name, labels, edges };
}

export function offerByNumber(
  table: Table,
  space: CurvedSpace,
  name: string,
  given?: Source,
): Offer {
  const rows = rowsOf(table);
  const distances = fullColumn(table, columnOf(table, 'from_origin') ?? 0, 'a distance');
  const depths = rows.map((row) => distances[row]);
  const source = given ?? treeIn(table, rows, depths, name);
  if (!source) throw refuse(`The table does not hold the distances. ${HOW_TO_PLACE[space]}`);
  const where = {
    size: [source.labels.length],
    settings: settingsFor(source, rows.length),
    source,
  };
  const { distance } = setOf({ ...where, space });
  const stray = depths.findIndex((depth, i) => Math.abs(distance(0, i) - depth) > ROUNDING * depth);
  if (stray >= 0) {
    throw refuse(
      `The table was not made on ${source.name}: point ${stray + 1} lies ${depths[stray]} from ` +
        `the origin here, and ${distance(0, stray)} there.`,
    );
  }
  const naming = columnsNamed(table.names, 'name');
  return offerColumns(table, naming, (column) => {
    const values = readNumbers(table, column);
    return {
      ...where,
      values: withGaps(rows.map((row) => values[row])),
      warnings: warnOfGaps(table, values),
      notes: [given ? 'The rows are matched by number.' : 'The tree is read from the table.'],
    };
  });
}
