// `hurst estimate --space`: values on a space that is not flat.
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { flagOf } from '#shared/commands/flags.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { completeChoice, type Choice } from '#shared/estimation/curved/estimate-curved.ts';
import { curvedEstimators } from '#shared/estimation/curved/registry.ts';
import { resolveSettings, type Settings } from '#shared/parameters.ts';
import { spaceParameters } from '#shared/spaces/curved.ts';
import { CURVED_SPACES, type CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Context } from '../services/context.ts';
import { estimateCurvedAsJob, keepCurved, readValuesAsJob } from '../services/curved-estimates.ts';
import { findOrCreateProject } from '../store/projects.ts';
import type { DecimalMark } from '../tables/cells.ts';
import { listLabels } from '../tables/columns.ts';
import { addParameterOptions, checkCall, inputFile } from './arguments.ts';
import { forEachFile, withContext } from './batch.ts';
import { curvedDisplay, type Reported } from './curved-display.ts';

export interface CurvedOptions {
  space: CurvedSpace;
  from?: string;
  method?: string;
  column?: string;
  decimal?: DecimalMark;
  project?: string;
  json?: true;
  csv?: true;
}

const OWN = {
  takenaka: curvedEstimators['log-variations'].parameters.takenaka,
  ...curvedEstimators.likelihood.parameters,
  ...spaceParameters('tree'),
};
const COMMON = ['space', 'from', 'method', 'column', 'decimal', 'project', 'json', 'csv'];

export function addCurvedOptions(command: Command): void {
  const help = 'where the values lie, if not in an image or a signal; --radius is then the disc’s';
  command
    .addOption(new Option('--space <NAME>', help).choices(CURVED_SPACES))
    .option('--from <FILE>', 'with --space: the tree, graph, matrix or points that they lie on');
  addParameterOptions(command, OWN);
}

const wrong = (message: string): HurstError => new HurstError('invalid-parameter', message);

/** Refuses the flags that mean nothing without `--space`. */
export function checkFlat(command: Command): void {
  const options = command.opts();
  const stray = ['from', ...Object.keys(OWN)].find((name) => name in options);
  if (stray) throw wrong(`${flagOf(stray)} needs --space.`);
  if (options.method === 'likelihood') throw wrong('--method likelihood needs --space.');
}

function readFlags(command: Command, { space, from }: CurvedOptions): [Choice, Settings] {
  const given = Object.entries(command.opts<Settings>()).filter(
    ([name]) => command.getOptionValueSource(name) === 'cli',
  );
  const among = (names: string[]): Settings =>
    Object.fromEntries(given.filter(([name]) => names.includes(name)));
  const ofSpace = from === undefined ? spaceParameters(space) : {};
  const ofMethods = Object.values(curvedEstimators).flatMap((one) => Object.keys(one.parameters));
  const known = [...COMMON, ...ofMethods, ...Object.keys(ofSpace)];
  const stray = given.find(([name]) => !known.includes(name));
  const call = `--space ${space}${from === undefined ? '' : ' and --from'}`;
  if (stray) throw wrong(`${flagOf(stray[0])} does not go with ${call}.`);
  const [settings, placing] = [among(ofMethods), among(Object.keys(ofSpace))];
  resolveSettings(ofSpace, placing);
  const { method } = among(['method']) as Pick<Choice, 'method'>;
  completeChoice({
    method: method ?? ('lags' in settings ? 'variations' : 'likelihood'),
    settings,
  });
  return [{ method, settings }, placing];
}

export function estimateOnSpace(command: Command, files: string[]): Promise<void> {
  const options = command.opts<CurvedOptions>();
  const { space, column, decimal, project, json, csv } = options;
  const [choice, settings] = checkCall(command, () => readFlags(command, options));
  const from = options.from === undefined ? undefined : inputFile(options.from);

  async function measure(
    context: Context,
    file: string,
    turn: Promise<unknown>,
  ): Promise<Reported> {
    const request = { file: inputFile(file), space, from, column, decimal, settings };
    const { observations: data, columns, notes } = await readValuesAsJob(context, request);
    if (!data) throw wrong(`${file}: Choose the values with --column: ${listLabels(columns)}.`);
    const outcome = await aboutFile(file, () => estimateCurvedAsJob(context, { data, ...choice }));
    const report = { ...outcome.estimate, column: data.column, notes };
    if (project === undefined) return report;
    await turn;
    const { id } = findOrCreateProject(context.db, project);
    return {
      ...report,
      run: keepCurved(context, id, { ...data, name: basename(file) }, outcome).id,
    };
  }

  const display = json ? 'json' : curvedDisplay(Boolean(csv), project !== undefined);
  return withContext((context) =>
    forEachFile(context, files, display, (file, turn) => measure(context, file, turn)),
  );
}
