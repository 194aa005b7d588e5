import type { Size } from '../raster/frame.ts';
import { maskFromRows } from '../regions/mask.ts';
import type { Box, MaskShape, Shape } from '../regions/shape.ts';
import { boundsOf, checkShapeFits, rasterise } from '../regions/spans.ts';
import type { RegionSource } from './protocol.ts';

export type Template = Extract<RegionSource, { kind: 'template' }>;

/** The whole pixels that bring its centre to the same share of the axis, as far as it stays inside. */
function shift(start: number, length: number, drawnOn: number, side: number): number {
  const wanted = Math.round(((start + length / 2) * side) / drawnOn - length / 2);
  return Math.max(Math.min(wanted, side - length), 0) - start;
}

/** A mask is as large as its image, so it is written anew. */
function movedMask(mask: MaskShape, box: Box, image: Size): MaskShape {
  checkShapeFits({ kind: 'rectangle', ...box }, image);
  const rows: number[][] = [];
  rasterise(mask, mask).rows.forEach((row, j) => (rows[box.y + j] = row.map((x) => box.x + x)));
  return maskFromRows(rows, image);
}

/** It is never stretched or cut, as that would change what is measured. It may thus not fit. */
export function placeTemplate(template: Template, image: Size): Shape {
  const { shape, width, height, placing } = template;
  if (width === image.width && height === image.height) return shape;
  const box = boundsOf(shape);
  const dx = placing === 'relative' ? shift(box.x, box.width, width, image.width) : 0;
  const dy = placing === 'relative' ? shift(box.y, box.height, height, image.height) : 0;
  if (shape.kind === 'polygon') {
    return { ...shape, points: shape.points.map(([x, y]) => [x + dx, y + dy]) };
  }
  const corner = { x: box.x + dx, y: box.y + dy };
  if (shape.kind === 'mask') return movedMask(shape, { ...box, ...corner }, image);
  return { ...shape, ...corner };
}
