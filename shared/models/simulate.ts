import type { Simulation } from '../contract/records.ts';
import { HurstError } from '../errors.ts';
import { lookUp } from '../look-up.ts';
import { resolveSettings } from '../parameters.ts';
import { noProgress, portion, type Progress } from '../progress.ts';
import type { Field } from '../raster/field.ts';
import type { Sampler } from './model.ts';
import { models } from './registry.ts';

/** Electron cannot allocate a buffer of 2 GiB. Holding the total below that keeps each one safe. */
const MOST_BYTES = 2 ** 31 - 1;

export type SimulatedField = Field & Omit<Sampler, 'draw'>;

const product = (factors: number[]): number => factors.reduce((total, n) => total * n, 1);

function checkMemory({ model, size, count, settings }: Simulation): void {
  const fits = (sides: number[]): boolean =>
    8 * product(sides) * (count ?? 1) + models[model].workingBytes(sides, settings) <= MOST_BYTES;
  if (fits(size)) return;
  const longest = Math.max(...size);
  const shrunk = (side: number): number[] =>
    size.map((n) => Math.max(2, Math.floor((n * side) / longest)));
  let [low, high] = [2, longest];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(shrunk(middle))) low = middle;
    else high = middle;
  }
  const remedy = fits(shrunk(low))
    ? `The largest that fits is ${shrunk(low).join('×')}.`
    : 'Ask for fewer.';
  const what = count ? `${count} fields of ${size.join('×')}` : `A ${size.join('×')} field`;
  throw new HurstError('too-large', `${what} would need more than 2 GiB of memory. ${remedy}`);
}

/** The simulation with every setting checked and spelt out, as a run records it. */
export function completeSimulation(simulation: Simulation): Simulation {
  const { model, space, size } = simulation;
  const { title, spaces, parameters } = lookUp(models, model, 'model');
  if (!spaces.includes(space)) {
    throw new HurstError(
      'invalid-parameter',
      `${title}: the space "${space}" is not offered. Choose from: ${spaces.join(', ')}.`,
    );
  }
  if (size.length > 2 || size.some((side) => side < 2)) {
    throw new HurstError('invalid-parameter', 'A plane needs a width and a height of 2 or more.');
  }
  const complete = {
    ...simulation,
    size: [size[0], size.at(-1) ?? size[0]],
    settings: resolveSettings(parameters, simulation.settings),
  };
  checkMemory(complete);
  return complete;
}

/** The axes of the values, slowest first. */
export function fieldShape({ size, count }: Pick<Simulation, 'size' | 'count'>): number[] {
  return [...(count ? [count] : []), ...size.toReversed()];
}

export function simulate(simulation: Simulation, progress: Progress = noProgress): SimulatedField {
  const { model, size, seed, count, settings } = completeSimulation(simulation);
  const fields = count ?? 1;
  // Setting up costs about as much as one draw.
  const step = (n: number): Progress => portion(progress, n / (fields + 1), (n + 1) / (fields + 1));
  const { draw, ...method } = models[model].sampler(size, settings, step(0));
  const points = product(size);
  const values = new Float64Array(fields * points);
  for (let n = 0; n < fields; n++) {
    draw([seed, n], values.subarray(n * points, (n + 1) * points), step(n + 1));
  }
  return { ...method, shape: fieldShape({ size, count }), values };
}
