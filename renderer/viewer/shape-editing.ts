import type { Size } from '#shared/raster/frame.ts';
import type { Box, Shape } from '#shared/regions/shape.ts';
import { clamp, type Point } from './view.ts';

export type BoxShape = Extract<Shape, { kind: 'rectangle' | 'ellipse' }>;
export type Polygon = Extract<Shape, { kind: 'polygon' }>;
/** A mask is fixed to its pixels. The other shapes can be edited. */
export type DrawnShape = BoxShape | Polygon;

/** The corners and the middles of the sides of a box, as fractions of its width and height. */
export const BOX_HANDLES: Point[] = [
  [0, 0],
  [0.5, 0],
  [1, 0],
  [1, 0.5],
  [1, 1],
  [0.5, 1],
  [0, 1],
  [0, 0.5],
];

/** The nearest corner of a pixel that is on the image. */
export const snap = ([x, y]: Point, image: Size): Point => [
  clamp(Math.round(x), 0, image.width),
  clamp(Math.round(y), 0, image.height),
];

/** The box between two opposite corners: on the image, and at least one pixel each way. */
export function boxBetween(a: Point, b: Point, image: Size): Box {
  const [[ax, ay], [bx, by]] = [snap(a, image), snap(b, image)];
  return {
    x: Math.min(ax, bx, image.width - 1),
    y: Math.min(ay, by, image.height - 1),
    width: Math.max(1, Math.abs(bx - ax)),
    height: Math.max(1, Math.abs(by - ay)),
  };
}

export function extentOf(shape: DrawnShape): Box {
  if (shape.kind !== 'polygon') return shape;
  const xs = shape.points.map(([x]) => x);
  const ys = shape.points.map(([, y]) => y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** Moves by whole pixels, and stops at the image's edges. */
export function moveShape(shape: DrawnShape, [wantedX, wantedY]: Point, image: Size): DrawnShape {
  const box = extentOf(shape);
  const dx = clamp(Math.round(wantedX), -box.x, image.width - box.x - box.width);
  const dy = clamp(Math.round(wantedY), -box.y, image.height - box.y - box.height);
  if (shape.kind !== 'polygon') return { ...shape, x: shape.x + dx, y: shape.y + dy };
  return { ...shape, points: shape.points.map(([x, y]) => [x + dx, y + dy]) };
}

/** Gives the shape a new width and height, with its top left corner held. */
export function resizeShape(shape: DrawnShape, wanted: Size, image: Size): DrawnShape {
  const box = extentOf(shape);
  const width = clamp(Math.round(wanted.width), 1, image.width - box.x);
  const height = clamp(Math.round(wanted.height), 1, image.height - box.y);
  if (shape.kind !== 'polygon') return { ...shape, width, height };
  const points = shape.points.map(([x, y]): Point => [
    box.x + ((x - box.x) * width) / (box.width || 1),
    box.y + ((y - box.y) * height) / (box.height || 1),
  ]);
  return { ...shape, points };
}

export function handlesOf(shape: DrawnShape): Point[] {
  if (shape.kind === 'polygon') return shape.points;
  return BOX_HANDLES.map(([u, v]) => [shape.x + u * shape.width, shape.y + v * shape.height]);
}

/** Takes one of `handlesOf(shape)` to a new place. A box turns over if its sides cross. */
export function dragHandle(shape: DrawnShape, index: number, to: Point, image: Size): DrawnShape {
  if (shape.kind === 'polygon')
    return { ...shape, points: shape.points.with(index, snap(to, image)) };
  const [u, v] = BOX_HANDLES[index];
  const a: Point = [u === 0 ? to[0] : shape.x, v === 0 ? to[1] : shape.y];
  const b: Point = [
    u === 1 ? to[0] : shape.x + shape.width,
    v === 1 ? to[1] : shape.y + shape.height,
  ];
  return { ...shape, ...boxBetween(a, b, image) };
}

/** The middle of the side that follows each corner. */
export function midpointsOf({ points }: Polygon): Point[] {
  return points.map(([x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return [(x + nextX) / 2, (y + nextY) / 2];
  });
}

export function addCorner(shape: Polygon, after: number): Polygon {
  return { ...shape, points: shape.points.toSpliced(after + 1, 0, midpointsOf(shape)[after]) };
}

/** A triangle keeps its corners. */
export function removeCorner(shape: Polygon, index: number): Polygon {
  return shape.points.length > 3 ? { ...shape, points: shape.points.toSpliced(index, 1) } : shape;
}

/** A shape that fills the box, for drawing without a pointer. */
export function shapeIn(kind: DrawnShape['kind'], box: Box): DrawnShape {
  if (kind !== 'polygon') return { kind, ...box };
  const pentagon = [
    [0.5, 0],
    [1, 0.4],
    [0.8, 1],
    [0.2, 1],
    [0, 0.4],
  ];
  const points = pentagon.map(([u, v]): Point => [
    Math.round(box.x + u * box.width),
    Math.round(box.y + v * box.height),
  ]);
  return { kind, points };
}
