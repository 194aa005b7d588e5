import { LRUCache } from 'lru-cache';
import type { Simulation } from '../contract/simulation.ts';
import type { Field } from '../raster/field.ts';
import { product } from '../spaces/grid.ts';
import type { Accuracy, Sampler } from '../synthesis/sampler.ts';
import type { Work } from '../synthesis/work.ts';

export interface Drawn extends Field, Pick<Accuracy, 'exact' | 'error'> {
  accuracy: Accuracy;
}

/** Spectra and factors, so that another seed skips the set-up. */
const prepared = new LRUCache<string, { value: object; retire: () => void }>({
  max: 16,
  maxSize: 2 ** 27,
  dispose: ({ retire }) => retire(),
});

export const forgetSamplers = (): void => prepared.clear();

/** Setting up costs about as much as one draw. */
const stepOf = (work: Work, { count }: Simulation, n: number): Work =>
  work.share(n, (count ?? 1) + 1);

/** `prepare` makes something that holds `bytes`, and depends on neither the seed nor the count. */
export function preparedOnce<T extends object>(
  simulation: Simulation,
  bytes: number,
  work: Work,
  prepare: (setUp: Work) => T,
): T {
  // Spectra in one thread's own memory would be copied whole to each thread that helps.
  const key = JSON.stringify([{ ...simulation, seed: 0, count: null }, work.isShared]);
  const known = prepared.get(key);
  if (known) return known.value as T;
  const value = prepare(stepOf(work, simulation, 0));
  const size = Math.ceil(bytes) + key.length;
  prepared.set(key, { value, retire: work.takeRetirement() }, { size });
  return value;
}

/** `shape` is that of one field. */
export function drawFields(
  { draw, ...accuracy }: Sampler,
  simulation: Simulation,
  shape: number[],
  work: Work,
): Drawn {
  const { seed, count } = simulation;
  const points = product(shape);
  const values = work.allocate((count ?? 1) * points);
  for (let n = 0; n < (count ?? 1); n++) {
    draw([seed, n], values.subarray(n * points, (n + 1) * points), stepOf(work, simulation, n + 1));
  }
  const { exact, error } = accuracy;
  return { exact, error, accuracy, shape: count ? [count, ...shape] : shape, values };
}
