import { ringStep } from '../../../spaces/rings.ts';
import type { RingGrid } from '../geodesics/find-grid.ts';

/** Half of the pairs do so by chance, and 86% on a fractional Brownian field with H = 0.49. */
const MIRRORED = 0.9;

/**
 * Whether second differences on a whole sphere change sign at the opposite point. A wall parts every
 * point from its opposite, so they do on Chentsov's field, and on Lévy's, which has H = ½.
 */
export function isOdd({ rings, values }: RingGrid): boolean {
  const { space, width, radii } = rings;
  const last = radii.length - 1;
  if (space !== 'sphere' || width % 2 === 1) return false;
  if (Math.abs(radii[0] + radii[last] - Math.PI) > ringStep(rings) / 10) return false;
  const bend = (ring: number, k: number): number => {
    const n = ring * width + (k % width);
    return values[n - width] - 2 * values[n] + values[n + width];
  };
  let opposed = 0;
  for (let ring = 1; ring < last; ring++) {
    for (let k = 0; k < width / 2; k++) {
      opposed += Number(Math.sign(bend(ring, k)) * bend(last - ring, k + width / 2) < 0);
    }
  }
  return opposed > (MIRRORED * (last - 1) * width) / 2;
}
