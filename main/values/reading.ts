import { HurstError } from '#shared/errors.ts';
import { someOf } from '#shared/estimation/curved/sample.ts';
import type { Observations } from '#shared/estimation/curved/schema.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import { columnsLike } from '../spaces/column-words.ts';
import { isNumber } from '../tables/cells.ts';
import { columnLabels, findColumn } from '../tables/columns.ts';
import { mostly } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';

/** Values on their points. The notes say how the file was understood. */
export type Placed = Pick<Observations, 'size' | 'settings' | 'source' | 'values' | 'warnings'> & {
  notes: string[];
};

/** A file's columns of values, each of which can be read. */
export interface Offer {
  columns: string[];
  /** The column's index, from its name or number. */
  find(wanted: string): number;
  /** The index of each of `columns`. */
  indices: number[];
  read(index: number): Placed & { column: string | null };
}

export const refuse = (message: string): HurstError => new HurstError('invalid-space', message);

export const withGaps = (values: ArrayLike<number>): (number | null)[] =>
  Array.from(values, (value) => (Number.isFinite(value) ? value : null));

const NAMES_SHOWN = 20;

/** Nothing, if there are no names. */
export const warnOf = (code: string, what: string, names: string[]): Warning[] =>
  names.length > 0
    ? [{ code, message: `${what} (${names.length}): ${someOf(names, NAMES_SHOWN)}.` }]
    : [];

/** They number the rows, or place them, as in the table that a simulation writes. */
const STRUCTURAL = /^(id|point|index|no|parent|from origin|edge from|edge to|along|)$/;

/** The columns of numbers other than those `taken`, which say where each row lies. */
export function offerColumns(
  table: Table,
  taken: number[],
  place: (column: number) => Placed,
): Offer {
  const { names, columns } = table;
  const labels = columnLabels(names, columns.length);
  const passed = [...taken, ...columnsLike(names, STRUCTURAL)];
  const indices = [...columns.keys()].filter(
    (i) => !passed.includes(i) && mostly(columns[i], isNumber),
  );
  return {
    indices,
    columns: indices.map((i) => labels[i]),
    find: (wanted) => findColumn(names, columns.length, wanted),
    read(index) {
      if (taken.includes(index)) {
        throw refuse(`Column "${labels[index]}" says where the values lie. Choose another.`);
      }
      const placed = place(index);
      return { ...placed, column: labels[index], notes: [...placed.notes, ...table.notes] };
    },
  };
}

/** Names the lines whose value is missing. */
export const warnOfGaps = ({ lines }: Table, values: Float64Array): Warning[] =>
  warnOf(
    'missing-values',
    'Lines with no value are left out',
    lines.filter((_, row) => Number.isNaN(values[row])).map(String),
  );
