import { MOST_TABULATED } from '#shared/spaces/matrix.ts';
import { isNumber, quoted } from '../tables/cells.ts';
import { startOf, type MatrixLayout } from './matrix-layout.ts';
import { malformed, plainName, repeatedName, type Found } from './reading.ts';
import { fullColumn, type Sheet } from './sheet.ts';

/** One row of n(n − 1)/2 numbers is the upper triangle, as SciPy's `pdist` gives it. */
export function condensedLayout({ rows: [row, ...more], isArray }: Sheet): MatrixLayout | null {
  const points = (1 + Math.sqrt(1 + 8 * row.cells.length)) / 2;
  if (!isArray || more.length > 0 || !Number.isInteger(points)) return null;
  let end = 0;
  const rows = Array.from({ length: points - 1 }, (_, i) => ({
    ...row,
    cells: row.cells.slice(end, (end += points - 1 - i)),
  }));
  const unnamed = { rowNames: null, columnNames: null };
  return { part: 'upper', diagonal: false, points, firstPoint: 0, rows, ...unnamed };
}

interface Naming {
  labels: string[];
  /** The point of each column. */
  order: number[];
  notes: string[];
}

function namingOf(layout: MatrixLayout): Naming {
  const { points, part, firstPoint } = layout;
  const place = (names: string[] | null, from: number): string[] =>
    Array.from({ length: points }, (_, i) => plainName(names?.[i - from] ?? ''));
  const rows = place(layout.rowNames, firstPoint);
  const lacksFirst = part === 'upper' && layout.columnNames?.length === points - 1;
  const columns = place(layout.columnNames, Number(lacksFirst));
  const labels = rows.map((name, i) => name || columns[i]);
  const twice = repeatedName(labels);
  if (twice) throw malformed(`The matrix has two points named ${quoted(twice)}.`);
  const order = labels.map((_, i) => i);
  const odd = columns.findIndex((name, i) => name !== '' && name !== labels[i]);
  if (odd < 0) return { labels, order, notes: [] };

  const moved = columns.map((name) => labels.indexOf(name));
  if (part === 'square' && !moved.includes(-1) && !repeatedName(columns)) {
    return { labels, order: moved, notes: ['The columns are put in the order of the rows.'] };
  }
  const clash = `Column ${odd + 1} is named ${quoted(columns[odd])}, and its row ${quoted(labels[odd])}.`;
  if (moved.some((point, i) => point >= 0 && point !== i && columns[i] !== '')) {
    throw malformed(`${clash} Give rows and columns the same names.`);
  }
  const areCounted = labels.every((label) => /^\d+$/.test(label)) && columns.every(Boolean);
  const note = `${clash} The names of the ${areCounted ? 'columns' : 'rows'} are used.`;
  return { labels: areCounted ? columns : labels, order, notes: [note] };
}

/** The side of the diagonal that holds the distances, if the other has only zeros. */
function filledSide(distances: number[], points: number): 'lower' | 'upper' | 'square' {
  const holds = (side: number): boolean =>
    distances.some((value, n) => value !== 0 && side * (Math.floor(n / points) - (n % points)) > 0);
  if (holds(1) === holds(-1)) return 'square';
  return holds(1) ? 'lower' : 'upper';
}

export function readMatrix(sheet: Sheet, layout: MatrixLayout): Found<'matrix'> {
  const { points, rows, firstPoint, diagonal } = layout;
  if (points > MOST_TABULATED) {
    throw malformed(`A matrix may have ${MOST_TABULATED} rows, not ${points}.`);
  }
  const { labels, order, notes } = namingOf(layout);
  // As one column, so that any entry can settle the decimal mark of all.
  const columns = [rows.flatMap(({ cells }) => cells)];
  const lines = rows.flatMap(({ cells, line }) => cells.map(() => line));
  const table = { ...sheet, names: null, columns, lines, emptyLines: [] };
  const entries = fullColumn(table, 0, 'a distance in each cell');

  const given = Array<number>(points * points).fill(0);
  let next = 0;
  rows.forEach(({ cells }, row) => {
    const [at, start] = [(row + firstPoint) * points, startOf(layout, row)];
    for (let k = 0; k < cells.length; k++) given[at + order[start + k]] = entries[next++];
  });
  const part = layout.part === 'square' ? filledSide(given, points) : layout.part;
  const mirrored = (n: number): number => given[(n % points) * points + Math.floor(n / points)];
  const distances = part === 'square' ? given : given.map((value, n) => value || mirrored(n));
  const form =
    part === 'square'
      ? ''
      : `, from its ${part} triangle${diagonal ? '' : ' without the diagonal'}`;
  const reading = `Read as a distance matrix of ${points} points${form}.`;
  const numbered = [
    ...(layout.columnNames?.every(isNumber) ? ['The first row is taken as names.'] : []),
    ...(layout.rowNames?.every(isNumber) ? ['The first column is taken as names.'] : []),
  ];
  return {
    kind: 'matrix',
    labels,
    distances,
    notes: [reading, ...numbered, ...notes, ...sheet.notes],
  };
}
