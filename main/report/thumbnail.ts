import { encode } from 'fast-png';
import { readValues, type Frame, type Size } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { boundsOf, rasterise } from '#shared/regions/spans.ts';
import { weigh } from '../jobs/shared-memory.ts';
import type { Thumbnail } from './contents.ts';

export interface ThumbnailRequest {
  frame: Frame;
  header: Pick<ImageHeader, 'photometric' | 'pixelSpacingMm'>;
  /** Each fits the frame. */
  shapes: Shape[];
  /** The longer side, in pixels. */
  side: number;
}

/** More greys than this show no better in print, and compress worse. The next entry is for masks. */
const GREYS = 48;
const PALETTE = [
  ...Array.from({ length: GREYS }, (_, i) =>
    Array<number>(3).fill(Math.round((255 * i) / (GREYS - 1))),
  ),
  [255, 194, 10],
];
const TAIL = 0.005;
/** A polygon with more corners is drawn as a mask is, which bounds its size in the page. */
const MOST_CORNERS = 100;

function shownSize({ frame, header, side }: ThumbnailRequest): Size {
  const [down, across] = header.pixelSpacingMm ?? [1, 1];
  const [width, height] = [frame.width * across, frame.height * down];
  const fit = (length: number): number =>
    Math.max(1, Math.round((side * length) / Math.max(width, height)));
  return { width: fit(width), height: fit(height) };
}

/** The pixels [from, to) that cell i of `cells` covers. There is always one. */
function reach(i: number, cells: number, pixels: number): [number, number] {
  const from = Math.floor((i * pixels) / cells);
  return [from, Math.max(from + 1, Math.floor(((i + 1) * pixels) / cells))];
}

/** The mean of the finite values under each cell, and NaN where there are none. */
function reduce(frame: Frame, { width, height }: Size): Float64Array {
  const row = new Float64Array(frame.width);
  const columns = Array.from({ length: width }, (_, i) => reach(i, width, frame.width));
  const [sums, counts] = [0, 0].map(() => new Float64Array(width * height));
  for (let j = 0; j < height; j++) {
    const [top, bottom] = reach(j, height, frame.height);
    for (let y = top; y < bottom; y++) {
      readValues(frame, y * frame.width, row);
      for (let i = 0, n = j * width; i < width; i++, n++) {
        for (let x = columns[i][0], end = columns[i][1]; x < end; x++) {
          if (!Number.isFinite(row[x])) continue;
          sums[n] += row[x];
          counts[n]++;
        }
      }
    }
  }
  return sums.map((sum, n) => sum / counts[n]);
}

/** Spans the middle 99%, without the two extremes, which are often background or a label. */
function greysOf(values: Float64Array, inverted: boolean): Uint8Array {
  const sorted = values.filter(Number.isFinite).sort();
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  const inner = sorted.filter((value) => value > min && value < max);
  const cut = Math.floor(TAIL * inner.length);
  const middle = [inner[cut], inner[inner.length - 1 - cut]];
  const [low, high] = middle[0] < middle[1] ? middle : [min, max];
  return Uint8Array.from(values, (value) => {
    if (Number.isNaN(value)) return 0;
    const share = high > low ? Math.min(Math.max((value - low) / (high - low), 0), 1) : 0.5;
    return Math.round((GREYS - 1) * (inverted ? 1 - share : share));
  });
}

/** Colours the cells that the shape touches and that have a neighbour that it does not. */
function outline(greys: Uint8Array, { width, height }: Size, shape: Shape, frame: Size): void {
  const { box, rows } = rasterise(shape, frame);
  const inside = new Uint8Array(width * height);
  rows.forEach((row, y) => {
    const j = Math.floor(((box.y + y) * height) / frame.height);
    for (let k = 0; k < row.length; k += 2) {
      const [from, to] = [row[k], row[k + 1]].map((x) => ((box.x + x) * width) / frame.width);
      inside.fill(1, j * width + Math.floor(from), j * width + Math.ceil(to));
    }
  });
  inside.forEach((within, n) => {
    const atSide = n % width === 0 || n % width === width - 1;
    const enclosed = !atSide && [-1, 1, -width, width].every((step) => inside[n + step]);
    if (within && !enclosed) greys[n] = GREYS;
  });
}

export function thumbnail(request: ThumbnailRequest): Thumbnail {
  const frame = weigh(request.frame);
  const shown = shownSize(request);
  const size = {
    width: Math.min(shown.width, frame.width),
    height: Math.min(shown.height, frame.height),
  };
  const greys = greysOf(reduce(frame, size), request.header.photometric === 'MONOCHROME1');
  const marks = request.shapes.map((shape) => {
    const { x, y } = boundsOf(shape);
    const isIntricate = shape.kind === 'polygon' && shape.points.length > MOST_CORNERS;
    if (shape.kind !== 'mask' && !isIntricate) return { shape, x, y };
    outline(greys, size, shape, frame);
    return { shape: null, x, y };
  });
  const png = encode({ ...size, data: greys, depth: 8, channels: 1, palette: PALETTE });
  return { png: Buffer.from(png).toString('base64'), shown, marks };
}
