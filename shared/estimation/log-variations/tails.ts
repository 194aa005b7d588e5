/** The mean square of a Gaussian is 2·e^γ times its geometric mean square. */
const GAUSSIAN = 3.5621;
/** Over n Gaussian increments that ratio varies by 1/√n to 2/√n of itself. */
const SIGNIFICANT = 4;
/** Large regions make any excess significant. */
const NOTICEABLE = 0.05;

/** Whether a `ratio` of mean square to geometric mean square is too high for `count` Gaussians. */
export const hasHeavyTails = (ratio: number, count: number): boolean =>
  ratio / GAUSSIAN > 1 + Math.max(NOTICEABLE, SIGNIFICANT / Math.sqrt(count));
