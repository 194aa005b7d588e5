// Paints on the processor, as the relief does: WebGL is missing on many remote desktops.
import type { Size } from '#shared/raster/frame.ts';
import type { Levels } from '../../viewer/levels.ts';
import type { Point } from '../../viewer/view.ts';

export interface Paints {
  values: Float32Array;
  levels: Levels;
  table: Uint32Array;
}

/** The points along a line: its two ends, and `inner` more between them, numbered from `first`. */
export interface Chain {
  from: number;
  to: number;
  first: number;
  inner: number;
}

export const alone = (point: number): Chain => ({ from: point, to: point, first: 0, inner: 0 });

/** A pale edge, without which the dark end of a colour map is lost in the backdrop. */
const CASING = { colour: new Uint32Array(Uint8Array.of(122, 133, 148, 255).buffer)[0], width: 0.7 };

/** Pixels, each of which knows the point that it shows. Places are in screen pixels. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
  readonly values: Float32Array;
  readonly pixels: Uint32Array<ArrayBuffer>;
  /** −1 where there is no point. */
  readonly owners: Int32Array;
  private readonly table: Uint32Array;
  private readonly low: number;
  private readonly gain: number;
  private casing = false;

  constructor(screen: Size, ratio: number, { values, levels, table }: Paints) {
    this.width = Math.ceil(screen.width * ratio);
    this.height = Math.ceil(screen.height * ratio);
    this.ratio = ratio;
    this.values = values;
    this.pixels = new Uint32Array(this.width * this.height);
    this.owners = new Int32Array(this.pixels.length).fill(-1);
    this.table = table;
    this.low = levels.low;
    this.gain = 255 / (levels.high - levels.low);
  }

  colourOf(value: number): number {
    if (Number.isNaN(value)) return CASING.colour;
    const shade = (value - this.low) * this.gain + 0.5;
    return this.table[shade <= 0 ? 0 : shade >= 255 ? 255 : shade | 0];
  }

  /** Draws the edges of some marks of this radius first, unless they are too fine for edges. */
  cased(radius: number, draw: () => void): void {
    this.casing = true;
    if (radius > 1) draw();
    this.casing = false;
    draw();
  }

  dot(x: number, y: number, radius: number, point: number): void {
    const { width, height, ratio, pixels, owners, casing } = this;
    const colour = casing ? CASING.colour : this.colourOf(this.values[point]);
    const r = Math.max(0.71, ratio * (casing ? radius + CASING.width : radius));
    const cx = x * ratio - 0.5;
    const cy = y * ratio - 0.5;
    const bottom = Math.min(height - 1, cy + r);
    for (let row = Math.max(0, Math.ceil(cy - r)); row <= bottom; row++) {
      const reach = Math.sqrt(r * r - (row - cy) * (row - cy));
      const end = row * width + Math.min(width - 1, cx + reach);
      for (let n = row * width + Math.max(0, Math.ceil(cx - reach)); n <= end; n++) {
        pixels[n] = colour;
        owners[n] = point;
      }
    }
  }

  /** Each part has the colour of the chain's nearest point. What is off the sheet costs nothing. */
  line(ax: number, ay: number, bx: number, by: number, radius: number, chain: Chain): void {
    const dx = bx - ax || 1e-9;
    const dy = by - ay || 1e-9;
    const left = (-radius - ax) / dx;
    const right = (this.width / this.ratio + radius - ax) / dx;
    const top = (-radius - ay) / dy;
    const bottom = (this.height / this.ratio + radius - ay) / dy;
    const start = Math.max(0, Math.min(left, right), Math.min(top, bottom));
    const end = Math.min(1, Math.max(left, right), Math.max(top, bottom));
    if (!(start <= end)) return;
    const length = (end - start) * Math.sqrt(dx * dx + dy * dy);
    const steps = Math.ceil(length * this.ratio);
    const { from, to, first, inner } = chain;
    for (let step = 0; step < steps; step++) {
      const share = start + ((end - start) * (step + 0.5)) / steps;
      const k = Math.round(share * (inner + 1));
      const point = k === 0 ? from : k > inner ? to : first + k - 1;
      this.dot(ax + share * dx, ay + share * dy, radius, point);
    }
  }

  /** The point shown nearest to a place, within `reach` of it, or else −1. */
  pointNear([x, y]: Point, reach: number): number {
    const { width, height, ratio, owners } = this;
    const [cx, cy, r] = [x, y, reach].map((length) => Math.floor(length * ratio));
    let [best, least] = [-1, r * r + 1];
    for (let row = Math.max(0, cy - r); row <= Math.min(height - 1, cy + r); row++) {
      for (let column = Math.max(0, cx - r); column <= Math.min(width - 1, cx + r); column++) {
        const [owner, square] = [
          owners[row * width + column],
          (row - cy) ** 2 + (column - cx) ** 2,
        ];
        if (owner >= 0 && square < least) [best, least] = [owner, square];
      }
    }
    return best;
  }
}
