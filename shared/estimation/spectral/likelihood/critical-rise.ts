import { dot } from '../../../numerics/regression.ts';
import { normalTails } from '../../../statistics/laws.ts';
import { LIMITS } from '../model/models.ts';
import { residualsOf, scoringWeights, type Observations } from './amplitudes.ts';
import { boundedStep, normalEquations, type Quadratic } from './bounded-step.ts';
import { slopesOf, type Solution } from './climb.ts';

export const NORMAL_975 = 1.959963984540054;
const NORMAL_95 = 1.6448536269514722;
/** The normal law has under 10⁻⁴ beyond this. */
const FARTHEST = 3.8;
const HALVINGS = 8;
/** Two rises in deviance this close are the same. */
const EVEN = 0.01;
/**
 * The 95% point of ½χ²₁ + ½χ²₂, the law where a parameter that mimics H lies on its limit (Self and
 * Liang 1987). With no such ceiling, a spectrum that asks for negative noise would get its interval.
 */
const MOST_RISE = 5.14;

const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The point that leaves 5% in the two tails, if the other is cut at `far`. By Newton's method. */
function nearCut(far: number): number {
  const tails = 2 * 0.05 - normalTails(far);
  let cut = NORMAL_95;
  for (let step = 0; step < 3; step++) cut += (normalTails(cut) - tails) / 2 / normalDensity(cut);
  return cut;
}

/** The 95% point of a convex function of a standard normal variable. */
function upperPoint(valueAt: (z: number) => number): number {
  const [left, right] = [-NORMAL_975, NORMAL_975].map(valueAt);
  if (Math.abs(right - left) < EVEN) return (left + right) / 2;
  const side = Math.sign(right - left);
  let [inside, outside] = [NORMAL_975, FARTHEST];
  for (let step = 0; step < HALVINGS; step++) {
    const far = (inside + outside) / 2;
    if (valueAt(-side * far) < valueAt(side * nearCut(far))) inside = far;
    else outside = far;
  }
  return valueAt(side * nearCut(inside));
}

/** How far the deviance, which is twice the quadratic, can fall within a box. */
function fallWithin(quadratic: Quadratic, lower: number[], upper: number[]): number {
  const step = boundedStep(quadratic, lower, upper);
  const curved = quadratic.matrix.map((row) => dot(row, step));
  return 2 * dot(step, quadratic.vector) - dot(step, curved);
}

/** The law of one parameter's score, given those of all the others. */
function scoreGivenOthers(
  { matrix, vector }: Quadratic,
  tested: number,
): Record<'mean' | 'variance', number> {
  const [lower, upper] = [-Infinity, Infinity].map((bound) =>
    vector.map((_, i) => (i === tested ? 0 : bound)),
  );
  const regression = boundedStep({ matrix, vector: matrix[tested] }, lower, upper);
  return {
    mean: dot(regression, vector),
    variance: matrix[tested][tested] - dot(regression, matrix[tested]),
  };
}

const scoresAt = (data: Observations, solution: Solution): Quadratic =>
  normalEquations(
    slopesOf(solution),
    residualsOf(data, solution.means),
    scoringWeights(data, solution.means),
  );

const placeOfHurst = ({ amplitudes, model }: Solution): number =>
  amplitudes.length + model.free.indexOf('hurst');

/** The variance of the estimate of H, by Fisher's information and with no regard to limits. */
export const varianceOfHurst = (data: Observations, solution: Solution): number =>
  1 / scoreGivenOthers(scoresAt(data, solution), placeOfHurst(solution)).variance;

/**
 * The 95% point of the likelihood-ratio statistic for the parameter `tested`, given the other
 * parameters' scores. `quadratic` holds the information and the scores at the tested value, and the
 * box is the room that each parameter has from there. Given the other scores, that of the tested
 * parameter is normal, wherever the others truly lie (Moreira 2003; Ketz 2018).
 */
export function conditionalPoint(
  { matrix, vector }: Quadratic,
  lower: number[],
  upper: number[],
  tested: number,
): number {
  const held = (bounds: number[]): number[] => bounds.with(tested, 0);
  const { mean, variance } = scoreGivenOthers({ matrix, vector }, tested);
  if (!(variance > 0)) return NORMAL_975 ** 2;
  const underNull = fallWithin({ matrix, vector }, held(lower), held(upper));
  return upperPoint((z) => {
    const scores = vector.with(tested, mean + z * Math.sqrt(variance));
    return fallWithin({ matrix, vector: scores }, lower, upper) - underNull;
  });
}

/**
 * The rise in deviance at which the H of `solution`, the best fit with that H, is rejected at 5%.
 * It is χ²'s 3.84 far from every limit. Near a limit of H, of the noise or of the blur the fit cannot
 * run as far, and the χ² law does not hold: at a limit of H alone it is 2.71.
 */
export function criticalRise(data: Observations, solution: Solution): number {
  const { model, form, amplitudes } = solution;
  const room = (end: number): number[] => model.free.map((name) => LIMITS[name][end] - form[name]);
  const point = conditionalPoint(
    scoresAt(data, solution),
    [...amplitudes.map((amplitude) => -amplitude), ...room(0)],
    [...amplitudes.map(() => Infinity), ...room(1)],
    placeOfHurst(solution),
  );
  return Math.min(point, MOST_RISE);
}
