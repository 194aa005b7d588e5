import { randomInt } from 'node:crypto';
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import type { Model } from '#shared/models/model.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { models } from '#shared/models/registry.ts';
import { checkedSpace, usualSize } from '#shared/models/request.ts';
import { briefSettings, type Settings } from '#shared/parameters.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import type { Context } from '../../services/context.ts';
import { keepSimulation, simulateToFile } from '../../services/simulating.ts';
import { findOrCreateProject } from '../../store/projects.ts';
import { addParameterOptions, checkCall, inputFile, jsonOption } from '../arguments.ts';
import { positiveNumber, projectOption, wholeNumber } from '../arguments.ts';
import { forEachFile, withContext, type Display } from '../batch.ts';
import { printNotice, printTable } from '../output.ts';

interface Options {
  out: string;
  space?: string;
  size?: number[];
  method?: string;
  preset?: string;
  seed?: number;
  count?: number;
  threads?: number;
  project?: string;
  json?: true;
}

function parseSize(text: string): number[] {
  const sides = text.split(/[x×]/i);
  if (sides.length <= 3) return sides.map(positiveNumber);
  throw new InvalidArgumentError('Give N, WxH or WxHxD.');
}

function threadCount(text: string): number {
  if (positiveNumber(text) <= 64) return Number(text);
  throw new InvalidArgumentError('Give at most 64.');
}

const table: Display<Simulation & SimulationResult & { notes: string[] }> = {
  all([{ file, model, size, seed, method, notes, ...result }]) {
    printTable([
      ['model', 'size', 'seed', 'method', 'law', 'file'],
      [model, size.join('×'), String(seed), method, accuracyText(result), file],
    ]);
    notes.forEach(printNotice);
  },
};

/** The flags' settings over the preset's, with each picture read from its path. */
async function settingsOf(
  context: Context,
  { presets, parameters }: Model,
  preset: string | undefined,
  given: Settings,
): Promise<Settings> {
  const settings = { ...(preset ? presets[preset].settings : {}), ...given } as Settings;
  for (const [name, { control }] of Object.entries(parameters)) {
    if (control.kind !== 'picture' || !(name in given)) continue;
    settings[name] = await context.pool.run('readPicture', inputFile(given[name] as string));
  }
  return settings;
}

function run(name: string, given: Settings, options: Options): Promise<void> {
  const model = models[name];
  const { out, method, project, seed = randomInt(2 ** 32), count = null } = options;
  return withContext((context) =>
    forEachFile(context, [out], options.json ? 'json' : table, async () => {
      const implied = options.size?.length === 3 ? 'volume' : model.spaces[0];
      const space = checkedSpace(model, options.space ?? implied);
      const size = options.size ?? usualSize(model, space, method);
      const settings = await settingsOf(context, model, options.preset, given);
      const request = { model: name, space, size, seed, count, method, settings };
      const simulated = await simulateToFile(context, request, out, options.threads);
      const { simulation, result, notes } = simulated;
      const report = {
        ...simulation,
        settings: briefSettings(simulation.settings),
        ...result,
        notes,
      };
      if (!project) return report;
      const { id } = findOrCreateProject(context.db, project);
      return { ...report, run: (await keepSimulation(context, id, basename(out), simulated)).id };
    }),
  );
}

export function addSimulate(program: Command): void {
  const simulate = program.command('simulate').description('simulate a random field');
  for (const [name, model] of Object.entries(models)) {
    const { title, summary, spaces, methods, presets } = model;
    const command = simulate.command(name).summary(title).description(`${title}. ${summary}`);
    const extras = Object.values(methods).flatMap(({ parameters = {} }) =>
      Object.entries(parameters),
    );
    const settings = addParameterOptions(command, {
      ...model.parameters,
      ...Object.fromEntries(extras),
    });
    command
      .requiredOption('--out <F>', 'the file to write; its extension picks the format')
      .addOption(
        new Option('--preset <NAME>', 'settings to start from').choices(Object.keys(presets)),
      )
      .option('--space <NAME>', `one of ${spaces.join(', ')} (default: ${spaces[0]})`)
      .option(
        '--size <N|WxH|WxHxD>',
        'points on each side (default: 1024, 256x256 or 64x64x64)',
        parseSize,
      )
      .addOption(new Option('--method <NAME>', 'how it is drawn').choices(Object.keys(methods)))
      .option('--seed <S>', 'the same seed gives the same field (default: random)', wholeNumber)
      .option('--count <N>', 'independent fields, on a new first axis', positiveNumber)
      .option('--threads <N>', 'threads for one large field (default: one a core)', threadCount)
      .addOption(projectOption('keep the field and the run in this project'))
      .addOption(jsonOption())
      .action((options: Options) => {
        checkCall(command, () => checkWritable(options.out));
        return run(name, settings(), options);
      });
  }
}
