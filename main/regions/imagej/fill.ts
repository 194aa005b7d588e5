import { HurstError } from '#shared/errors.ts';
import type { Size } from '#shared/raster/frame.ts';
import { maskFromRows } from '#shared/regions/mask.ts';
import type { Box, Shape } from '#shared/regions/shape.ts';
import { appendSpan, countPixels, intersectRows, rasterise } from '#shared/regions/spans.ts';
import type { Spend } from './allowance.ts';
import type { Point } from './curves.ts';
import type { Outline } from './decode-outline.ts';

/** Stretches of image columns, as in `Spans`, by row. They may lie beyond the image. */
type Rows = Map<number, number[]>;

/** ImageJ gives a centre that lies on an edge to the left and upper side. `rasterise` does not. */
const TIE = 1e-8;
/** Above this, a polygon has too many handles to be adjusted by hand. */
const MOST_HANDLES = 100;

function fillRings(rings: Point[][], spend: Spend): Rows {
  for (const ring of rings) {
    const heights = ring.map(([, y]) => Math.round(y));
    heights.forEach((y, i) => spend(Math.abs(y - heights[(i + 1) % ring.length])));
  }
  const crossings: Rows = new Map();
  for (const ring of rings) {
    ring.forEach((from, i) => {
      const [[x0, y0], [x1, y1]] = [from, ring[(i + 1) % ring.length]].sort((a, b) => a[1] - b[1]);
      for (let y = Math.round(y0) + 0; y < Math.round(y1); y++) {
        const x = Math.round(x0 + ((y + 0.5 - y0) * (x1 - x0)) / (y1 - y0) + TIE) + 0;
        if (!crossings.get(y)?.push(x)) crossings.set(y, [x]);
      }
    });
  }
  for (const [y, columns] of crossings) {
    columns.sort((a, b) => a - b);
    const row: number[] = [];
    for (let i = 0; i < columns.length; i += 2) appendSpan(row, columns[i], columns[i + 1]);
    crossings.set(y, row);
  }
  return crossings;
}

/** On these two shapes, ImageJ and `rasterise` agree. */
function fillBox(kind: 'rectangle' | 'ellipse', box: Box, spend: Spend): Rows {
  spend(2 * box.height);
  const { box: tight, rows } = rasterise({ kind, ...box, x: 0, y: 0 }, box);
  const [left, top] = [box.x + tight.x, box.y + tight.y];
  return new Map(rows.map((row, j) => [top + j, row.map((x) => x + left)]));
}

/** A shape that the window can adjust, if there is one with the very same pixels. */
function adjustable(outline: Outline, rows: number[][], size: Size): Shape | undefined {
  if (outline.kind !== 'rings' || outline.rings.length !== 1) return undefined;
  const [ring] = outline.rings;
  const isOnImage = ring.every(([x, y]) => x >= 0 && y >= 0 && x <= size.width && y <= size.height);
  if (ring.length > MOST_HANDLES || !isOnImage) return undefined;
  const candidates = [0, 1e-6].map((nudge): Shape => ({
    kind: 'polygon',
    points: ring.map(([x, y]) => [x + nudge, y]),
  }));
  return candidates.find((polygon) => {
    const { box, rows: drawn, pixels } = rasterise(polygon, size);
    const agrees = (row: number[], j: number): boolean =>
      String(row.map((x) => x + box.x)) === String(rows[box.y + j] ?? []);
    return pixels === countPixels(rows.filter(Boolean)) && drawn.every(agrees);
  });
}

function checkMostlyInside(inside: number, all: number, { width, height }: Size): void {
  if (all === 0) throw new HurstError('region-empty', 'holds no pixel');
  if (2 * inside >= all) return;
  throw new HurstError(
    'region-outside',
    `lies ${inside > 0 ? 'mostly' : 'wholly'} outside the ${width}×${height} image, so it was ` +
      'probably drawn on another',
  );
}

/** The pixels that ImageJ measures, and how many lie beyond the image. Refusals are predicates. */
export function fill(outline: Outline, size: Size, spend: Spend): { shape: Shape; cut: number } {
  if (outline.kind === 'no-area') {
    throw new HurstError('region-empty', `is ${outline.what}, which has no area to measure`);
  }
  if (outline.kind !== 'rings') {
    const { kind, box } = outline;
    const [x, y] = [Math.max(box.x, 0), Math.max(box.y, 0)];
    const width = Math.max(Math.min(box.x + box.width, size.width) - x, 0);
    const height = Math.max(Math.min(box.y + box.height, size.height) - y, 0);
    const cut = box.width * box.height - width * height;
    if (kind === 'rectangle' || cut === 0) {
      checkMostlyInside(width * height, box.width * box.height, size);
      return { shape: { kind, x, y, width, height }, cut };
    }
  }
  const filled =
    outline.kind === 'rings'
      ? fillRings(outline.rings, spend)
      : fillBox(outline.kind, outline.box, spend);
  const rows: number[][] = [];
  for (const [y, row] of filled) {
    if (y >= 0 && y < size.height) rows[y] = intersectRows(row, [0, size.width], 0);
  }
  const [inside, all] = [countPixels(rows.filter(Boolean)), countPixels([...filled.values()])];
  checkMostlyInside(inside, all, size);
  return { shape: adjustable(outline, rows, size) ?? maskFromRows(rows, size), cut: all - inside };
}
