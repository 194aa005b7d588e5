import { readValues, type Frame, type Size } from '../../raster/frame.ts';

/** The image in squares. Values run as they are shown, so that air is low and bone is high. */
export interface Cells extends Size {
  /** In pixels. The last column and row of cells also take what is left over. */
  side: number;
  /** Not finite if any pixel is not. */
  mean: Float64Array;
  least: Float64Array;
  most: Float64Array;
  /** The share of a cell's pixels that have its least and its greatest value. */
  atLeast: Float32Array;
  atMost: Float32Array;
  /** The mean and the greatest difference between neighbouring pixels. */
  grain: Float32Array;
  jump: Float32Array;
  /** The greatest at the edge of three equal pixels, as the strokes of drawn text have. */
  strokeJump: Float32Array;
}

const MOST_CELLS_A_SIDE = 400;
export const SMALLEST_SIDE = 4;

/** The height of a step from a plateau or of a ridge one pixel wide. A slope has none. */
function cliff(before: number, value: number, after: number): number {
  const back = value - before;
  const on = value - after;
  if (back === 0 || on === 0) return Math.abs(back + on);
  return back * on > 0 ? Math.min(Math.abs(back), Math.abs(on)) : 0;
}

/** `band` holds whole rows, of which the cell has all but the first and the last. */
function measure(cells: Cells, at: number, band: Float64Array, width: number, xs: number[]): void {
  const [left, right] = xs;
  // Destructuring would box these, in the one loop that sees every pixel.
  let sum = 0;
  let least = Infinity;
  let most = -Infinity;
  let atLeast = 0;
  let atMost = 0;
  let grain = 0;
  let jump = 0;
  let strokeJump = 0;
  for (let row = width; row < band.length - width; row += width) {
    for (let i = row + left; i < row + right; i++) {
      const value = band[i];
      sum += value;
      if (value <= least) {
        atLeast = value < least ? 1 : atLeast + 1;
        least = value;
      }
      if (value >= most) {
        atMost = value > most ? 1 : atMost + 1;
        most = value;
      }
      const west = i > row ? band[i - 1] : value;
      const north = band[i - width];
      const across = Math.abs(value - west);
      const down = Math.abs(value - north);
      grain += across + down;
      jump = Math.max(jump, across, down);
      if (value === west && value === band[i + 1]) {
        strokeJump = Math.max(strokeJump, cliff(north, value, band[i + width]));
      }
      if (value === north && value === band[i + width] && i + 1 < row + width) {
        strokeJump = Math.max(strokeJump, cliff(west, value, band[i + 1]));
      }
    }
  }
  const count = (right - left) * (band.length / width - 2);
  cells.mean[at] = sum / count;
  cells.least[at] = least;
  cells.most[at] = most;
  cells.atLeast[at] = atLeast / count;
  cells.atMost[at] = atMost / count;
  cells.grain[at] = grain / count / 2;
  cells.jump[at] = jump;
  cells.strokeJump[at] = strokeJump;
}

/** Where cell `index` of `count` starts and ends, along an axis of `length` pixels. */
export const extentOf = (index: number, count: number, side: number, length: number): number[] => [
  index * side,
  index === count - 1 ? length : (index + 1) * side,
];

/** The one pass over the pixels. The frame must be at least a cell wide and high. */
export function readCells(frame: Frame, isInverted: boolean): Cells {
  const [shorter, longer] = [frame.width, frame.height].sort((a, b) => a - b);
  const side = Math.min(Math.max(SMALLEST_SIDE, Math.ceil(longer / MOST_CELLS_A_SIDE)), shorter);
  const [width, height] = [Math.floor(frame.width / side), Math.floor(frame.height / side)];
  const [mean, least, most] = [0, 1, 2].map(() => new Float64Array(width * height));
  const [atLeast, atMost, grain, jump, strokeJump] = [0, 1, 2, 3, 4].map(
    () => new Float32Array(width * height),
  );
  const cells = {
    width,
    height,
    side,
    mean,
    least,
    most,
    atLeast,
    atMost,
    grain,
    jump,
    strokeJump,
  };
  const shown = isInverted ? { ...frame, slope: -frame.slope, intercept: -frame.intercept } : frame;
  const buffer = new Float64Array((2 * side + 2) * frame.width);
  for (let y = 0; y < height; y++) {
    const [top, bottom] = extentOf(y, height, side, frame.height);
    const band = buffer.subarray(0, (bottom - top + 2) * frame.width);
    for (let row = top - 1, start = 0; row <= bottom; row++, start += frame.width) {
      const first = Math.min(Math.max(row, 0), frame.height - 1) * frame.width;
      readValues(shown, first, band.subarray(start, start + frame.width));
    }
    for (let x = 0; x < width; x++) {
      measure(cells, y * width + x, band, frame.width, extentOf(x, width, side, frame.width));
    }
  }
  return cells;
}
