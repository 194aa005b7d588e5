import type { Simulation } from '../contract/simulation.ts';
import { lookUp } from '../look-up.ts';
import { checkedSpace, checkStraySettings } from '../models/request.ts';
import { resolveSettings } from '../parameters.ts';
import { checkedSize, countPoints, spaceParameters, type SpaceRequest } from '../spaces/curved.ts';
import type { CurvedSpace } from '../spaces/point-set.ts';
import { usualMethod } from './methods.ts';
import type { CurvedMethod, CurvedModel, Outline } from './model.ts';
import { curvedModels } from './registry.ts';

export type CurvedSimulation = Simulation & { space: CurvedSpace; method: string };

export const isGrid = ({ space, source }: Pick<Simulation, 'space' | 'source'>): boolean =>
  !source && ['circle', 'sphere', 'hyperbolic'].includes(space);

export const outlineOf = (request: SpaceRequest): Outline => ({
  space: request.space,
  points: countPoints(request),
  grid: isGrid(request) ? request.size : null,
});

export function curvedMethodsOn(
  { methods }: CurvedModel,
  place: Pick<SpaceRequest, 'space' | 'source'>,
): Record<string, CurvedMethod> {
  const works = ({ grids }: CurvedMethod): boolean =>
    !grids || (isGrid(place) && grids.includes(place.space));
  return Object.fromEntries(Object.entries(methods).filter(([, method]) => works(method)));
}

/** The simulation with every choice checked and spelt out, as a run records it. */
export function completeCurved(simulation: Simulation): CurvedSimulation {
  const { seed, count, source } = simulation;
  const model = lookUp(curvedModels, simulation.model, 'model');
  const space = checkedSpace(model, simulation.space);
  const size = checkedSize({ space, size: simulation.size, source });
  const ofSpace = spaceParameters(space, source?.kind);
  const given = Object.entries(simulation.settings).filter(([name]) => name in ofSpace);
  const outline = outlineOf({
    space,
    size,
    source,
    settings: resolveSettings(ofSpace, Object.fromEntries(given)),
  });
  const methods = curvedMethodsOn(model, { space, source });
  const [first] = Object.keys(methods);
  const method = simulation.method ?? (first === 'cholesky' ? usualMethod(outline) : first);
  const { parameters } = lookUp(methods, method, `${space} method`);
  checkStraySettings(model.methods, method, simulation.settings);
  const settings = resolveSettings(
    { ...model.parameters(space), ...ofSpace, ...parameters },
    simulation.settings,
  );
  return {
    model: simulation.model,
    space,
    size,
    seed,
    count,
    method,
    settings,
    ...(source && { source }),
  };
}
