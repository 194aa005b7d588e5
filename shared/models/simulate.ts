import type { Simulation } from '../contract/simulation.ts';
import { gridOf } from '../spaces/grid.ts';
import { Work } from '../synthesis/work.ts';
import { checkCapacity, MOST_MEMORY } from './capacity.ts';
import { drawFields, preparedOnce, type Drawn } from './drawing.ts';
import type { Law } from './model.ts';
import { models } from './registry.ts';
import { completeSimulation, type CompleteSimulation } from './request.ts';

export { forgetSamplers } from './drawing.ts';

export interface SimulatedField extends Drawn {
  simulation: CompleteSimulation;
  law: Law;
}

/** On a flat space. The values depend on the request alone, and not on who does the work. */
export function simulate(
  request: Simulation,
  work = new Work(),
  memory = MOST_MEMORY,
): SimulatedField {
  const simulation = completeSimulation(request);
  const { method, size, settings } = simulation;
  const model = models[simulation.model];
  const bytes = checkCapacity(simulation, memory);
  const { law, sampler } = preparedOnce(simulation, bytes, work, (setUp) => {
    const grid = gridOf(size);
    const law = model.law(grid, settings);
    return { law, sampler: model.methods[method].sampler(grid, settings, setUp, law) };
  });
  return { simulation, law, ...drawFields(sampler, simulation, size.toReversed(), work) };
}
