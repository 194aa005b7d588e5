// What the form's choices do to a simulation. Each edit leaves its other choices consistent.
import type { Simulation } from '#shared/contract/records.ts';
import { models } from '#shared/models/registry.ts';
import { completeSimulation, methodsOn, parametersOf, usualSize } from '#shared/models/request.ts';
import { settingText, type Parameters, type Settings } from '#shared/parameters.ts';
import { FLAT_SPACES, type FlatSpace } from '#shared/spaces/grid.ts';

const FIRST_SEED = 1;

/** The gallery's picture of a model. */
export function startOf(name: string): Simulation {
  const model = models[name];
  const [space] = model.spaces;
  const settings = { ...Object.values(model.presets)[0].settings } as Settings;
  const size = usualSize(model, space);
  return { model: name, space, size, seed: FIRST_SEED, count: null, settings };
}

/** The method that will draw it, whether chosen or automatic. The settings may be at fault. */
export const methodOf = (simulation: Simulation): string =>
  completeSimulation({ ...simulation, settings: {} }).method;

export const settingsAmong = (settings: Settings, parameters: Parameters): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => Object.hasOwn(parameters, name)));

/** Drops the settings of methods that no longer apply. */
export function edited(simulation: Simulation, changes: Partial<Simulation>): Simulation {
  const next = { ...simulation, ...changes };
  const parameters = parametersOf(models[next.model], methodOf(next));
  return { ...next, settings: settingsAmong(next.settings, parameters) };
}

export function onSpace(simulation: Simulation, space: FlatSpace): Simulation {
  const model = models[simulation.model];
  const chosen = simulation.method;
  const method = chosen && chosen in methodsOn(model, space) ? chosen : undefined;
  const settings = { ...simulation.settings };
  for (const [name, { control }] of Object.entries(model.parameters)) {
    const given = settings[name];
    if (control.kind !== 'per-axis' || !Array.isArray(given) || given.length === 1) continue;
    settings[name] = Array.from({ length: FLAT_SPACES[space] }, (_, a) => given[a] ?? given[0]);
  }
  return edited(simulation, { space, method, settings, size: usualSize(model, space, method) });
}

/** A size that the user has not set follows the method, as a slow one cannot draw the usual. */
export function byMethod(simulation: Simulation, method: string | undefined): Simulation {
  const usual = (by?: string): number[] =>
    usualSize(models[simulation.model], simulation.space as FlatSpace, by);
  const untouched = String(simulation.size) === String(usual(simulation.method));
  return edited(simulation, { method, size: untouched ? usual(method) : simulation.size });
}

function presetSettings(model: string, preset: string): Settings {
  const { parameters, presets } = models[model];
  const initial = Object.entries(parameters).map(([name, one]) => [name, one.initial]);
  return { ...Object.fromEntries(initial), ...presets[preset].settings } as Settings;
}

export const withPreset = (simulation: Simulation, preset: string): Simulation =>
  edited(simulation, {
    settings: { ...simulation.settings, ...presetSettings(simulation.model, preset) },
  });

/** The preset that the settings amount to, if any. */
export function presetOf({ model, settings }: Simulation): string | null {
  const { parameters, presets } = models[model];
  const textOf = (name: string, value: Settings[string]): string =>
    parameters[name].control.kind === 'per-axis' && new Set([value].flat()).size === 1
      ? String([value].flat()[0])
      : settingText(value);
  const matches = (preset: string): boolean =>
    Object.entries(presetSettings(model, preset)).every(([name, value]) => {
      const given = settings[name] ?? (parameters[name].initial as Settings[string]);
      return textOf(name, given) === textOf(name, value);
    });
  return Object.keys(presets).find(matches) ?? null;
}
