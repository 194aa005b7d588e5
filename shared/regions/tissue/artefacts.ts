import {
  areaOf,
  areaWhere,
  grow,
  piecesOf,
  quantilesOf,
  shrink,
  sizeOf,
  type Area,
} from './areas.ts';
import type { Cells } from './cells.ts';

/** A cell is saturated if this share of its pixels are at an end of the range. */
const SATURATED = 0.25;
/** A drawn edge is this many times the usual step between pixels, and this share of the range. */
const STROKE = { grains: 8, range: 0.08 };
/** Smoothing and lossy compression leave no equal pixels, so the edge alone has to tell. */
const SOFT_STROKE = { grains: 14, range: 0.3 };
/** A calcification or a grain of dust is as sharp, but lies within this many cells. */
const SPECK_CELLS = 4;

/** Clipping piles values up at the end of the range, where a natural peak thins out. */
function clipped(cells: Cells, ends: Float64Array, shares: Float32Array, way: number): Area {
  let [end, other] = [-Infinity, Infinity];
  for (let i = 0; i < ends.length; i++) {
    if (!Number.isFinite(cells.mean[i])) continue;
    end = Math.max(end, way * ends[i]);
    other = Math.min(other, way * ends[i]);
  }
  const at = areaWhere(cells, (i) => way * ends[i] === end);
  const near = areaWhere(cells, (i) => way * ends[i] > end - 0.01 * (end - other));
  const isPiled = 2 * sizeOf(at) > sizeOf(near);
  return areaWhere(cells, (i) => isPiled && at[i] && shares[i] >= SATURATED);
}

/** Padding, saturation and missing values: whatever has no texture to measure. */
export function findBlanks(cells: Cells): Area {
  const { least, most, mean } = cells;
  const constant = areaWhere(cells, (i) => least[i] === most[i]);
  // A smooth image of few levels has constant cells here and there.
  const flat = grow(cells, shrink(cells, constant, 2), 3);
  const black = clipped(cells, least, cells.atLeast, -1);
  const white = clipped(cells, most, cells.atMost, 1);
  return areaWhere(cells, (i) => flat[i] || black[i] || white[i] || !Number.isFinite(mean[i]));
}

/** Edges within `body` that are sharper than any X-ray image can be: text, rulers and arrows. */
export function findStrokes(cells: Cells, body: Area, isProjection: boolean): Area {
  const grain = quantilesOf(cells.grain, body)(0.75);
  const level = quantilesOf(cells.mean, body);
  const range = level(0.99) - level(0.01);
  const [sharp, soft] = [STROKE, SOFT_STROKE].map((least) =>
    Math.max(least.grains * grain, least.range * range),
  );
  const isStroke = (i: number): boolean => body[i] > 0 && cells.strokeJump[i] > sharp;
  const steep = areaWhere(
    cells,
    (i) => isStroke(i) || (isProjection && body[i] && cells.jump[i] > soft),
  );
  const marks = piecesOf(cells, grow(cells, steep, 2)).map((piece) =>
    piece.filter((i) => steep[i]),
  );
  return areaOf(
    cells,
    marks.filter((mark) => mark.length > SPECK_CELLS || mark.some(isStroke)),
  );
}
