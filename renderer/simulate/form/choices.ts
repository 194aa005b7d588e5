// What the form's choices do to a simulation. Each edit leaves its other choices consistent.
import type { Simulation } from '#shared/contract/records.ts';
import { catalogue, completeAny, offerOf, type Space } from '#shared/models/catalogue.ts';
import { settingText, type Parameters, type Settings } from '#shared/parameters.ts';
import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';

const FIRST_SEED = 1;

export const modelsOn = (space: string): string[] =>
  Object.keys(catalogue).filter((name) => catalogue[name].spaces.includes(space as Space));

/** The gallery's picture of a model. */
export function startOf(model: string, space: string = catalogue[model].spaces[0]): Simulation {
  const { presets, size } = offerOf({ model, space });
  const settings = { ...Object.values(presets)[0].settings } as Settings;
  return { model, space, size, seed: FIRST_SEED, count: null, settings };
}

export const lacksFile = ({ space, source }: Pick<Simulation, 'space' | 'source'>): boolean =>
  !source && isCurved(space) && SPACE_FACTS[space].usualSize === null;

export const settingsAmong = (settings: Settings, parameters: Parameters): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => Object.hasOwn(parameters, name)));

export const validAmong = (settings: Settings, parameters: Parameters): Settings =>
  Object.fromEntries(
    Object.entries(settingsAmong(settings, parameters)).filter(
      ([name, value]) => parameters[name].schema.safeParse(value).success,
    ),
  );

/** The method that will draw it, whether chosen or automatic. The settings may be at fault. */
export function methodOf(simulation: Simulation): string {
  const { methods, spaceParameters } = offerOf(simulation);
  if (lacksFile(simulation)) return simulation.method ?? Object.keys(methods)[0];
  const settings = validAmong(simulation.settings, spaceParameters);
  return completeAny({ ...simulation, settings }).method;
}

/** Drops the settings that no longer apply. */
export function edited(simulation: Simulation, changes: Partial<Simulation>): Simulation {
  const next = { ...simulation, ...changes };
  const { parameters, spaceParameters, methods } = offerOf(next);
  const all = { ...parameters, ...spaceParameters, ...methods[methodOf(next)].parameters };
  return { ...next, settings: settingsAmong(next.settings, all) };
}

/** A size that the user has not set follows the model and method, as a slow one cannot draw the usual. */
export function sizeAfter(before: Simulation, after: Simulation): number[] {
  const { size, presets } = offerOf(before);
  const usual = [size, ...Object.values(presets).map((preset) => preset.size)];
  const untouched = !before.source && usual.some((one) => String(one) === String(before.size));
  return untouched ? offerOf(after).size : before.size;
}

export const byMethod = (simulation: Simulation, method: string | undefined): Simulation =>
  edited(simulation, { method, size: sizeAfter(simulation, { ...simulation, method }) });

function presetSettings(simulation: Simulation, preset: string): Settings {
  const { parameters, presets } = offerOf(simulation);
  const initial = Object.entries(parameters).map(([name, one]) => [name, one.initial]);
  return { ...Object.fromEntries(initial), ...presets[preset].settings } as Settings;
}

/** The preset that the settings amount to, if any. One that names the method comes first. */
export function presetOf(simulation: Simulation): string | null {
  const { parameters: own, presets, methods } = offerOf(simulation);
  const parameters = { ...own, ...methods[simulation.method ?? '']?.parameters };
  const textOf = (name: string, value: Settings[string]): string =>
    parameters[name].control.kind === 'per-axis' && new Set([value].flat()).size === 1
      ? String([value].flat()[0])
      : settingText(value);
  const matches = (preset: string): boolean =>
    (presets[preset].method ?? simulation.method) === simulation.method &&
    Object.entries(presetSettings(simulation, preset)).every(([name, value]) => {
      const given = simulation.settings[name] ?? (parameters[name].initial as Settings[string]);
      return textOf(name, given) === textOf(name, value);
    });
  const matching = Object.keys(presets).filter(matches);
  return matching.find((name) => presets[name].method) ?? matching.at(0) ?? null;
}

/** A method that came with the last preset goes with it. */
export function withPreset(simulation: Simulation, preset: string): Simulation {
  const { presets } = offerOf(simulation);
  const left = presets[presetOf(simulation) ?? '']?.method
    ? byMethod(simulation, undefined)
    : simulation;
  const { method = left.method, size = left.size } = presets[preset];
  const settings = { ...left.settings, ...presetSettings(left, preset) };
  return edited(left, { method, size, settings });
}
