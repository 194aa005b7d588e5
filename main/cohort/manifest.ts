import { HurstError, toFailure, type Failure } from '#shared/errors.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { isGap, parseNumber, quoted, unitOf } from '../tables/cells.ts';
import { folded, listLabels } from '../tables/columns.ts';
import { isText } from '../tables/decode-text.ts';
import { readTextTable, type TextRow, type TextTable } from '../tables/read-text-table.ts';
import { findColumns, type ManifestColumns } from './manifest-columns.ts';
import { listed } from './names.ts';

export const WORKBOOK_ADVICE = 'Save its sheet as CSV (File, Save As, CSV UTF-8), and give that.';

export interface ManifestLine {
  line: number;
  /** As the manifest gives it. Empty only beside a `failure`. */
  image: string;
  mask: string | null;
  box: Shape | null;
  group: string | null;
  columns: Record<string, string>;
  failure: Failure | null;
}

export interface Manifest {
  lines: ManifestLine[];
  /** The names of the copied columns, in their order. */
  copied: string[];
  notes: string[];
}

const wrong = (message: string): HurstError => new HurstError('invalid-parameter', message);

/** "1.250" is 1.25 or 1250, so it is refused. "12.0" is how pandas writes a column with gaps. */
function pixelsIn(cell: string, name: string): number {
  const readings = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
  const [value, other = value] = readings.filter((reading) => !Number.isNaN(reading));
  if (Number.isSafeInteger(value) && value === other && !unitOf(cell)) return value;
  throw wrong(`The ${name} is ${quoted(cell)}. Give a whole number of pixels, in plain digits.`);
}

function boxIn(cells: string[]): Shape | null {
  const names = ['x', 'y', 'width', 'height'];
  const absent = names.filter((_, i) => isGap(cells[i]));
  if (absent.length === names.length) return null;
  if (absent.length > 0) {
    throw wrong(`The box lacks its ${absent.join(' and ')}. Give all four numbers, or none.`);
  }
  const [x, y, width, height] = cells.map((cell, i) => pixelsIn(cell, names[i]));
  if (width > 0 && height > 0) return { kind: 'rectangle', x, y, width, height };
  throw wrong(`The box is ${width} × ${height} pixels. Give a width and a height above 0.`);
}

/** Windows' "Copy as path" puts quotes round a path. */
const pathIn = (cell: string): string => cell.replace(/^"(.*)"$/, '$1');

function readLine({ line, cells }: TextRow, columns: ManifestColumns, width: number): ManifestLine {
  const cell = (index?: number): string => (index === undefined ? '' : (cells[index] ?? ''));
  const read = {
    line,
    image: pathIn(cell(columns.image)),
    mask: isGap(cell(columns.mask)) ? null : pathIn(cell(columns.mask)),
    group: cell(columns.group) || null,
    columns: Object.fromEntries(columns.copied.map(([name, index]) => [name, cell(index)])),
  };
  try {
    if (cells.slice(width).some(Boolean)) {
      const remedy = 'Quote a value that holds the separator.';
      throw wrong(`It has ${cells.length} cells under a header of ${width}. ${remedy}`);
    }
    if (!read.image) throw wrong('It names no image.');
    const box = columns.box ? boxIn(columns.box.map(cell)) : null;
    if (box && read.mask) throw wrong('It has both a mask and a box. Give each a line of its own.');
    return { ...read, box, failure: null };
  } catch (error) {
    return { ...read, box: null, failure: toFailure(error) };
  }
}

export function manifestTable(bytes: Uint8Array): TextTable {
  // The signatures of a ZIP file (.xlsx, .ods, .numbers) and of an OLE file (.xls).
  if (/^(PK\cC\cD|\xd0\xcf\cQ\xe0)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new HurstError('unknown-format', `A workbook cannot be a manifest. ${WORKBOOK_ADVICE}`);
  }
  if (isText(bytes)) return readTextTable(bytes, 'image');
  throw new HurstError(
    'unknown-format',
    'This is not text, or it holds control characters. A manifest is a table saved as CSV.',
  );
}

function noHeader([first]: TextRow[]): HurstError {
  if (!first) return new HurstError('empty-file', 'The manifest is empty.');
  return wrong(
    `No column is named "image": line ${first.line} has ${listLabels(first.cells)}. ` +
      'Write that name above the paths, and part the columns with commas, semicolons or tabs.',
  );
}

const leftOut = (rows: TextRow[], why: string): string[] =>
  listed(
    `Lines left out as ${why}`,
    rows.map(({ line }) => line),
  );

/** A fault in the header refuses the manifest. A fault in a line fails only that line. */
export function readManifest({ above, header, rows, endsOpen }: TextTable): Manifest {
  if (!header) throw noHeader(above);
  const width = header.cells.length;
  const isHeader = ({ cells }: TextRow): boolean =>
    header.cells.every((name, i) => folded(cells[i] ?? '') === folded(name));
  const isRemark = ({ cells }: TextRow): boolean =>
    /^(#(\s|$)|```)/.test(cells[0]) &&
    !/\.\w{2,5}$/.test(cells[0]) &&
    !cells.slice(1).some(Boolean);
  const body = rows.filter((row) => !isHeader(row) && !isRemark(row));
  if (body.length === 0) throw new HurstError('empty-file', 'The manifest lists no images.');
  const columns = findColumns(header, body);
  const lines = body.map((row) => readLine(row, columns, width));

  const short = body.filter(({ cells }) => cells.length < width);
  if (endsOpen && short.length === 1 && short[0] === rows.at(-1)) {
    const message = `The file ends after ${short[0].cells.length} of its ${width} cells. Complete it.`;
    Object.assign(lines[lines.length - 1], {
      box: null,
      failure: { code: 'truncated-file', message },
    });
    short.pop();
  }
  const notes = [
    ...leftOut(above, 'text above the header'),
    ...leftOut(rows.filter(isHeader), 'repeats of the header'),
    ...leftOut(rows.filter(isRemark), 'comments'),
    ...listed(
      'Lines whose last cells are missing, and taken as empty',
      short.map(({ line }) => line),
    ),
    ...columns.notes,
  ];
  return { lines, copied: columns.copied.map(([name]) => name), notes };
}
