import { basename, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { catalogue } from '#shared/models/catalogue.ts';
import type { Settings } from '#shared/parameters.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import { keepSimulated, simulateToFile, type Destination } from '../../services/simulating.ts';
import { checkPointsFile } from '../../spaces/export-formats.ts';
import { findOrCreateProject } from '../../store/projects.ts';
import { addParameterOptions, checkCall, jsonOption } from '../arguments.ts';
import { positiveNumber, projectOption, wholeNumber } from '../arguments.ts';
import { forEachFile, withContext } from '../batch.ts';
import { ModelFlags, sourcesOn } from '../model-flags.ts';
import { isSameFile } from '../same-file.ts';
import { reportOf, simulationTable } from '../simulation-report.ts';
import { requestOf, type RequestOptions } from '../simulation-request.ts';
import { spaceFileOptions } from '../space-options.ts';

interface Options extends RequestOptions, Destination {
  threads?: number;
  project?: string;
  json?: true;
}

const LONGEST_FLAG = 36;

function parseSize(text: string): number[] {
  const sides = text.split(/[x×]/i);
  if (sides.length <= 3) return sides.map(positiveNumber);
  throw new InvalidArgumentError('Give N, WxH or WxHxD.');
}

function threadCount(text: string): number {
  if (positiveNumber(text) <= 64) return Number(text);
  throw new InvalidArgumentError('Give at most 64.');
}

function checkFiles(command: Command, { out, pointsOut, from, readAs, decimal }: Options): void {
  checkCall(command, () => checkWritable(out));
  if (pointsOut !== undefined) checkCall(command, () => checkPointsFile(pointsOut));
  const paths = [out, pointsOut, from].filter((path) => path !== undefined);
  const twice = paths.find((a, i) =>
    paths.slice(0, i).some((b) => resolve(a) === resolve(b) || isSameFile(a, b)),
  );
  if (twice) command.error(`error: ${twice} would be overwritten. Give each file its own name.`);
  if (from === undefined && (readAs ?? decimal))
    command.error('error: --read-as and --decimal need --from.');
}

function run(model: string, flags: ModelFlags, given: Settings, options: Options): Promise<void> {
  const { out, project } = options;
  return withContext((context) =>
    forEachFile(context, [out], options.json ? 'json' : simulationTable, async () => {
      const { request, notes } = await requestOf(context, model, flags, given, options);
      const simulated = await simulateToFile(context, request, options, options.threads);
      const report = reportOf({ ...simulated, notes: [...notes, ...simulated.notes] });
      if (!project) return report;
      const { id } = findOrCreateProject(context.db, project);
      return { ...report, run: (await keepSimulated(context, id, basename(out), simulated)).id };
    }),
  );
}

/** One long list of choices in the help's first column would stop all of it from wrapping. */
function shorten(option: Option): void {
  if (option.flags.length <= LONGEST_FLAG) return;
  option.description += ` (choices: ${option.flags.split(/[<|>]/).slice(1, -1).join(', ')})`;
  option.flags = `${option.long} <NAME>`;
}

function addOptions(command: Command): void {
  const model = command.name();
  const { spaces } = catalogue[model];
  const flags = new ModelFlags(model);
  const settings = addParameterOptions(command, flags.parameters);
  command.options.forEach(shorten);
  const choice = (flag: string, help: string, kind: 'presets' | 'methods'): Option =>
    new Option(`${flag} <NAME>`, help + flags.limits(kind)).choices(flags.names(kind));
  const takesFiles = spaces.some((space) => sourcesOn(space).length > 0);
  const fromFile = new Option(
    '--from <FILE>',
    'your own tree, graph, distance matrix or points; it can tell the space',
  );
  const sizes = takesFiles ? '; W points on each of H rings; or the nodes of a tree' : '';
  command
    .requiredOption('--out <F>', 'the file to write; its extension picks the format')
    .option('--points-out <F>', 'also write the points, as .npy or .csv')
    .addOption(choice('--preset', 'settings to start from', 'presets'))
    .option('--space <NAME>', `one of ${spaces.join(', ')} (default: ${spaces[0]})`)
    .option(
      '--size <N|WxH|WxHxD>',
      `points on each side${sizes} (default: a quick size)`,
      parseSize,
    );
  if (takesFiles)
    [fromFile.conflicts('size'), ...spaceFileOptions()].forEach((one) => command.addOption(one));
  command
    .addOption(choice('--method', 'how it is drawn', 'methods'))
    .option('--seed <S>', 'the same seed gives the same field (default: random)', wholeNumber)
    .option('--count <N>', 'independent fields, on a new first axis', positiveNumber)
    .option('--threads <N>', 'threads for one large field (default: one a core)', threadCount)
    .addOption(projectOption('keep the run, and a flat field as an image, in this project'))
    .addOption(jsonOption())
    .action((options: Options) => {
      checkFiles(command, options);
      return run(model, flags, settings(), options);
    });
}

/** Gathering a model's flags over its spaces takes time, so only the one that is called gets them. */
function furnish(command: Command): string {
  if (command.options.length === 0) addOptions(command);
  return '';
}

export function addSimulate(program: Command): void {
  const simulate = program
    .command('simulate')
    .description('simulate a random field')
    .hook('preSubcommand', (_, command) => void furnish(command));
  for (const [name, { title, summary }] of Object.entries(catalogue)) {
    const command = simulate.command(name).summary(title).description(`${title}. ${summary}`);
    // `hurst simulate help MODEL` runs no hook.
    command.addHelpText('before', () => furnish(command));
  }
}
