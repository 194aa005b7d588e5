// Flat and curved models as one list, for forms, flags and services.
import type { Simulation } from '../contract/simulation.ts';
import { curvedModels } from '../curved/registry.ts';
import {
  completeCurved,
  curvedMethodsOn,
  isGrid,
  type CurvedSimulation,
} from '../curved/request.ts';
import { HurstError } from '../errors.ts';
import { lookUp } from '../look-up.ts';
import type { Parameters } from '../parameters.ts';
import { shapeOn, SPACE_FACTS, spaceParameters } from '../spaces/curved.ts';
import { halvedTo, type FlatSpace } from '../spaces/grid.ts';
import { isCurved, type CurvedSpace } from '../spaces/point-set.ts';
import type { Method, Preset } from './model.ts';
import { models } from './registry.ts';
import {
  checkedSpace,
  completeSimulation,
  fieldShape,
  methodsOn,
  previewOf,
  usualSize,
  type CompleteSimulation,
} from './request.ts';

export type Space = FlatSpace | CurvedSpace;
export type AnySimulation = CompleteSimulation | CurvedSimulation;

export interface Entry {
  title: string;
  summary: string;
  /** The first is the default. */
  spaces: Space[];
}

export const catalogue: Record<string, Entry> = Object.fromEntries(
  Object.keys({ ...models, ...curvedModels }).map((name) => {
    const { title, summary } = models[name] ?? curvedModels[name];
    const spaces = [...(models[name]?.spaces ?? []), ...(curvedModels[name]?.spaces ?? [])];
    return [name, { title, summary, spaces }];
  }),
);

/** All that can be chosen for a model on a space. The three kinds of parameter share `settings`. */
export interface Offer {
  parameters: Parameters;
  spaceParameters: Parameters;
  methods: Record<string, Pick<Method, 'title' | 'parameters'>>;
  presets: Record<string, Preset>;
  /** A size that is drawn in about a second or less. With a file, any size will do. */
  size: number[];
}

export function offerOf({
  model: name,
  space: given,
  source,
  method,
}: Pick<Simulation, 'model' | 'space' | 'source' | 'method'>): Offer {
  const space = checkedSpace(lookUp(catalogue, name, 'model'), given);
  const offered = (presets: Offer['presets']): Offer['presets'] =>
    Object.fromEntries(
      Object.entries(presets).filter(
        ([, { spaces, size }]) => (spaces?.includes(space) ?? true) && !(size && source),
      ),
    );
  if (!isCurved(space)) {
    const model = models[name];
    const { parameters, presets } = model;
    return {
      parameters,
      spaceParameters: {},
      methods: methodsOn(model, space),
      presets: offered(presets),
      size: usualSize(model, space, method),
    };
  }
  const model = curvedModels[name];
  const methods = curvedMethodsOn(model, { space, source });
  const slow =
    methods[method ?? ('rings' in methods ? 'rings' : 'neighbours')] ?? Object.values(methods)[0];
  return {
    parameters: model.parameters(space),
    spaceParameters: spaceParameters(space, source?.kind),
    methods,
    presets: offered(model.presets),
    size: halvedTo(
      SPACE_FACTS[space].usualSize ?? [2],
      (slow.mostPoints ? 4 : 8) * (slow.quickPoints ?? Infinity),
    ),
  };
}

export const onCurvedSpace = (simulation: AnySimulation): simulation is CurvedSimulation =>
  isCurved(simulation.space);

/** The simulation with every choice checked and spelt out, as a run records it. It is quick. */
export function completeAny(simulation: Simulation): AnySimulation {
  const space = checkedSpace(lookUp(catalogue, simulation.model, 'model'), simulation.space);
  if (isCurved(space)) return completeCurved(simulation);
  if (!simulation.source) return completeSimulation(simulation);
  throw new HurstError('invalid-parameter', `The space "${space}" is not read from a file.`);
}

/** The axes of the values, slowest first. */
export const shapeOf = (simulation: AnySimulation): number[] =>
  onCurvedSpace(simulation)
    ? [...(simulation.count ? [simulation.count] : []), ...shapeOn(simulation)]
    : fieldShape(simulation);

const PREVIEW_POINTS = 8192;

/** The same simulation on a coarser grid. Points that are no grid stay as they are. */
export function previewAny(request: Simulation): AnySimulation {
  const simulation = completeAny(request);
  if (!onCurvedSpace(simulation)) return previewOf(simulation);
  const { quickPoints = PREVIEW_POINTS } =
    curvedModels[simulation.model].methods[simulation.method];
  return {
    ...simulation,
    size: isGrid(simulation) ? halvedTo(simulation.size, quickPoints) : simulation.size,
    count: null,
  };
}
