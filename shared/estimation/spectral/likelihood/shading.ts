import { sum } from '../../../numerics/regression.ts';
import { normalOfChiSquare } from '../goodness.ts';
import type { Innovation, Innovations } from '../model/innovations.ts';

/**
 * The degrees that the shading's polynomial may have. Below `least`, the test would see quadratic
 * trends, which must change nothing.
 */
export const DEGREES = { least: 4, most: 12 };

/**
 * The normal law's 90% and 99.9% points. A false alarm costs only a few terms, and a miss raises H.
 * But shading that is not `plain` is gone one degree later, and a longer run of mild alarms is the
 * field's own.
 */
const ALARM = { mild: 1.28, plain: 3.09 };

export interface Unshaded {
  degree: number;
  /** Those of a higher degree. */
  terms: Innovation[];
}

/**
 * The terms that shading leaves alone. Those of a smooth function fall much faster with their degree
 * than the field's do. So shading has ended once two degrees in a row, an even and an odd, hold no
 * more than the field's power. These two are left out as well, so that no term is kept for being
 * small. `innovationsFor` gives terms whose waves are polynomials up to a degree.
 */
export function termsAboveShading(
  innovationsFor: (degree: number) => Innovations,
  blocks: number,
  most: number,
): Unshaded {
  let wasMild = false;
  for (let degree = DEGREES.least; ; degree++) {
    const innovations = innovationsFor(degree);
    const last = innovations(degree - 1, degree);
    const excess = normalOfChiSquare(sum(last.map(({ squares }) => squares)), last.length * blocks);
    const hasEnded = excess < (wasMild ? ALARM.plain : ALARM.mild);
    if (hasEnded || degree >= most) return { degree, terms: innovations(degree + 1) };
    wasMild = excess < ALARM.plain;
  }
}
