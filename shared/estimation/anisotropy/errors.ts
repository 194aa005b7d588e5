import { dot, sum } from '../../numerics/regression.ts';
import type { Size } from '../../raster/frame.ts';
import { student975, type Blocks, type Tally } from '../variations/blocks.ts';
import type { Line } from '../variations/lines.ts';
import type { Reading } from '../variations/probes.ts';
import { fillOf, swellsOf, wavesOver } from '../variations/waves.ts';

export type TalliedLine = Line<Reading & { tally: Tally }>;

const MOST_WAVES = 63;
/** A degree of freedom needs this many squares of the filter's length. Shorter waves read low. */
const AREA = 12;
/** Below this, intervals widen faster than their coverage gains. */
const FREEDOM = 4.5;
/**
 * Even the longest waves read low once the filter is a good part of the region. On exact fields,
 * isotropic or not, the standard error is short by about this much of that part.
 */
const SHORTFALL = 0.3;

/** The length of a direction's longest filter, and the share of the box in which it fits. */
function extentOf({ points }: TalliedLine): { length: number; fill: number } {
  const { taps, dx, dy, tally } = points[points.length - 1];
  return { length: (taps.length - 1) * Math.hypot(dx, dy), fill: fillOf(tally) };
}

/** Whether a direction's positions lie far enough apart to tell its error. */
export function isSpread({ width, height }: Size, line: TalliedLine): boolean {
  const { length, fill } = extentOf(line);
  return fill * MOST_WAVES >= FREEDOM && fill * width * height >= 2 * length ** 2;
}

/** Half the 95% interval of a weighted sum of the lines' log-variations. It assumes no model. */
export function reachOn(
  box: Size,
  cells: Blocks,
  lines: TalliedLine[],
): (weights: number[]) => number {
  const waves = wavesOver(box, cells, MOST_WAVES);
  const area = box.width * box.height;
  const readings = lines.flatMap((line) => {
    const { length, fill } = extentOf(line);
    const count = Math.round(Math.max(FREEDOM / fill, area / (AREA * length ** 2)));
    const factor = 1 / (1 - (SHORTFALL * length) / Math.sqrt(area));
    return line.points.map(({ tally, variation }) => ({
      fill,
      swells: swellsOf(tally, waves.slice(0, count), factor / variation),
    }));
  });
  return (weights) => {
    const used = readings.flatMap((one, n) => (weights[n] ? [{ ...one, weight: weights[n] }] : []));
    const count = Math.min(...used.map(({ swells }) => swells.length));
    const sizes = Array.from({ length: count }, (_, wave) =>
      sum(used.map(({ swells, weight }) => weight * swells[wave])),
    );
    const freedom = count * Math.min(...used.map(({ fill }) => fill));
    return student975(freedom) * Math.sqrt(dot(sizes, sizes) / count);
  };
}
