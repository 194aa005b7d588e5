import type { Direction } from '../variations/probes.ts';

/** Longer steps add little: they measure ever larger scales, and ever less precisely. */
const LONGEST_STEP = 4;

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

function latticeDirections(): Direction[] {
  const directions: Direction[] = [{ angle: 0, dx: 1, dy: 0 }];
  for (let dy = 1; dy <= LONGEST_STEP; dy++) {
    for (let right = -LONGEST_STEP; right <= LONGEST_STEP; right++) {
      // Probes run down the rows, so a step up and to the right is taken backwards.
      const angle = Math.round((1800 * Math.atan2(dy, right)) / Math.PI) / 10;
      if (divisor(Math.abs(right), dy) === 1) directions.push({ angle, dx: 0 - right, dy });
    }
  }
  return directions.sort((a, b) => a.angle - b.angle);
}

/** The directions in which pixels line up, by rising angle, which is rounded to a tenth. */
export const LATTICE = latticeDirections();

/** The lattice direction within a degree of an angle, or of its opposite. */
export function latticeDirectionAt(degrees: number): Direction | undefined {
  return LATTICE.find(({ angle }) => {
    const gap = Math.abs(degrees - angle) % 180;
    return Math.min(gap, 180 - gap) <= 1;
  });
}
