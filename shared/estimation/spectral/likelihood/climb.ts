import { dot } from '../../../numerics/regression.ts';
import type { Mixture } from '../model/mixture.ts';
import { LIMITS, type Form, type Model } from '../model/models.ts';
import {
  balance,
  combine,
  residualsOf,
  scoringWeights,
  type Balance,
  type Observations,
} from './amplitudes.ts';
import { boundedStep, normalEquations } from './bounded-step.ts';

export interface Solution extends Balance {
  model: Model;
  form: Form;
}

const MOST_STEPS = 40;
const MOST_HALVINGS = 6;
const NUDGE = 1e-5;
/** The climb ends when a step promises to lower the deviance by less than this. */
const SETTLED = 0.004;

const STARTS: Record<keyof Form, number[]> = {
  hurst: [0.2, 0.7],
  blur: [0.35, 0.6, 1, 1.7, 3, 6],
  noiseBlur: [0.6, 1.2, 2.5],
};

export const costOf = ({ deviance, model }: Solution): number => deviance + model.penalty;

export const bestOf = (solutions: Solution[]): Solution =>
  solutions.reduce((best, other) => (costOf(other) < costOf(best) ? other : best));

/** The covariance of each part, at its fitted amplitude. */
export const mixturesOf = ({ model, form, amplitudes }: Solution): Mixture[] =>
  model.mixtures(form).map((mixture, part) => ({
    ...mixture,
    weights: mixture.weights.map((weight) => weight * amplitudes[part]),
  }));

export function solveAt(data: Observations, model: Model, at: Form, guess: Float64Array): Solution {
  const form = model.complete(at);
  return { model, form, ...balance(data, model.densities(form), guess) };
}

/** The derivatives of the density by each amplitude, and then by each of `names`. */
export function slopesOf(
  { model, form, amplitudes }: Solution,
  names = model.free,
): Float64Array[] {
  const parts = model.densities(form);
  const density = combine(parts, amplitudes);
  const byForm = names.map((name) => {
    const nudged = model.complete({ ...form, [name]: form[name] + NUDGE });
    const slope = combine(model.densities(nudged), amplitudes);
    for (let n = 0; n < slope.length; n++) slope[n] = (slope[n] - density[n]) / NUDGE;
    return slope;
  });
  return [...parts, ...byForm];
}

/** Fisher scoring in `names`, with the amplitudes solved afresh at every step. */
export function climb(data: Observations, start: Solution, names = start.model.free): Solution {
  let best = start;
  let trust = 1;
  for (let round = 0; round < MOST_STEPS && names.length > 0; round++) {
    const { model, form, amplitudes, means } = best;
    const slopes = slopesOf(best, names);
    const equations = normalEquations(
      slopes,
      residualsOf(data, means),
      scoringWeights(data, means),
    );
    const reach = (name: keyof Form): number => trust * (name === 'hurst' ? 0.3 : 0.4 * form[name]);
    const step = boundedStep(
      equations,
      [
        ...amplitudes.map((amplitude) => -amplitude),
        ...names.map((name) => Math.max(LIMITS[name][0] - form[name], -reach(name))),
      ],
      [
        ...amplitudes.map(() => Infinity),
        ...names.map((name) => Math.min(LIMITS[name][1] - form[name], reach(name))),
      ],
    );
    const moves = step.slice(amplitudes.length);
    const promised = dot(step, equations.vector);
    if (!(promised > SETTLED)) break;
    const moved = { ...form };
    names.forEach((name, i) => {
      moved[name] = Math.min(Math.max(form[name] + moves[i], LIMITS[name][0]), LIMITS[name][1]);
    });
    const next = solveAt(data, model, moved, means);
    const gained = best.deviance - next.deviance;
    if (gained > 0) best = next;
    if (gained > promised / 4) {
      trust = Math.min(1, 2 * trust);
    } else {
      trust *= Math.max(...names.map((name, i) => Math.abs(moves[i]) / reach(name))) / 2;
      if (trust < 2 ** -MOST_HALVINGS / 100) break;
    }
  }
  return best;
}

/** Climbs from the best point of a coarse grid, because under blur the likelihood has several peaks. */
export function search(data: Observations, model: Model, guess: Float64Array): Solution {
  const forms = model.free.reduce(
    (grid, name) => grid.flatMap((form) => STARTS[name].map((at) => ({ ...form, [name]: at }))),
    [{ hurst: 0.5, blur: 1, noiseBlur: 1 }],
  );
  return climb(data, bestOf(forms.map((form) => solveAt(data, model, form, guess))));
}
