import { isGap } from '../tables/cells.ts';
import { commonest } from '../tables/rows.ts';
import { namedEnds, readEdgeList } from './edge-list.ts';
import { diagonalOf, findMatrixLayout, isZero, type MatrixLayout } from './matrix-layout.ts';
import { condensedLayout, readMatrix } from './matrix.ts';
import { isPhylip, phylipLayout } from './phylip.ts';
import { counted, malformed, type Found } from './reading.ts';
import { withoutRemarks, type Sheet } from './sheet.ts';

/** `doubt` gives the rule that decided, where the table could be either. */
export type Distances = (Found<'graph'> | Found<'matrix'>) & { doubt?: string };

const EITHER = 'A table of this shape could be an edge list or a matrix.';
const AS_MATRIX =
  `${EITHER} The zeros on its diagonal make it a matrix. For an edge list, add the header ` +
  'from, to, length (or give --read-as edges).';
const AS_EDGES = `${EITHER} Its diagonal is not all zeros, so it is an edge list.`;

/** A matrix with a slip in its last row would, as an edge list, give its first edge twice. */
function hasZeroDiagonal(layout: MatrixLayout): boolean {
  const zeros = diagonalOf(layout).map(isZero);
  const [first, second] = layout.rows.map(({ cells }) => cells);
  return zeros.every(Boolean) || (zeros[0] && zeros[1] && first[1] === second[0]);
}

function notAMatrix({ rows }: Sheet, orEdges: boolean): Error {
  const width = commonest(rows.map(({ cells }) => cells.length));
  const odd = rows.slice(1).find(({ cells }) => cells.length !== width || cells.includes('', 1));
  const gap = rows.find(({ cells }, i) =>
    cells.some((cell, k) => isGap(cell) && (i + k > 0 || cell !== '')),
  );
  const at = odd ?? gap;
  const filled = at?.cells.filter((cell) => !isGap(cell)).length ?? 0;
  const shape = at
    ? `line ${at.line} has ${counted(filled, 'filled cell')} where most have ${width}`
    : `it has ${counted(rows.length, 'row')} of ${counted(width, 'cell')}`;
  const others =
    ' An edge list of more than three columns needs them named from, to and length, and points ' +
    'need their space (--space).';
  return malformed(
    `The table is neither a square matrix nor a triangle: ${shape}.${orEdges ? others : ''}`,
  );
}

export function readEdgesOrMatrix(whole: Sheet, readAs?: 'edges' | 'matrix'): Distances {
  const sheet = withoutRemarks(whole);
  const { rows, isArray } = sheet;
  if (readAs === 'edges') return readEdgeList(sheet);
  if (isPhylip(sheet)) return readMatrix(sheet, phylipLayout(sheet));
  // The first row of a triangle may be a name alone, which looks like a title.
  const untrimmed = sheet === whole ? null : findMatrixLayout(whole.rows);
  if (untrimmed && !untrimmed.diagonal) return readMatrix(whole, untrimmed);

  const layout = condensedLayout(sheet) ?? findMatrixLayout(rows, isArray);
  const widths = rows.map(({ cells }) => cells.length);
  const isNarrow = [2, 3].includes(commonest(widths));
  const isNamed = namedEnds(rows[0].cells) !== null;
  if (!layout) {
    const isIndexed = rows[0].cells[0] === '' && widths[0] <= 4 && rows.length !== widths[0];
    if (!readAs && (isNarrow || isNamed || isIndexed)) return readEdgeList(sheet);
    throw notAMatrix(sheet, !readAs);
  }
  if (readAs) return readMatrix(sheet, layout);
  if (isNamed && (layout.points < 4 || !hasZeroDiagonal(layout))) return readEdgeList(sheet);
  const hasEdgeShape = isNarrow && widths.every((width) => width === widths[0]);
  if (!hasEdgeShape || layout.part !== 'square' || rows[0].cells[0] === '') {
    return readMatrix(sheet, layout);
  }
  return hasZeroDiagonal(layout)
    ? { ...readMatrix(sheet, layout), doubt: AS_MATRIX }
    : { ...readEdgeList(sheet), doubt: AS_EDGES };
}
