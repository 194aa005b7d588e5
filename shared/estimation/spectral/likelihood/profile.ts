import type { Interval } from '../../estimate.ts';
import { LIMITS, noiseAlone } from '../model/models.ts';
import type { Observations } from './amplitudes.ts';
import { bestOf, climb, costOf, search, solveAt, type Solution } from './climb.ts';
import type { Maximum } from './maximise.ts';

export const NORMAL_975 = 1.959963984540054;
const FIRST_STEP = 0.02;
const MOST_STEPS = 12;
/** In standard errors. The last step is interpolated, which leaves far less. */
const CLOSE = 0.08;

/**
 * The H, to one side of a peak, at which the profile deviance has risen by `rise`. Its square root
 * is nearly linear in H, so secants find it in two or three steps. Past a limit it is 0 or 1.
 */
function endOf(data: Observations, peak: Solution, rise: number, side: number): number {
  const { model } = peak;
  const others = model.free.filter((name) => name !== 'hurst');
  const room = Math.abs(LIMITS.hurst[side < 0 ? 0 : 1] - peak.form.hurst);
  const wanted = Math.sqrt(rise);
  let inner = { offset: 0, root: 0, solution: peak };
  let outer: typeof inner | undefined;
  let offset = Math.min(FIRST_STEP, room);
  for (let step = 0; step < MOST_STEPS; step++) {
    const form = { ...inner.solution.form, hurst: peak.form.hurst + side * offset };
    const solution = climb(data, solveAt(data, model, form, inner.solution.means), others);
    const root = Math.sqrt(Math.max(solution.deviance - peak.deviance, 0));
    if (root < wanted && offset >= room) return side < 0 ? 0 : 1;
    if (root < wanted) inner = { offset, root, solution };
    else outer = { offset, root, solution };
    const next = outer
      ? inner.offset +
        ((outer.offset - inner.offset) * (wanted - inner.root)) / (outer.root - inner.root)
      : offset * Math.min((1.02 * wanted) / root, 4);
    offset = Math.min(next, room);
    if (Math.abs(root - wanted) < CLOSE && (outer || step > 1)) break;
  }
  return peak.form.hurst + side * offset;
}

/** Every H that the likelihood-ratio test accepts at 5%, under any of the models. */
export function profileInterval({ data, solutions, best }: Maximum): Interval {
  const ends = solutions.flatMap((peak) => {
    const rise = NORMAL_975 ** 2 - (costOf(peak) - costOf(best));
    return rise > 0 ? [-1, 1].map((side) => endOf(data, peak, rise, side)) : [];
  });
  return [Math.min(...ends), Math.max(...ends)];
}

/** How much lower the deviance is with the field than with the noise alone. */
export function evidenceOfField({ data, solutions, best }: Maximum): number {
  if (best.amplitudes.length === 1) return Infinity;
  const without = solutions.map(({ model }) => search(data, noiseAlone(model), best.means));
  return costOf(bestOf(without)) - costOf(best);
}
