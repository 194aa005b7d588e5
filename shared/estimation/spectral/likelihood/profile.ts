import type { Interval } from '../../estimate.ts';
import { LIMITS, noiseAlone } from '../model/models.ts';
import { bestOf, climb, costOf, search, solveAt, type Solution } from './climb.ts';
import { criticalRise, NORMAL_975 } from './critical-rise.ts';
import type { Maximum } from './maximise.ts';

export { NORMAL_975 };

const FIRST_STEP = 0.02;
const MOST_STEPS = 12;
/** In standard errors. The last step is interpolated, which leaves far less. */
const CLOSE = 0.08;

const riseAt = ({ data, leastRise = 0 }: Maximum, solution: Solution): number =>
  Math.max(criticalRise(data, solution), leastRise);

/**
 * The H, to one side of a peak, at which the profile deviance has risen by the critical amount, of
 * which the peak has `spent` some. The rise's square root is nearly linear in H, so secants find it
 * in two or three steps. Past a limit it is 0 or 1.
 */
function endOf(maximum: Maximum, peak: Solution, spent: number, side: number): number {
  const { data } = maximum;
  const { model } = peak;
  const others = model.free.filter((name) => name !== 'hurst');
  const room = Math.abs(LIMITS.hurst[side < 0 ? 0 : 1] - peak.form.hurst);
  /** `share` is the root of the rise, over that of the rise that would reject. */
  let inner = { offset: 0, share: 0, solution: peak };
  let outer: typeof inner | undefined;
  let offset = Math.min(FIRST_STEP, room);
  for (let step = 0; step < MOST_STEPS; step++) {
    const form = { ...inner.solution.form, hurst: peak.form.hurst + side * offset };
    const solution = climb(data, solveAt(data, model, form, inner.solution.means), others);
    const wanted = Math.sqrt(Math.max(riseAt(maximum, solution) - spent, CLOSE ** 2));
    const share = Math.sqrt(Math.max(solution.deviance - peak.deviance, 0)) / wanted;
    if (share < 1 && offset >= room) return side < 0 ? 0 : 1;
    if (share < 1) inner = { offset, share, solution };
    else outer = { offset, share, solution };
    const next = outer
      ? inner.offset +
        ((outer.offset - inner.offset) * (1 - inner.share)) / (outer.share - inner.share)
      : offset * Math.min(1.02 / share, 4);
    offset = Math.min(next, room);
    if (wanted * Math.abs(share - 1) < CLOSE && (outer || step > 1)) break;
  }
  return peak.form.hurst + side * offset;
}

/** Every H that the likelihood-ratio test accepts at 5%, under any of the models. */
export function profileInterval(maximum: Maximum): Interval {
  const { solutions, best } = maximum;
  const ends = solutions.flatMap((peak) => {
    const spent = costOf(peak) - costOf(best);
    const isAccepted = peak === best || spent < Math.min(riseAt(maximum, peak), NORMAL_975 ** 2);
    return isAccepted ? [-1, 1].map((side) => endOf(maximum, peak, spent, side)) : [];
  });
  return [Math.min(...ends), Math.max(...ends)];
}

/** How much lower the deviance is with the field than with the noise alone. */
export function evidenceOfField({ data, solutions, best }: Maximum): number {
  if (best.amplitudes.length === 1) return Infinity;
  const without = solutions.map(({ model }) => search(data, noiseAlone(model), best.means));
  return costOf(bestOf(without)) - costOf(best);
}
