// Fills in and checks what a simulation asks for. It is all quick, so a form can call it too.
import type { Simulation } from '../contract/records.ts';
import { HurstError } from '../errors.ts';
import { lookUp } from '../look-up.ts';
import { resolveSettings, type Parameters, type Settings } from '../parameters.ts';
import { FLAT_SPACES, gridOf, halvedTo, type FlatSpace } from '../spaces/grid.ts';
import type { Method, Model } from './model.ts';
import { models } from './registry.ts';

export type CompleteSimulation = Simulation & { space: FlatSpace; method: string };

const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);

/** The model's methods that work on the space. */
export const methodsOn = ({ methods }: Model, space: FlatSpace): Record<string, Method> =>
  Object.fromEntries(
    Object.entries(methods).filter(([, { spaces }]) => !spaces || spaces.includes(space)),
  );

export const parametersOf = (model: Model, method: string): Parameters => ({
  ...model.parameters,
  ...model.methods[method].parameters,
});

const SIZES = { line: [1024], plane: [256, 256], volume: [64, 64, 64] };

/** A size that is drawn in about a second or less. */
export function usualSize(model: Model, space: FlatSpace, method?: string): number[] {
  const methods = methodsOn(model, space);
  const { quickPoints = Infinity } = methods[method ?? ''] ?? Object.values(methods)[0];
  return halvedTo(SIZES[space], 4 * quickPoints);
}

export function checkedSpace<S extends string>(
  { title, spaces }: { title: string; spaces: readonly S[] },
  space: string,
): S {
  const found = spaces.find((offered) => offered === space);
  if (found) return found;
  throw refuse(`${title}: the space "${space}" is not offered. Choose from: ${spaces.join(', ')}.`);
}

function checkedSize(space: FlatSpace, given: number[]): number[] {
  const axes = FLAT_SPACES[space];
  const size = given.length === 1 ? Array<number>(axes).fill(given[0]) : given;
  if (size.length === axes && size.every((side) => side >= 2)) return size;
  const sides = ['a length', 'a width and a height', 'a width, a height and a depth'][axes - 1];
  throw refuse(`A ${space} needs ${sides} of 2 or more, and not ${given.join('×')}.`);
}

export function checkStraySettings(
  methods: Record<string, Pick<Method, 'parameters'>>,
  method: string,
  settings: Settings,
): void {
  for (const [other, { parameters = {} }] of Object.entries(methods)) {
    const stray = Object.keys(parameters).find((name) => name in settings);
    if (stray && other !== method) throw refuse(`"${stray}" is a setting of the ${other} method.`);
  }
}

/** The simulation with every choice checked and spelt out, as a run records it. */
export function completeSimulation(simulation: Simulation): CompleteSimulation {
  const model = lookUp(models, simulation.model, 'model');
  const space = checkedSpace(model, simulation.space);
  const size = checkedSize(space, simulation.size);
  const methods = methodsOn(model, space);
  const method =
    simulation.method ?? model.defaultMethod?.(gridOf(size)) ?? Object.keys(methods)[0];
  lookUp(methods, method, `${space} method`);
  checkStraySettings(model.methods, method, simulation.settings);
  const settings = resolveSettings(parametersOf(model, method), simulation.settings);
  const { seed, count } = simulation;
  return { model: simulation.model, space, size, seed, count, method, settings };
}

/** The axes of the values, slowest first. */
export function fieldShape({ size, count }: Pick<Simulation, 'size' | 'count'>): number[] {
  return [...(count ? [count] : []), ...size.toReversed()];
}

const PREVIEW_POINTS = { line: 4096, plane: 128 ** 2, volume: 32 ** 3 };

/** The same simulation on a coarser grid, where most methods keep the field's broad shapes. */
export function previewOf(simulation: Simulation): CompleteSimulation {
  const complete = completeSimulation(simulation);
  const { model, method, space, size } = complete;
  const points = models[model].methods[method].quickPoints ?? PREVIEW_POINTS[space];
  return { ...complete, size: halvedTo(size, points), count: null };
}
