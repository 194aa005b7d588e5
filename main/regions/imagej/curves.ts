import type { Box } from '#shared/regions/shape.ts';

export type Point = [number, number];

/** ImageJ's own settings. Finer curves would move a few pixels of the edge. */
const FLATNESS = 0.01;
const MOST_HALVINGS = 10;
const ELLIPSE_VERTICES = 72;

/** How far along its tangents lie the control points of a cubic that follows a quarter circle. */
const KAPPA = (4 * (Math.SQRT2 - 1)) / 3;

const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** ImageJ keeps vertices in single precision, from the corner of their bounding box. */
export function asKept(points: Point[]): Point[] {
  const [left, top] = [0, 1].map((axis) =>
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  );
  return points.map(([x, y]) => [left + Math.fround(x - left), top + Math.fround(y - top)]);
}

function offChord(point: Point, a: Point, b: Point): number {
  const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  const share = along > 0 ? Math.min(along / distance(a, b) ** 2, 1) : 0;
  return distance(point, between(a, b, share));
}

/** A Bézier curve of any degree as the ends of short lines, by de Casteljau's halving. */
export function flatten(controls: Point[], halvings = 0): Point[] {
  const [start, end] = [controls[0], controls[controls.length - 1]];
  const isFlat = controls.every((point) => offChord(point, start, end) < FLATNESS);
  if (isFlat || halvings === MOST_HALVINGS) return [end];
  const [first, second]: Point[][] = [[], []];
  for (let level = controls; level.length > 0;) {
    first.push(level[0]);
    second.unshift(level[level.length - 1]);
    level = level.slice(1).map((point, i) => between(level[i], point, 0.5));
  }
  return [...flatten(first, halvings + 1), ...flatten(second, halvings + 1)];
}

export function roundedRectangle({ x, y, width, height }: Box, diameter: number): Point[] {
  const [a, b] = [Math.min(diameter, width) / 2, Math.min(diameter, height) / 2];
  const [right, bottom] = [x + width, y + height];
  const arc = (from: Point, corner: Point, to: Point): Point[] => [
    from,
    ...flatten([from, between(from, corner, KAPPA), between(to, corner, KAPPA), to]),
  ];
  return [
    ...arc([x, y + b], [x, y], [x + a, y]),
    ...arc([right - a, y], [right, y], [right, y + b]),
    ...arc([right, bottom - b], [right, bottom], [right - a, bottom]),
    ...arc([x + a, bottom], [x, bottom], [x, bottom - b]),
  ];
}

/** About the axis from `start` to `end`. `ratio` is that of the other axis to this one. */
export function rotatedEllipse(start: Point, end: Point, ratio: number): Point[] {
  const [x, y] = between(start, end, 0.5);
  const [dx, dy] = [end[0] - x, end[1] - y];
  return Array.from({ length: ELLIPSE_VERTICES }, (_, i) => {
    const angle = (2 * Math.PI * i) / ELLIPSE_VERTICES;
    const [along, across] = [Math.cos(angle), ratio * Math.sin(angle)];
    return [Math.fround(x + along * dx - across * dy), Math.fround(y + along * dy + across * dx)];
  });
}

export function rotatedRectangle(start: Point, end: Point, width: number): Point[] {
  const angle = Math.atan2(end[1] - start[1], end[0] - start[0]);
  const corner = ([x, y]: Point, side: number): Point => [
    Math.fround(x - (side * width * Math.sin(angle)) / 2),
    Math.fround(y + (side * width * Math.cos(angle)) / 2),
  ];
  return [corner(start, 1), corner(end, 1), corner(end, -1), corner(start, -1)];
}
