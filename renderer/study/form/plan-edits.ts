// What the form's choices do to a plan. Each edit leaves its other choices consistent.
import type { Simulation } from '#shared/contract/records.ts';
import { catalogue } from '#shared/models/catalogue.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { estimatorsOn, usualEstimators } from '#shared/study/accuracy/estimators-on.ts';
import { modelParameters, sweepable } from '#shared/study/accuracy/sweep.ts';
import type { AccuracyPlan, Source } from '#shared/study/plan.ts';

const USUAL: Partial<Record<string, number[]>> = {
  noise: [0, 0.25, 0.5, 1],
  blur: [0, 0.5, 1, 1.5],
  subpixels: [1, 2, 4],
  bits: [4, 6, 8, 12],
};

/** Values to begin a sweep with: across the setting's usual range, clear of its ends. */
export function usualValues(source: Source, name: string): number[] {
  const { size } = source;
  if (name === 'size')
    return [8, 4, 2, 1].map((share) => Math.max(Math.round(size[0] / share), 16));
  const control = modelParameters(source)[name.split('.')[0]]?.control;
  if (control?.kind !== 'number' && control?.kind !== 'per-axis') return USUAL[name] ?? [];
  const { min, max, step, slider } = control;
  return [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => {
    const value = slider === 'log' ? min * (max / min) ** share : share * (max + min);
    return Number((Math.max(Math.round(value / step), 1) * step).toPrecision(2));
  });
}

/** Drops sweeps and a second model that no longer apply. Another model's own sweeps begin afresh. */
export function withSimulation(
  plan: AccuracyPlan,
  { seed, count, ...source }: Simulation,
): AccuracyPlan {
  void count;
  const labels = sweepable(source);
  const sameModel = source.model === plan.source.model;
  // H has another range on a space that is not flat, and other estimators measure it.
  const staysAlike =
    plan.source.space === source.space || ![plan.source.space, source.space].some(isCurved);
  const sweep = plan.sweep
    .filter(({ name }) => Object.hasOwn(labels, name))
    .map((axis) => {
      const kept =
        axis.name === 'size'
          ? source.space === plan.source.space
          : (sameModel && staysAlike) || axis.name in USUAL;
      return kept ? axis : { ...axis, values: usualValues(source, axis.name) };
    });
  const rival =
    sameModel &&
    plan.versus !== null &&
    catalogue[plan.versus].spaces.some((one) => one === source.space);
  const suited =
    staysAlike &&
    (sameModel || source.model !== 'stable') &&
    plan.estimators.every(({ method }) => method in estimatorsOn(source));
  const estimators = suited ? plan.estimators : usualEstimators(source);
  const detector = isCurved(source.space) ? {} : plan.detector;
  return { ...plan, source, seed, sweep, estimators, detector, versus: rival ? plan.versus : null };
}
