import { sum } from '../../../numerics/regression.ts';
import { ringStep, type Rings } from '../../../spaces/rings.ts';

const WALLS = 128;
const GOLDEN_TURN = Math.PI * (3 - Math.sqrt(5));

/** A whole geodesic, across which Chentsov's field jumps. */
export interface Wall {
  measure: number;
  /** The ring nearest to where it crosses each meridian or ray. It may be one that is not there. */
  crossings: number[];
}

export const anglesOf = ({ width }: Rings): number[] =>
  Array.from({ length: width }, (_, k) => (2 * Math.PI * k) / width);

/**
 * Walls that stand for all of those over the sphere or the disc. One at a distance p from the centre
 * has tan r·cos φ = tan p and the measure cos p, or the same with tanh and cosh.
 */
export function wallsOver(rings: Rings): Wall[] {
  const { space, radii } = rings;
  const [isSphere, angles] = [space === 'sphere', anglesOf(rings)];
  return Array.from({ length: WALLS }, (_, n) => {
    const distance = ((n + 0.5) / WALLS) * (isSphere ? Math.PI / 2 : radii[radii.length - 1]);
    const crossings = angles.map((angle) => {
      const cosine = Math.cos(angle - n * GOLDEN_TURN);
      const radius = isSphere
        ? Math.atan2(Math.tan(distance), cosine)
        : Math.atanh(Math.tanh(distance) / cosine);
      return Math.round((radius - radii[0]) / ringStep(rings));
    });
    return { measure: isSphere ? Math.cos(distance) : Math.cosh(distance), crossings };
  });
}

/** The integral over the walls of a power of the mean of byRing·around along each. */
export const momentOver = (
  walls: Wall[],
  power: number,
  byRing: number[],
  around: number[],
): number =>
  sum(
    walls.map(({ measure, crossings }) => {
      const total = crossings.reduce((rest, ring, k) => rest + (byRing[ring] ?? 0) * around[k], 0);
      return measure * (total / around.length) ** power;
    }),
  );
