import { CLEAR_PEAK, detailOf, findAir, judgeAir, standsApart } from './air.ts';
import { areaOf, areaWhere, grow, piecesOf, rimOf, sizeOf, type Area } from './areas.ts';
import type { Cells } from './cells.ts';
import { findCollimated } from './collimator.ts';

/** A blank area at the border that is smaller than this share of the image is a mere blemish. */
const LEAST_PADDING = 0.002;

/**
 * The shadow of a round collimator, or the air of an inverted image. The body of a raw image can be
 * as bright and calm, but does not hold the corners.
 */
function findSurround(
  cells: Cells,
  field: Area,
  detail: Float64Array,
  corners: number,
): Area | null {
  const bright = findAir(cells, field, detail, -1);
  const { area } = bright;
  const held = [0, cells.width - 1, area.length - cells.width, area.length - 1].filter(
    (corner) => area[corner],
  );
  const isLarge = held.length >= corners && sizeOf(area) > 0.1 * sizeOf(field);
  return isLarge && standsApart(bright) && bright.calm < 0.5 ? area : null;
}

/** What surrounds the body: padding, the collimator's shadow and air. Empty for a crop. */
export function findBackground(
  cells: Cells,
  blank: Area,
  mayBeInverted: boolean,
): { area: Area; doubts: string[] } {
  const detail = detailOf(cells);
  // Many images have a line or two of another value around their padding.
  const rim = grow(cells, rimOf(cells), 2);
  const isPadding = (piece: number[]): boolean =>
    piece.length >= LEAST_PADDING * blank.length && piece.some((cell) => rim[cell]);
  const padding = areaOf(cells, piecesOf(cells, blank).filter(isPadding));
  const shaded = findCollimated(cells, blank, detail);
  const exposed = areaWhere(cells, (i) => !shaded[i] && !blank[i]);
  const surround = findSurround(cells, exposed, detail, mayBeInverted ? 2 : 3);
  const field = areaWhere(cells, (i) => exposed[i] && !surround?.[i]);

  const dark = findAir(cells, field, detail, 1);
  const isFramed = padding.includes(1) || shaded.includes(1);
  const verdict = judgeAir(dark, isFramed);
  const air = verdict === 'air' ? dark.area : null;
  const doubts = surround ? ['a bright area was taken for background'] : [];
  if (verdict === 'unsure') doubts.push('a dark area at the edge was kept, but may be air');
  if (air && !isFramed && dark.peak < CLEAR_PEAK) {
    doubts.push('a dark area at the edge was left out, but may be tissue');
  }
  // In a crop, the edge of a bone or of the diaphragm can look just the same.
  const isConfirmed = padding.includes(1) || (air && dark.peak > CLEAR_PEAK);
  if (sizeOf(shaded) > 0.05 * shaded.length && !isConfirmed) {
    doubts.push("a bright band was taken for a collimator's shadow");
  }
  const area = areaWhere(cells, (i) => padding[i] || shaded[i] || surround?.[i] || air?.[i]);
  return { area, doubts };
}
