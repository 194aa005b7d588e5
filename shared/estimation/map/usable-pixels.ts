import { readValues, type Frame, type Size } from '../../raster/frame.ts';
import type { Box } from '../../regions/shape.ts';
import type { Spans } from '../../regions/spans.ts';

/** Smaller constant patches turn up by chance in smooth texture of few grey levels. */
const FLAT_SIDE = 9;
const FLAT_LENGTH = 17;

/** The pixels of a region that a window may hold: finite, and no part of constant background. */
export class UsablePixels {
  readonly box: Box;
  /** How many of the region's pixels are NaN or infinite. */
  readonly missing: number = 0;
  /** Whether the region holds constant background. */
  readonly hasBackground: boolean = false;
  private readonly frame: Frame;
  /** 1 for each usable pixel of the box. */
  private readonly flags: Uint8Array;

  constructor(frame: Frame, { box, rows }: Spans, window: Size) {
    // H ignores the scale and the offset, and applying them would only add rounding errors.
    this.frame = { ...frame, slope: Math.sign(frame.slope), intercept: 0 };
    this.box = box;
    this.flags = new Uint8Array(box.width * box.height);
    const side = window.width > 1 && window.height > 1 ? FLAT_SIDE : FLAT_LENGTH;
    const block = { width: Math.min(side, window.width), height: Math.min(side, window.height) };
    let row = new Float64Array(box.width);
    let above = new Float64Array(box.width);
    const depths = new Int32Array(box.width);
    for (const [y, spans] of rows.entries()) {
      const start = y * box.width;
      for (let i = 0; i < spans.length; i += 2) {
        this.flags.fill(1, start + spans[i], start + spans[i + 1]);
      }
      this.read(y, row);
      this.missing += this.dropMissing(y, row);
      if (this.dropConstant(y, row, above, depths, block)) this.hasBackground = true;
      [row, above] = [above, row];
    }
  }

  /** Row `y` of the box, with NaN for each pixel that is not usable. */
  read(y: number, row: Float64Array): void {
    const { frame, box, flags } = this;
    readValues(frame, (box.y + y) * frame.width + box.x, row);
    for (let x = 0, n = y * box.width; x < row.length; x++, n++) if (flags[n] === 0) row[x] = NaN;
  }

  private dropMissing(y: number, row: Float64Array): number {
    const { flags } = this;
    let dropped = 0;
    for (let x = 0, n = y * row.length; x < row.length; x++, n++) {
      if (Number.isFinite(row[x])) continue;
      dropped += flags[n];
      flags[n] = 0;
      row[x] = NaN;
    }
    return dropped;
  }

  /**
   * Drops the constant blocks that end on row `y`, and says if there were any. `depths` counts, for
   * each column, the equal pixels from this row upwards.
   */
  private dropConstant(
    y: number,
    row: Float64Array,
    above: Float64Array,
    depths: Int32Array,
    { width, height }: Size,
  ): boolean {
    for (let x = 0; x < row.length; x++) depths[x] = row[x] === above[x] ? depths[x] + 1 : 1;
    let found = false;
    for (let start = 0, end = 1; start < row.length; start = end++) {
      if (depths[start] < height) continue;
      while (end < row.length && depths[end] >= height && row[end] === row[start]) end++;
      if (end - start < width) continue;
      found = true;
      for (let j = y - height + 1; j <= y; j++) {
        this.flags.fill(0, j * row.length + start, j * row.length + end);
      }
    }
    return found;
  }
}
