import type { Size } from '#shared/raster/frame.ts';

/** A lattice of pixels that a PNG stores together, row by row. */
export interface Pass extends Size {
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  rowBytes: number;
}

/** Left, top and the two steps of each pass of Adam7 interlacing. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function passesOf(size: Size, bitsPerPixel: number, interlaced: boolean): Pass[] {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const width = Math.ceil((size.width - left) / stepX);
      const height = Math.ceil((size.height - top) / stepY);
      const rowBytes = Math.ceil((width * bitsPerPixel) / 8);
      return { left, top, stepX, stepY, width, height, rowBytes };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
}
