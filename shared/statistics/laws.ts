// @ts-expect-error jStat has no types, so the little that is used of it is declared below.
import library from 'jstat';

const jStat: {
  /** The regularised incomplete beta function. */
  ibeta(x: number, a: number, b: number): number;
  erfc(x: number): number;
  studentt: { inv(probability: number, freedom: number): number };
} = library;

/** P(|T| ≥ |t|) under Student's law, for any positive degrees of freedom. */
export const studentTails = (t: number, freedom: number): number =>
  jStat.ibeta(freedom / (freedom + t * t), freedom / 2, 0.5);

/** How many standard errors a 95% interval reaches. */
export const studentReach = (freedom: number): number => jStat.studentt.inv(0.975, freedom);

/** P(|Z| ≥ |z|) under the normal law. */
export function normalTails(z: number): number {
  const x = Math.abs(z);
  if (x < 4) return jStat.erfc(x / Math.SQRT2);
  // jStat takes erfc as 1 − erf, which loses a far tail. Laplace's continued fraction keeps it.
  let fraction = x;
  for (let k = 30; k > 0; k--) fraction = x + k / fraction;
  return (Math.sqrt(2 / Math.PI) * Math.exp(-(x * x) / 2)) / fraction;
}
