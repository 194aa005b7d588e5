import { LRUCache } from 'lru-cache';
import type { Simulation } from '../contract/records.ts';
import type { Field } from '../raster/field.ts';
import { gridOf } from '../spaces/grid.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import { Work } from '../synthesis/work.ts';
import { checkCapacity, MOST_MEMORY } from './capacity.ts';
import type { Law } from './model.ts';
import { models } from './registry.ts';
import { completeSimulation, fieldShape, type CompleteSimulation } from './request.ts';

export interface SimulatedField extends Field, Omit<Sampler, 'draw'> {
  simulation: CompleteSimulation;
  law: Law;
}

interface Prepared {
  law: Law;
  sampler: Sampler;
}

/** Spectra and factors, so that another seed skips the set-up. */
const prepared = new LRUCache<string, Prepared>({ max: 16, maxSize: 2 ** 27 });

export const forgetSamplers = (): void => prepared.clear();

function prepare(simulation: CompleteSimulation, setUp: Work, memory: number): Prepared {
  const { model, method, size, settings } = simulation;
  const bytes = checkCapacity(simulation, memory);
  // Spectra in one thread's own memory would be copied whole to each thread that helps.
  const key = JSON.stringify([model, method, size, settings, setUp.isShared]);
  const known = prepared.get(key);
  if (known) return known;
  const grid = gridOf(size);
  const law = models[model].law(grid, settings);
  const sampler = models[model].methods[method].sampler(grid, settings, setUp, law);
  prepared.set(key, { law, sampler }, { size: Math.ceil(bytes) + key.length });
  return { law, sampler };
}

/** The values depend on the request alone, and not on who does the work. */
export function simulate(
  request: Simulation,
  work = new Work(),
  memory = MOST_MEMORY,
): SimulatedField {
  const simulation = completeSimulation(request);
  const { size, seed, count } = simulation;
  const fields = count ?? 1;
  // Setting up costs about as much as one draw.
  const { law, sampler } = prepare(simulation, work.share(0, fields + 1), memory);
  const { points } = gridOf(size);
  const values = work.allocate(fields * points);
  for (let n = 0; n < fields; n++) {
    const field = values.subarray(n * points, (n + 1) * points);
    sampler.draw([seed, n], field, work.share(n + 1, fields + 1));
  }
  const { exact, error } = sampler;
  return { simulation, law, exact, error, shape: fieldShape(simulation), values };
}
