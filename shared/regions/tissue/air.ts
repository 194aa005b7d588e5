import { areaWhere, grow, outside, quantilesOf, rimOf, sizeOf, touching } from './areas.ts';
import type { Area } from './areas.ts';
import type { Cells } from './cells.ts';

const BINS = 40;
/** Air takes at least and at most this many of the lowest bins. */
const FEWEST_BINS = 3;
const AIR_BINS = 14;

/** A lung or a patch of fat seldom peaks higher. */
export const CLEAR_PEAK = 6;

/** How far a cell is from the mean of four that lie `reach` away. A slope has no detail. */
export function detailOf({ width, height, mean }: Cells, reach = 2): Float64Array {
  const detail = new Float64Array(mean.length).fill(NaN);
  for (let y = reach; y < height - reach; y++) {
    for (let i = y * width + reach; i < (y + 1) * width - reach; i++) {
      const down = reach * width;
      const around = mean[i - reach] + mean[i + reach] + mean[i - down] + mean[i + down];
      detail[i] = Math.abs(mean[i] - around / 4);
    }
  }
  return detail;
}

/** What speaks for an area's being air, and not a dark part of the texture. */
export interface Air {
  area: Area;
  /** How many times higher its histogram peaks than the valley that parts it from the tissue. */
  peak: number;
  /** Its detail, and its distance in value from the tissue, both in units of the tissue's detail. */
  calm: number;
  contrast: number;
}

/** The first valley after the peak. `floor` keeps a handful of cells from counting as a peak. */
function valleyOf(counts: number[], floor: number): { valley: number; peak: number } {
  let [highest, peak, valley] = [0, 0, 0];
  for (const [bin, count] of counts.entries()) {
    highest = Math.max(highest, count);
    const fall = highest / (count + floor);
    if (fall > 1.3 * peak) [peak, valley] = [fall, bin];
    else if (peak > 2 && fall < peak / 1.3) break;
  }
  return { valley, peak };
}

/** The lowest values that reach the edge of `field`, or with `way` −1 the highest. */
export function findAir(cells: Cells, field: Area, detail: Float64Array, way: 1 | -1): Air {
  const values = cells.mean.map((value) => way * value);
  const level = quantilesOf(values, field);
  const [low, bin] = [level(0.002), (level(0.98) - level(0.002)) / BINS];
  const rim = rimOf(cells);
  const edge = grow(cells, outside(field), 1).map((isNear, i) => isNear | rim[i]);
  const below = (bins: number): Area => {
    const dark = areaWhere(cells, (i) => field[i] && values[i] < low + bins * bin);
    return touching(cells, dark, edge);
  };
  const counts = new Array<number>(AIR_BINS).fill(0);
  below(AIR_BINS).forEach((isIn, i) => {
    if (isIn) counts[Math.min(Math.max(Math.floor((values[i] - low) / bin), 0), AIR_BINS - 1)]++;
  });
  const { valley, peak } = valleyOf(counts, 0.001 * sizeOf(field));
  const area = below(Math.max(valley + 1, FEWEST_BINS));
  const rest = areaWhere(cells, (i) => field[i] && !area[i]);
  const median = (of: Float64Array, within: Area): number => quantilesOf(of, within)(0.5);
  const usual = median(detail, rest);
  const contrast = (median(values, rest) - median(values, area)) / usual;
  return { area, peak, calm: median(detail, area) / usual, contrast };
}

/** A class of its own in the histogram, which no stationary texture has. */
export const standsApart = ({ peak, contrast }: Air): boolean => peak > 15 && contrast > 6;

/**
 * `isFramed` says that padding or a collimator was found, so the image is no crop and air is likely.
 * The limits are empirical: they part real radiographs from crops of them and from Brownian fields.
 */
export function judgeAir(air: Air, isFramed: boolean): 'air' | 'unsure' | 'texture' {
  const { peak, calm, contrast } = air;
  const isCalm = calm < 0.5 && peak > 2;
  if (standsApart(air) || (isCalm && contrast > (isFramed ? 8 : 40))) return 'air';
  if (contrast > 50 && (isFramed || peak > CLEAR_PEAK)) return 'air';
  return contrast > 20 && (peak > 4 || isCalm) ? 'unsure' : 'texture';
}
