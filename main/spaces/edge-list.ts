import type { Edge } from '#shared/spaces/point-set.ts';
import { isGap, isNumber, quoted } from '../tables/cells.ts';
import type { Table } from '../tables/read-table.ts';
import { commonest, type Row } from '../tables/rows.ts';
import { columnsLike, noteOnUnused } from './column-words.ts';
import { counted, malformed, plainName, repeatedName, type Found } from './reading.ts';
import { fullColumn, tableOf, type Sheet } from './sheet.ts';

const end = (words: string, mark: string): RegExp =>
  new RegExp(`^((${words})( ?(node|vertex))?( ?(id|name))?|(node|vertex|id) ?[${mark}])$`);
const FROM = end('from|source|src|parent|start|origin|u', '1a');
const TO = end('to|target|dst|dest|destination|child|node|end|v', '2b');
const LENGTHS = [/^((branch|edge) ?)?(length|len|distance|dist)s?\b/, /^(edge )?(weight|cost)s?\b/];

const NAME_COLUMNS = 'Name the columns from, to and length.';

/** The columns of an edge's two ends, if the names tell them. */
export function namedEnds(names: string[] | null): number[] | null {
  const [[from], [to]] = [columnsLike(names, FROM), columnsLike(names, TO)];
  return from === undefined || to === undefined ? null : [from, to];
}

/** The names of a header do not come again as nodes, as those of a connected graph's edge must. */
function hasHeader([first, ...rest]: Row[]): boolean {
  const { cells, line } = first;
  const [ends, named] = [cells.slice(0, 2), namedEnds(cells)];
  if (rest.length === 0 && named) throw malformed('There are no edges below the header.');
  if (rest.length === 0 || (cells.length > 2 && isNumber(cells[2]) && !named)) return false;
  if (named && cells.length > 2) return !isNumber(cells[2]);
  if (rest.some((row) => row.cells.slice(0, 2).some((cell) => ends.includes(cell)))) return false;
  if (cells.length > 2) return !isGap(cells[2]) && !/^[-+.]?\d/.test(cells[2]);
  if (ends.some(isNumber)) return false;
  if (named || rest.every((row) => row.cells.every(isNumber))) return true;
  throw malformed(
    `Line ${line} is either a header, or an edge that is not connected to the others. ` +
      'If it is a header, name the columns from and to.',
  );
}

function columnsOf({ names, columns }: Table): { ends: number[]; length?: number } {
  // pandas and R write the numbers of the rows in a column with no name.
  const own = columns.flatMap((_, i) => (names?.[i] === '' ? [] : [i]));
  const named = namedEnds(names);
  const [length] = LENGTHS.flatMap((pattern) => columnsLike(names, pattern));
  const others = own.filter((i) => i !== length);
  const ends = named ?? others.slice(0, 2);
  const rest = others.filter((i) => !ends.includes(i));
  if (named && length !== undefined) return { ends, length };
  if (ends.length === 2 && rest.length + Number(length !== undefined) <= 1) {
    return { ends, length: length ?? rest[0] };
  }
  throw malformed(
    `The table has ${counted(own.length, 'column')}, where an edge list has two ends and ` +
      `perhaps a length. ${NAME_COLUMNS}`,
  );
}

/** NumPy writes the node 1 as 1.000e+00. */
const nodeName = (cell: string): string =>
  /^\d+\.0*$|^\d\.\d+e\+\d+$/.test(cell) && Number.isSafeInteger(Number(cell))
    ? String(Number(cell))
    : plainName(cell);

/** Without named columns, coordinates and tables of values could pass for edges. */
function checkAreNodes(from: string[], to: string[], lines: number[], hasLengths: boolean): void {
  const isFraction = (cell: string): boolean => isNumber(cell) && !/^\d+$/.test(cell);
  const row = from.findIndex((cell, i) => isFraction(cell) || isFraction(to[i]));
  if (row >= 0) {
    throw malformed(
      `Line ${lines[row]}: ${quoted([from[row], to[row]].filter(isFraction)[0])} is no name for ` +
        'a node. If these are points, choose their space (--space). If they are edges, name the ' +
        'columns from and to.',
    );
  }
  if (!hasLengths && from.length > 1 && to.every(isNumber) && !from.some(isNumber)) {
    throw malformed(`Each line has a name and a number, and not two nodes. ${NAME_COLUMNS}`);
  }
}

/** The nodes are numbered as they first appear. */
export function readEdgeList(sheet: Sheet): Found<'graph'> {
  const [first, ...rest] = sheet.rows;
  const headed = !sheet.isArray && hasHeader(sheet.rows);
  const rows = headed ? rest : sheet.rows;
  const usual = commonest(rows.map(({ cells }) => cells.length).toReversed());
  // R writes no name above its row names.
  const corner = headed && usual === first.cells.length + 1 && rows[0].cells[0] === '1' ? [''] : [];
  const commented = namedEnds(sheet.comment) && sheet.comment.length === usual;
  const names = headed ? [...corner, ...first.cells] : commented ? sheet.comment : null;
  const width = names?.length ?? (rows.some(({ cells }) => cells.length === 3) ? 3 : usual);
  const table = tableOf(sheet, names, rows, Math.max(width, names ? 0 : usual));
  const { ends, length } = columnsOf(table);
  const [from, to] = ends.map((column) => table.columns[column].map(nodeName));
  const short = from.findIndex((name, i) => name === '' || to[i] === '');
  if (short >= 0) throw malformed(`Line ${table.lines[short]} names only one end of its edge.`);
  if (!namedEnds(names)) checkAreNodes(from, to, table.lines, length !== undefined);
  const lengths = length === undefined ? null : fullColumn(table, length, 'the edge’s length');

  const numbers = new Map<string, number>();
  const numberOf = (name: string): number =>
    numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const edges = from.map((name, i): Edge => [numberOf(name), numberOf(to[i]), lengths?.[i] ?? 1]);
  const labels = [...numbers.keys()];
  const alike = repeatedName(labels.map((label) => label.toLowerCase()));
  const notes = [
    `Read as a list of ${counted(edges.length, 'edge')} between ${counted(labels.length, 'node')}.`,
    ...(headed ? [`Line ${first.line} is taken as the header.`] : []),
    ...(!headed && namedEnds(first.cells) ? [`Line ${first.line} is taken as an edge.`] : []),
    ...(length === undefined ? ['No lengths are given, so each edge has length 1.'] : []),
    ...(names && length !== undefined ? [`The lengths are in ${quoted(names[length])}.`] : []),
    ...noteOnUnused(names, [...ends, length ?? -1]),
    ...(alike ? [`Names such as ${quoted(alike)} differ only in case, and stay apart.`] : []),
    ...sheet.notes,
  ];
  return { kind: 'graph', labels, edges, notes };
}
