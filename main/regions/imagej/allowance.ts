import { HurstError } from '#shared/errors.ts';

/** Takes from what a file may ask for, in vertices and in crossings of an outline with a row. */
export type Spend = (points: number) => void;

/** Enough for a region of a whole radiograph on each of 500 slices. */
const MOST_POINTS = 5_000_000;

/** A few bytes can describe an outline that would take hours to fill. */
export function newAllowance(): Spend {
  let left = MOST_POINTS;
  return (points) => {
    if ((left -= points) >= 0) return;
    throw new HurstError(
      'too-large',
      'Its outlines are too long to fill. Save fewer regions to a file, or use a mask.',
    );
  };
}
