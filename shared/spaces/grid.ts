/** The number of axes of each flat space. */
export const FLAT_SPACES = { line: 1, plane: 2, volume: 3 } as const;
export type FlatSpace = keyof typeof FLAT_SPACES;

/** x runs along a row, y down a column and z through the slices. An absent axis has 0. */
export type Point = [x: number, y: number, z: number];

/** Equally spaced points, x varying fastest, whose longest side spans [0, 1] with both its ends. */
export interface Grid {
  /** The points along each axis, width first. */
  size: number[];
  step: number;
  points: number;
}

export const product = (factors: number[]): number => factors.reduce((total, n) => total * n, 1);

export function gridOf(size: number[]): Grid {
  return { size, step: 1 / (Math.max(...size) - 1), points: product(size) };
}

/** The whole steps from the first point to point number `index`. */
export function stepsTo({ size }: Grid, index: number): Point {
  const [width, height = 1] = size;
  const row = Math.floor(index / width);
  return [index % width, row % height, Math.floor(row / height)];
}

export function indexAt({ size }: Grid, [x, y, z]: Point): number {
  return x + size[0] * (y + (size[1] ?? 1) * z);
}

export function pointAt(grid: Grid, index: number): Point {
  const [x, y, z] = stepsTo(grid, index);
  // Dividing puts the last point at exactly 1.
  const last = Math.round(1 / grid.step);
  return [x / last, y / last, z / last];
}

/** In steps. */
export const diameterOf = ({ size }: Grid): number => Math.hypot(...size.map((side) => side - 1));

export const squaredLength = (x: number, y: number, z: number): number => x * x + y * y + z * z;

/** Halves every side until at most `points` are left, which keeps the shape of a torus around it. */
export function halvedTo(size: number[], points: number): number[] {
  if (product(size) <= points || size.every((side) => side === 2)) return size;
  const halved = size.map((side) => Math.max(2, Math.ceil(side / 2)));
  return halvedTo(halved, points);
}
