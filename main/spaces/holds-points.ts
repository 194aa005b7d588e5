import { isNumber } from '../tables/cells.ts';
import { namesAngles } from './angles.ts';
import { namedEnds } from './edge-list.ts';
import { diagonalOf, findMatrixLayout, isZero } from './matrix-layout.ts';
import { namesPoints } from './point-table.ts';
import { spaceOfVectors } from './points.ts';
import { withoutRemarks, type Sheet } from './sheet.ts';

const SAMPLE_ROWS = 50;

/** Whether the table holds points, by its header or by where its rows lie. */
export function holdsPoints(sheet: Sheet): boolean {
  const { rows, comment, isArray } = withoutRemarks(sheet);
  const [{ cells: first }, ...rest] = rows;
  if (namedEnds(first)) return false;
  const vectors = rest
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cells.filter(isNumber).map((cell) => Number(cell.replace(',', '.'))));
  const isNoNode = (value: number): boolean => value < 0 || !Number.isInteger(value);
  const lieOnSpace =
    vectors.some((point) => point.slice(0, -1).some(isNoNode)) && spaceOfVectors(vectors);
  // Nodes, and the points of a matrix, may be named x, y and z too.
  const isHeader = (cells: string[]): boolean =>
    namesPoints(cells) &&
    !cells.some(isNumber) &&
    !rest.some((row) => row.cells.slice(0, 2).some((cell) => cell && cells.includes(cell)));
  const header = [first, comment].find((cells) => cells.length === first.length && isHeader(cells));
  if (header && namesAngles(header)) return true;
  if (!header && !lieOnSpace) return false;
  const layout = findMatrixLayout(rows, isArray);
  return !layout || !diagonalOf(layout).every(isZero);
}
