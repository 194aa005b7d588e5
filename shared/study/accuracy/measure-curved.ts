// A study's fields on the spaces that are not flat.
import { curvedModels } from '../../curved/registry.ts';
import { completeCurved } from '../../curved/request.ts';
import { simulateCurved } from '../../curved/simulate.ts';
import { HurstError, toFailure } from '../../errors.ts';
import { estimateOn } from '../../estimation/curved/estimate-curved.ts';
import { knownSettings } from '../../estimation/curved/known-settings.ts';
import { countPoints, pointSetOf } from '../../spaces/curved.ts';
import { Work } from '../../synthesis/work.ts';
import type { AccuracyPlan } from '../plan.ts';
import type { MeasuredField, Scene } from './measure-field.ts';
import type { Regularity } from './truth.ts';

const MOST_POINTS = 2 ** 22;

function checkCount(points: number): void {
  if (points <= MOST_POINTS) return;
  throw new HurstError('too-large', `A study takes ${MOST_POINTS} points here, and not ${points}.`);
}

/** Refuses a scene whose field does not exist, without drawing it. */
export function curvedLawOf({ source, detector }: Scene): Regularity {
  if (detector.noise > 0 || detector.blur > 0 || detector.bits > 0) {
    throw new HurstError('invalid-parameter', 'Noise, blur and bits are for flat spaces only.');
  }
  const request = completeCurved({ ...source, seed: 0, count: null });
  const model = curvedModels[request.model];
  checkCount(countPoints(request));
  const set = pointSetOf(request);
  model.checkExistence?.(set, request.settings, new Work());
  return { holder: model.law(set, request.settings).holder, increments: 'varying' };
}

export function measureCurved(
  { source }: Scene,
  seed: number,
  estimators: AccuracyPlan['estimators'],
): MeasuredField {
  const field = simulateCurved({ ...source, seed, count: null });
  const fits = estimators.map(({ method, settings }) => {
    // An α that the plan states is kept, so that a wrong one can be studied.
    const known = settings.takenaka ? {} : knownSettings(method, source);
    try {
      return estimateOn(field, { method, settings: { ...settings, ...known } }).estimate;
    } catch (error) {
      return toFailure(error).message;
    }
  });
  return { fits, lawError: field.error };
}
