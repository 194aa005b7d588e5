// Turns the flags of `hurst study` into a plan.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { HurstError } from '#shared/errors.ts';
import { curvedEstimators } from '#shared/estimation/curved/registry.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { lookUp } from '#shared/look-up.ts';
import { catalogue, offerOf } from '#shared/models/catalogue.ts';
import { checkedSpace } from '#shared/models/request.ts';
import { parseSetting, type Parameters, type Settings } from '#shared/parameters.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { detectorParameters } from '#shared/study/accuracy/detector.ts';
import { estimatorsOn, usualEstimators } from '#shared/study/accuracy/estimators-on.ts';
import { STUDY_PARAMETERS } from '#shared/study/facts.ts';
import { parseValues, VALUES_HELP } from '#shared/study/lists.ts';
import type { AccuracyPlan, Plan, Source } from '#shared/study/plan.ts';
import { FIRST_PLAN, studyPresets } from '#shared/study/presets.ts';
import { positiveNumber, wholeNumber } from './arguments.ts';

export interface PlanOptions {
  preset?: string;
  space?: string;
  /** What `--from` holds. */
  source?: Source['source'];
  size?: string;
  method?: string;
  versus?: string;
  sweep?: AccuracyPlan['sweep'];
  estimator?: string[];
  repeats?: number;
  seed?: number;
}

const wrong = (message: string): HurstError => new HurstError('invalid-parameter', message);
const flagOf = (name: string): string => name.replace(/[A-Z]/g, (one) => `-${one.toLowerCase()}`);
const nameOf = (flag: string): string =>
  flag.replace(/-(\w)/g, (_, one: string) => one.toUpperCase());

/** A model's settings with those of all its spaces and methods. */
export const settingsOfModel = (model: string): Parameters =>
  Object.assign(
    {},
    ...lookUp(catalogue, model, 'model')
      .spaces.toReversed()
      .flatMap((space) => {
        const { parameters, spaceParameters, methods } = offerOf({ model, space });
        return [
          parameters,
          spaceParameters,
          ...Object.values(methods).map((one) => one.parameters),
        ];
      }),
  ) as Parameters;

/** Their meaning depends on the model or the preset, so they are read once that is known. */
const SETTING_NAMES = [
  ...new Set(
    [...Object.keys(catalogue).map(settingsOfModel), ...Object.values(STUDY_PARAMETERS)].flatMap(
      Object.keys,
    ),
  ),
].filter((name) => name !== 'size');

function parseSweep(text: string, earlier: AccuracyPlan['sweep'] = []): AccuracyPlan['sweep'] {
  const [, flag, list] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  const values = flag ? parseValues(list) : null;
  if (values) return [...earlier, { name: nameOf(flag), values }];
  throw new InvalidArgumentError(`Give NAME=VALUES. ${VALUES_HELP}`);
}

export function addPlanOptions(command: Command): void {
  const flags = SETTING_NAMES.map((name) => `--${flagOf(name)}`).join(', ');
  command
    .addOption(
      new Option('--preset <NAME>', 'a study from the papers').choices(Object.keys(studyPresets)),
    )
    .option('--space <NAME>', 'as for hurst simulate')
    .option('--from <FILE>', 'a tree, graph, matrix or points, as for hurst simulate')
    .option('--size <N|WxH>', 'points on each side')
    .option('--method <NAME>', 'how the fields are drawn')
    .option('--versus <MODEL>', 'a second model, which takes the settings that the two share')
    .option(
      '--sweep <NAME=VALUES>',
      'such as hurst=0.1:0.9:0.2 or noise=0,1; may be repeated',
      parseSweep,
    )
    .option(
      '--estimator <METHOD[:NAME=VALUE...]>',
      `such as variations:order=1:lags=1,2; may be repeated (${Object.keys({ ...estimators, ...curvedEstimators }).join(', ')})`,
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option(
      '--repeats <N>',
      'fields for each combination (default: 100, or the preset’s)',
      positiveNumber,
    )
    .option('--seed <S>', 'the same seed gives the same numbers (default: 1)', wholeNumber)
    .addHelpText(
      'after',
      `\nSettings of the model or the preset, as for hurst simulate MODEL:\n  ${flags}`,
    );
  for (const [name, { help, initial }] of Object.entries(detectorParameters)) {
    command.option(`--${name} <NUMBER>`, `${help} (default: ${initial})`);
  }
  for (const name of SETTING_NAMES)
    command.addOption(new Option(`--${flagOf(name)} <VALUE>`).hideHelp());
}

function readSettings(parameters: Parameters, texts: [string, string][], what: string): Settings {
  const entries = texts.map(([name, text]) => {
    const { label, control } = lookUp(parameters, name, `${what} setting`);
    const value = parseSetting(control, text);
    if (value === null) throw wrong(`${label} cannot be "${text}".`);
    return [name, value];
  });
  return Object.fromEntries(entries) as Settings;
}

function readEstimator(text: string, source: Source): AccuracyPlan['estimators'][number] {
  const [method, ...parts] = text.split(':');
  const { parameters } = lookUp(
    estimatorsOn(source),
    method,
    isCurved(source.space) ? `${source.space} estimator` : 'estimator',
  );
  const texts = parts.map((part): [string, string] => {
    const [, flag, value] = /^([^=]+)=(.*)$/.exec(part) ?? [];
    if (!flag) throw wrong(`Give each setting of an estimator as NAME=VALUE, and not "${part}".`);
    return [nameOf(flag), value];
  });
  return { method, settings: readSettings(parameters, texts, method) };
}

const given = (options: object, names: string[]): [string, string][] =>
  Object.entries(options).filter(([name]) => names.includes(name));

function readSize(text: string): number[] {
  if (/^\d{1,9}([x×]\d{1,9}){0,2}$/i.test(text)) return text.split(/[x×]/i).map(Number);
  throw wrong('Give the size as N, WxH or WxHxD.');
}

function accuracyPlan(base: AccuracyPlan, options: PlanOptions): AccuracyPlan {
  const { model } = base.source;
  const settings = readSettings(settingsOfModel(model), given(options, SETTING_NAMES), model);
  const detector = readSettings(
    detectorParameters,
    given(options, Object.keys(detectorParameters)),
    'detector',
  );
  const sides = options.size === undefined ? undefined : readSize(options.size);
  const implied = sides?.length === 3 ? 'volume' : base.source.space;
  const space = checkedSpace(catalogue[model], options.space ?? implied);
  const usual =
    options.preset && space === base.source.space
      ? base.source.size
      : offerOf({ model, space, source: options.source, method: options.method }).size;
  const size = sides ?? usual;
  const own = options.sweep ?? [];
  const clash = own.find(({ name }) => name in options);
  if (clash) throw wrong(`Give --${flagOf(clash.name)} or sweep it, but not both.`);
  // A flag fixes a setting that the preset sweeps, and a sweep of the same name takes its place.
  const kept = base.sweep
    .filter(({ name }) => !(name in options))
    .map((axis) => own.find(({ name }) => name === axis.name) ?? axis);
  const source = {
    model,
    space,
    size,
    method: options.method,
    settings: { ...base.source.settings, ...settings },
    ...(options.source && { source: options.source }),
  };
  const usualOnes = options.preset && !isCurved(space) ? base.estimators : usualEstimators(source);
  return {
    ...base,
    source,
    versus: options.versus ?? base.versus,
    sweep: [...kept, ...own.filter((axis) => !kept.includes(axis))],
    detector,
    estimators: options.estimator?.map((text) => readEstimator(text, source)) ?? usualOnes,
  };
}

function basePlan(model: string | undefined, { preset }: PlanOptions): Plan {
  if (preset !== undefined && model === undefined) return studyPresets[preset].plan;
  if (preset !== undefined || model === undefined)
    throw wrong('Give either a model, such as fbm, or --preset.');
  const [space] = lookUp(catalogue, model, 'model').spaces;
  return { ...FIRST_PLAN, source: { model, space, size: [], settings: {} }, sweep: [] };
}

export function readPlan(model: string | undefined, options: PlanOptions): Plan {
  const base = basePlan(model, options);
  const counts = { repeats: options.repeats ?? base.repeats, seed: options.seed ?? base.seed };
  if (base.kind === 'accuracy') return { ...accuracyPlan(base, options), ...counts };
  const others = [
    'space',
    'from',
    'method',
    'versus',
    'sweep',
    'estimator',
    ...Object.keys(detectorParameters),
  ];
  const [stray] = given(options, others);
  if (stray) throw wrong(`--${stray[0]} does not go with this preset.`);
  const texts = given(options, [...SETTING_NAMES, 'size']);
  return {
    ...base,
    settings: readSettings(STUDY_PARAMETERS[base.kind], texts, base.kind),
    ...counts,
  };
}
