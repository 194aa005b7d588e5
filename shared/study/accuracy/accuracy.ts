import { HurstError } from '../../errors.ts';
import { completeChoice } from '../../estimation/curved/estimate-curved.ts';
import { completeMeasurement } from '../../estimation/estimate-region.ts';
import { lookUp } from '../../look-up.ts';
import { completeAny } from '../../models/catalogue.ts';
import { resolveSettings } from '../../parameters.ts';
import { isCurved } from '../../spaces/point-set.ts';
import type { StudyKind } from '../kind.ts';
import type { AccuracyPlan, Cell, Reading } from '../plan.ts';
import { chartsOf } from './charts.ts';
import { detectorParameters } from './detector.ts';
import { estimatorsOn } from './estimators-on.ts';
import { lawOf, measureField, type MeasuredField } from './measure-field.ts';
import { estimatorNames } from './names.ts';
import { scoresOf, tableOf, warningsOf } from './scores.ts';
import { checkedSweep, placesOf, sceneAt } from './sweep.ts';
import { truthOf } from './truth.ts';

const MOST_ESTIMATORS = 8;

const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);

const NOTE =
  'Bias is the mean estimate less the true H, spread is the standard deviation, and coverage is ' +
  'the share of 95% intervals that hold the true H. All estimators measure the same fields.';

function complete(plan: AccuracyPlan): AccuracyPlan {
  const { model, space, size, settings } = completeAny({
    ...plan.source,
    seed: 0,
    count: null,
  });
  // An automatic method stays so, as the best one may depend on a size that is swept.
  const source = { ...plan.source, model, space, size, settings };
  const estimators = plan.estimators.map((one) => {
    if (!isCurved(space)) return completeMeasurement(one);
    lookUp(estimatorsOn(source), one.method, `${space} estimator`);
    return completeChoice(one);
  });
  if (estimators.length === 0 || estimators.length > MOST_ESTIMATORS) {
    throw refuse(`Choose from 1 to ${MOST_ESTIMATORS} estimators.`);
  }
  const twice = estimatorNames(estimators, source).find((name, i, all) => all.indexOf(name) < i);
  if (twice) throw refuse(`${twice} is listed twice with the same settings. Change or remove one.`);
  if (plan.versus === model) throw refuse('Compare the model with another, and not with itself.');
  const detector = resolveSettings(detectorParameters, plan.detector);
  return { ...plan, source, estimators, detector, sweep: checkedSweep({ ...plan, source }) };
}

/** Puts the swept values before the message of a refusal. */
function about<T>(at: Cell['at'], action: () => T): T {
  try {
    return action();
  } catch (error) {
    const place = Object.entries(at).map(([name, value]) => `${name} = ${value}`);
    if (!(error instanceof HurstError) || place.length === 0) throw error;
    throw new HurstError(error.code, `At ${place.join(', ')}: ${error.message}`);
  }
}

/** The estimate and its interval, or an empty list for a fit that is not confident. */
function readingOf(fit: MeasuredField['fits'][number]): Reading {
  if (typeof fit === 'string') return fit;
  if (fit.confident === false) return [];
  const numbers = [fit.hurst, ...fit.interval];
  return numbers.every(Number.isFinite) ? numbers : 'The estimate is not a finite number.';
}

/** How close estimators come to a model's own H. */
export const accuracy: StudyKind<AccuracyPlan> = {
  design(given) {
    const plan = complete(given);
    const found = placesOf(plan).map((at) =>
      about(at, () => {
        const scene = sceneAt(plan, at);
        return { at, ...truthOf(scene.source, lawOf(scene, plan.estimators)) };
      }),
    );
    const notes = [...new Set(found.flatMap((cell) => cell.notes))];
    return { plan, cells: found.map(({ at, truth }) => ({ at, theory: [truth] })), notes };
  },

  trial: (plan, { at }, seed) =>
    about(at, () => {
      const { fits, lawError } = measureField(sceneAt(plan, at), seed, plan.estimators);
      return { readings: fits.map(readingOf), ...(lawError > 0 && { lawError }) };
    }),

  report(design, trials) {
    const scores = scoresOf(design, trials);
    const { charts, slopes, notes } = chartsOf(design.plan, scores);
    const warnings = warningsOf(scores, trials);
    return { ...tableOf(design.plan, scores), charts, slopes, warnings, notes: [NOTE, ...notes] };
  },
};
