export type Vector = [number, number, number];

/** Where a file's one frame lies, and what it can be stacked with. None of it is ever stored. */
export interface Slice {
  /** A digest of the identifiers that the files of one series share. */
  series: string;
  seriesNumber: number | null;
  instance: number | null;
  position: Vector;
  /** The directions of a row and of a column. */
  axes: [Vector, Vector];
  spacing: [number, number] | null;
  /** What must agree throughout a volume, each in words that can go into its name. */
  kind: string[];
  /** What may tell apart images at one position, in the same way and in order of preference. */
  occasions: string[];
}

/** In mm. Positions are often written to a hundredth of a millimetre. */
const SAME_HEIGHT = 0.011;
/** Direction cosines and pixel spacings are rounded differently from one file to the next. */
const SAME_DIRECTION = 1e-3;
const SAME_SPACING = 1e-3;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export function normalOf({ axes: [a, b] }: Pick<Slice, 'axes'>): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const sameOrientation = (a: Slice, b: Slice): boolean =>
  a.axes.every((axis, i) => Math.hypot(...minus(axis, b.axes[i])) < SAME_DIRECTION);

export function sameSpacing({ spacing: a }: Slice, { spacing: b }: Slice): boolean {
  return a && b ? a.every((mm, i) => Math.abs(mm / b[i] - 1) < SAME_SPACING) : a === b;
}

/** Gathers what lies in one plane, and orders the planes along their normal (PS3.3, C.7.6.2). */
export function byPlane<T extends { slice: Slice }>(members: T[]): T[][] {
  const normal = normalOf(members[0].slice);
  const heightOf = ({ slice }: T): number => dot(slice.position, normal);
  const planes: T[][] = [];
  for (const member of members.toSorted((a, b) => heightOf(a) - heightOf(b))) {
    const last = planes.at(-1);
    if (last && heightOf(member) - heightOf(last[0]) < SAME_HEIGHT) last.push(member);
    else planes.push([member]);
  }
  return planes;
}
