import { detailOf, findAir, judgeAir, standsApart } from './air.ts';
import { areaOf, areaWhere, grow, outside, piecesOf, rimOf, sizeOf, type Area } from './areas.ts';
import type { Cells } from './cells.ts';
import { findCollimated } from './collimator.ts';

/** A blank area at the border that is smaller than this share of the image is a mere blemish. */
const LEAST_PADDING = 0.002;

/** What surrounds the body: padding, the collimator's shadow and air. Empty for a crop. */
export function findBackground(cells: Cells, blank: Area): { area: Area; doubts: string[] } {
  const detail = detailOf(cells);
  // Many images have a line or two of another value around their padding.
  const rim = grow(cells, rimOf(cells), 2);
  const isPadding = (piece: number[]): boolean =>
    piece.length >= LEAST_PADDING * blank.length && piece.some((cell) => rim[cell]);
  const padding = areaOf(cells, piecesOf(cells, blank).filter(isPadding));
  const frame = findCollimated(cells, blank, detail).map((isShaded, i) => isShaded | padding[i]);
  const field = outside(frame).map((isExposed, i) => isExposed & (1 - blank[i]));
  const framed = (air: Area): Area => areaWhere(cells, (i) => frame[i] || air[i]);

  const dark = findAir(cells, field, detail, 1);
  const verdict = judgeAir(dark, frame.includes(1));
  if (verdict === 'air') return { area: framed(dark.area), doubts: [] };
  const bright = findAir(cells, field, detail, -1);
  if (standsApart(bright) && sizeOf(bright.area) > 0.1 * sizeOf(field)) {
    const doubt = 'a bright area was taken for background, as in an inverted image';
    return { area: framed(bright.area), doubts: [doubt] };
  }
  const doubts = verdict === 'unsure' ? ['a dark area at the edge was kept, but may be air'] : [];
  return { area: frame, doubts };
}
