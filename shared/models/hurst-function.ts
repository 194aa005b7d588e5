import { HurstError } from '../errors.ts';
import { parseFormula } from '../formula/parse.ts';
import type { Picture } from '../parameters.ts';
import { pointAt, type Grid, type Point } from '../spaces/grid.ts';
import type { VaryingHurst } from '../synthesis/multifractional/harmonizable.ts';

export type HurstSource = { hurstFunction: string; hurstMap: Picture | null; hurstRange: number[] };

/** t, t1 and t2 are the papers' names. */
export const COORDINATES = { x: 0, y: 1, t: 0, t1: 0, t2: 1 };

const short = (value: number): number => Number(value.toPrecision(4));

export const placeText = ({ size }: Grid, point: Point): string =>
  size.map((_, axis) => `${'xyz'[axis]} = ${short(point[axis])}`).join(', ');

function rangeOf(values: number[]): [number, number] {
  const start: [number, number] = [Infinity, -Infinity];
  return values.reduce(([low, high], v) => [Math.min(low, v), Math.max(high, v)], start);
}

/** The picture is stretched over the grid, corner on corner, and read between its pixels. */
function stretched({ width, height, values }: Picture, grid: Grid): (point: Point) => number {
  const [right, bottom] = pointAt(grid, grid.points - 1);
  return ([x, y]) => {
    const [u, v] = [(x / right) * (width - 1), bottom && (y / bottom) * (height - 1)];
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const along = (line: number): number => {
      const here = values[line * width + column];
      return u > column ? here + (u - column) * (values[line * width + column + 1] - here) : here;
    };
    const upper = along(row);
    return v > row ? upper + (v - row) * (along(row + 1) - upper) : upper;
  };
}

function fromPicture(
  picture: Picture,
  [low, high]: number[],
  grid: Grid,
): Pick<VaryingHurst, 'at'> & { notes: string[] } {
  const { name, width, height } = picture;
  if (grid.size.length === 1 && Math.min(width, height) > 1) {
    throw new HurstError(
      'invalid-parameter',
      `${name} is ${width}×${height}, but a map for the line must be one row or one column.`,
    );
  }
  const asRow = { ...picture, width: width * height, height: 1 };
  const read = stretched(grid.size.length === 1 ? asRow : picture, grid);
  if (!picture.levels) return { at: read, notes: [`H is read from the values of ${name}.`] };
  const [dark, light] = rangeOf(picture.values);
  const share = (level: number): number => (light > dark ? (level - dark) / (light - dark) : 0.5);
  const hurstOf = (level: number): number => low + (high - low) * share(level);
  const note =
    `The grey levels of ${name}, ${short(dark)} to ${short(light)}, ` +
    `give H from ${short(hurstOf(dark))} to ${short(hurstOf(light))}.`;
  return { at: (point) => hurstOf(read(point)), notes: [note] };
}

/** H as a function of the place, checked at every point of the grid. */
export function hurstOn(grid: Grid, source: HurstSource): VaryingHurst & { notes: string[] } {
  const { hurstFunction, hurstMap, hurstRange } = source;
  const { at, notes } = hurstMap
    ? fromPicture(hurstMap, hurstRange, grid)
    : { at: parseFormula(hurstFunction, COORDINATES), notes: [] };
  let [low, high] = [1, 0];
  for (let n = 0; n < grid.points; n++) {
    const point = pointAt(grid, n);
    const hurst = at(point);
    if (!(hurst > 0 && hurst < 1)) {
      throw new HurstError(
        'invalid-parameter',
        `${hurstMap?.name ?? 'The formula'} gives H = ${short(hurst)} at ${placeText(grid, point)}. ` +
          'A multifractional field exists only where H is strictly between 0 and 1.',
      );
    }
    low = Math.min(low, hurst);
    high = Math.max(high, hurst);
  }
  return { at, low, high, notes };
}
