// A table of names and values, for the points of a space that another file gives.
import { someOf } from '#shared/estimation/curved/sample.ts';
import { nameOf } from '#shared/spaces/point-set.ts';
import { columnsLike } from '../spaces/column-words.ts';
import type { SpaceFile } from '../spaces/read-space.ts';
import { counted, plainName } from '../spaces/reading.ts';
import { quoted } from '../tables/cells.ts';
import { columnLabels } from '../tables/columns.ts';
import { readNumbers } from '../tables/read-numbers.ts';
import type { Table } from '../tables/read-table.ts';
import { offerColumns, refuse, warnOf, type Offer, type Placed } from './reading.ts';

const NAMING = /^((tip|node|taxon|species) )?(name|label|tip|node|vertex|taxon|taxa|species)s?$/;

/** Newick writes a space as an underscore. */
const folded = (name: string): string => plainName(name.replaceAll('_', ' ')).toLowerCase();

/** The points of that very name or, failing those, of that name in any case and spacing. */
function finderOf(labels: string[]): (name: string) => number[] {
  const [exact, loose] = [plainName, folded].map((keyOf) => {
    const points = new Map<string, number[]>();
    labels.forEach((label, i) => {
      const known = points.get(keyOf(label));
      if (known) known.push(i);
      else if (label) points.set(keyOf(label), [i]);
    });
    return points;
  });
  return (name) => exact.get(plainName(name)) ?? loose.get(folded(name)) ?? [];
}

/** The column headed as names are, or else that which names the most points. */
function namingColumn({ names, columns }: Table, find: (name: string) => number[]): number {
  const counts = columns.map((cells) => new Set(cells.flatMap(find)).size);
  const headed = columnsLike(names, NAMING).filter((i) => counts[i] > 0);
  // pandas and R number the rows in a column with no name, which numbered nodes would match.
  const score = (i: number): number => counts[i] - (names?.[i] === '' ? 0.5 : 0);
  const [best] = (headed.length > 0 ? headed : [...counts.keys()]).sort(
    (a, b) => score(b) - score(a),
  );
  return counts[best] > 0 ? best : -1;
}

function place(table: Table, space: SpaceFile, naming: number, column: number): Placed {
  const { source, tips } = space;
  const { labels } = source;
  const find = finderOf(labels);
  const numbers = readNumbers(table, column);
  const values = labels.map((): number | null => null);
  const lineOf = new Map<number, number>();
  const [unmatched, repeated, shared]: string[][] = [[], [], []];
  table.columns[naming].forEach((name, row) => {
    const [points, line] = [find(name), table.lines[row]];
    const earlier = lineOf.get(points[0]);
    if (points.length === 0) unmatched.push(name ? quoted(name) : `line ${line}`);
    else if (points.length > 1) shared.push(quoted(name));
    else if (earlier) repeated.push(`${quoted(name)} (lines ${earlier} and ${line})`);
    else {
      lineOf.set(points[0], line);
      values[points[0]] = Number.isNaN(numbers[row]) ? null : numbers[row];
    }
  });
  if (repeated.length > 0) {
    throw refuse(`Some names come twice: ${someOf(repeated)}. Average their values, or keep one.`);
  }
  if (shared.length > 0) {
    throw refuse(`${source.name} has more than one point named ${someOf(shared)}. Rename them.`);
  }
  const expected = new Set([...(tips ?? labels.keys()), ...lineOf.keys()]);
  const missing = [...expected].filter((i) => values[i] === null).map((i) => nameOf(labels, i));
  const heading = columnLabels(table.names, table.columns.length)[naming];
  return {
    size: [labels.length],
    settings: {},
    source,
    values,
    warnings: [
      ...warnOf('unmatched-names', `Names that are not in ${source.name} are left out`, unmatched),
      ...warnOf(
        'missing-values',
        `${tips ? 'Tips' : 'Points'} with no value are left out`,
        missing,
      ),
    ],
    notes: [`${counted(lineOf.size, 'name')} in column "${heading}" matched ${source.name}.`],
  };
}

export function offerByName(table: Table, space: SpaceFile): Offer {
  const { labels, name } = space.source;
  const naming = namingColumn(table, finderOf(labels));
  if (naming >= 0) return offerColumns(table, [naming], (i) => place(table, space, naming, i));
  const [theirs, ours] = [labels.filter(Boolean), table.columns[0]].map((all) =>
    someOf(all.map(quoted), 3),
  );
  throw refuse(
    `No column names any point of ${name}. ` +
      (theirs ? `Its names are ${theirs}, and the first column has ${ours}.` : 'It has no names.'),
  );
}
