// Changes of space, file and model. Each keeps what is still valid.
import { markRaw } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { offerOf } from '#shared/models/catalogue.ts';
import type { Settings } from '#shared/parameters.ts';
import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import {
  edited,
  modelsOn,
  presetOf,
  settingsAmong,
  sizeAfter,
  startOf,
  validAmong,
} from './choices.ts';
import { hasOwnIndex, SURE_HURST } from './hurst-range.ts';

/** The model starts from its first preset, as in its thumbnail. The space and the seed stay. */
export function withModel(simulation: Simulation, model: string): Simulation {
  const { space, source, seed } = simulation;
  const start = { ...startOf(model, space), seed, source };
  const kept = settingsAmong(simulation.settings, offerOf(start).spaceParameters);
  // The user's metric may allow less than a preset asks for.
  const [{ hurst: given }, { hurst: usual }] = [simulation.settings, start.settings];
  if (hasOwnIndex(space) && Number(given) < Number(usual) && Number(usual) <= SURE_HURST)
    kept.hurst = given;
  const settings = { ...start.settings, ...kept };
  return edited(start, { settings, size: sizeAfter(simulation, start) });
}

/** A tree is a graph, and a unit vector gives a line. Other points mean something else elsewhere. */
function carriedTo(space: string, { space: old, source }: Simulation): Source | undefined {
  if (!source || !isCurved(space) || !SPACE_FACTS[space].sources.includes(source.kind)) return;
  if (source.kind !== 'graph')
    return space === 'projective' && old !== 'hyperbolic' ? source : undefined;
  return space === 'metric' || source.edges.length < source.labels.length ? source : undefined;
}

function carriedSettings(simulation: Simulation, next: Simulation): Settings {
  const [before, after] = [offerOf(simulation), offerOf(next)];
  const preset = presetOf(simulation) ?? '';
  const bound = before.presets[preset]?.spaces?.includes(next.space) === false;
  const usual = ((bound && after.presets[preset]?.settings) || next.settings) as Settings;
  const settings = { ...usual };
  const own = bound ? {} : validAmong(simulation.settings, after.parameters);
  for (const [name, given] of Object.entries(own)) {
    const { control, initial } = after.parameters[name];
    // A formula that starts otherwise has other variables, or another range.
    if (control.kind === 'formula' && initial !== before.parameters[name]?.initial) continue;
    const doubtful = name === 'hurst' && hasOwnIndex(next.space) && !('stability' in own);
    const sure = next.space === 'tree' ? SURE_HURST : Number(usual.hurst);
    if (doubtful && Number(given) > sure) continue;
    const perAxis = control.kind === 'per-axis' && Array.isArray(given) && given.length > 1;
    settings[name] = perAxis ? next.size.map((_, axis) => given[axis] ?? given[0]) : given;
  }
  const ofMethod = after.methods[next.method ?? '']?.parameters;
  return {
    ...settings,
    ...validAmong(simulation.settings, { ...after.spaceParameters, ...ofMethod }),
  };
}

/** A model that the space lacks gives way to the first that it has. */
export function onSpace(
  simulation: Simulation,
  space: string,
  source = carriedTo(space, simulation),
): Simulation {
  const offered = modelsOn(space);
  const model = offered.includes(simulation.model) ? simulation.model : offered[0];
  const start = { ...startOf(model, space), seed: simulation.seed, source };
  const same = model === simulation.model;
  const kept = same && Object.hasOwn(offerOf(start).methods, simulation.method ?? '');
  const next: Simulation = { ...start, method: kept ? simulation.method : undefined };
  next.size = source ? [source.labels.length] : offerOf(next).size;
  return edited(next, same ? { settings: carriedSettings(simulation, next) } : {});
}

/** A source is large and never changes, so Vue is kept from watching it. */
export function withSource(simulation: Simulation, source: Source | undefined): Simulation {
  const next = { ...simulation, source: source && markRaw(source) };
  const method = Object.hasOwn(offerOf(next).methods, next.method ?? '') ? next.method : undefined;
  const size = source ? [source.labels.length] : offerOf({ ...next, method }).size;
  return edited(next, { method, size });
}
