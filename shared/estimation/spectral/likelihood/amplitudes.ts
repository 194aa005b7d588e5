import { boundedStep, normalEquations } from './bounded-step.ts';

/** The cells as the likelihood sees them. A cell's mean is kept · density + leaked. */
export interface Observations {
  power: Float64Array;
  /** 0 for a cell that is left out. */
  counts: Float64Array;
  kept: Float64Array;
  leaked: Float64Array;
}

export interface Balance {
  amplitudes: number[];
  means: Float64Array;
  /** −2 × Whittle's log-likelihood, up to a constant. */
  deviance: number;
}

const MOST_ROUNDS = 16;
/** Later rounds take half steps, since scoring can swing to and fro on a spectrum that misfits. */
const FULL_ROUNDS = 4;
/** In units of deviance. What is left after such a step is far smaller again. */
const SETTLED = 0.05;

export function combine(columns: Float64Array[], amplitudes: number[]): Float64Array {
  const total = new Float64Array(columns[0].length);
  for (let part = 0; part < columns.length; part++) {
    const column = columns[part];
    const amplitude = amplitudes[part];
    for (let n = 0; n < total.length; n++) total[n] += amplitude * column[n];
  }
  return total;
}

/** Fisher scoring fits `target`, in units of the density, with these weights. */
export function scoringWeights({ counts, kept }: Observations, means: Float64Array): Float64Array {
  const weights = new Float64Array(means.length);
  for (let n = 0; n < means.length; n++) {
    const ratio = kept[n] / means[n];
    weights[n] = counts[n] * ratio * ratio;
  }
  return weights;
}

export function residualsOf({ power, kept }: Observations, means: Float64Array): Float64Array {
  const residuals = new Float64Array(means.length);
  for (let n = 0; n < means.length; n++) residuals[n] = (power[n] - means[n]) / kept[n];
  return residuals;
}

function devianceOf({ power, counts }: Observations, means: Float64Array): number {
  let total = 0;
  for (let n = 0; n < means.length; n++) {
    if (counts[n] > 0) total += counts[n] * (Math.log(means[n]) + power[n] / means[n]);
  }
  return 2 * total;
}

/** Turns densities into means in place, and says how far they lie from the former ones. */
function observe(data: Observations, densities: Float64Array, former: Float64Array): number {
  const { counts, kept, leaked } = data;
  let distance = 0;
  for (let n = 0; n < densities.length; n++) {
    densities[n] = kept[n] * densities[n] + leaked[n];
    const change = densities[n] / former[n] - 1;
    distance += counts[n] * change * change;
  }
  return distance;
}

/** The most likely amplitudes of the parts, none negative, by reweighted least squares from `guess`. */
export function balance(data: Observations, columns: Float64Array[], guess: Float64Array): Balance {
  const target = residualsOf(data, data.leaked);
  const [lower, upper] = [0, Infinity].map((bound) => columns.map(() => bound));
  let amplitudes = lower;
  let means = guess;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const equations = normalEquations(columns, target, scoringWeights(data, means));
    const share = round < FULL_ROUNDS ? 1 : 0.5;
    amplitudes = boundedStep(equations, lower, upper).map(
      (amplitude, i) => share * amplitude + (1 - share) * amplitudes[i],
    );
    const former = means;
    means = combine(columns, amplitudes);
    if (observe(data, means, former) < SETTLED) break;
  }
  return { amplitudes, means, deviance: devianceOf(data, means) };
}
