import type { Size } from '../../raster/frame.ts';
import { slideAlong, SlideDown } from './sliding-sums.ts';

/**
 * For every window along a row: the sum of the squared second differences at one lag, across and
 * down, over the pixels at which both lie inside the window.
 */
export class WindowVariations {
  /** By the window's left column, for the windows that end on the row last added. */
  readonly sums: Float64Array;
  /** How many pixels each sum runs over. */
  readonly positions: number;
  /** The lag along each axis: 0 along the one that a signal lacks, where the difference vanishes. */
  private readonly across: number;
  private readonly down: number;
  private readonly span: number;
  private readonly squares: Float64Array;
  private readonly columns: SlideDown;

  constructor(width: number, window: Size, lag: number) {
    this.across = window.width > 1 ? lag : 0;
    this.down = window.height > 1 ? lag : 0;
    this.span = window.width - 2 * this.across;
    const rows = window.height - 2 * this.down;
    this.positions = this.span * rows;
    this.sums = new Float64Array(width - window.width + 1);
    this.squares = new Float64Array(width - 2 * this.across);
    this.columns = new SlideDown(this.sums.length, rows);
  }

  /** Takes in row `y`. `rowAt` must still hold the two lags of rows above it. */
  add(y: number, rowAt: (y: number) => Float64Array): void {
    const { across, down, squares, columns } = this;
    if (y < 2 * down) return;
    const above = rowAt(y - 2 * down);
    const middle = rowAt(y - down);
    const below = rowAt(y);
    for (let i = 0, x = across; i < squares.length; i++, x++) {
      const twice = 2 * middle[x];
      const horizontal = middle[i] - twice + middle[x + across];
      const vertical = above[x] - twice + below[x];
      squares[i] = horizontal * horizontal + vertical * vertical;
    }
    slideAlong(squares, this.span, columns.next);
    columns.advance(this.sums);
  }
}
