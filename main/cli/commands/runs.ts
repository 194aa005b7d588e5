import { extname } from 'node:path';
import type { Command } from 'commander';
import type { Run, RunSummary } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { writeWhole } from '../../files/write-file.ts';
import type { Context } from '../../services/context.ts';
import { rerun } from '../../services/rerun.ts';
import { commandOf } from '../../services/run-command.ts';
import { exportRuns } from '../../services/tables.ts';
import { findProject } from '../../store/projects.ts';
import { getRun, listRuns } from '../../store/runs.ts';
import { jsonOption, positiveNumber, projectOption } from '../arguments.ts';
import { withContext } from '../batch.ts';
import { print, printJson, printNotice } from '../output.ts';
import { printCommand, printRun, printRunList } from '../run-display.ts';

interface Options {
  project?: string;
  search?: string;
  out?: string;
  json?: true;
}

const NO_RUNS = 'There are no runs. Keep one with "hurst estimate FILE --project NAME".';

/** Looking for runs must not make a database. */
function withRuns(work: (context: Context) => unknown): Promise<void> {
  return withContext((context) => {
    if (!context.hasStore) throw new HurstError('not-found', NO_RUNS);
    return work(context);
  });
}

function matchingRuns(context: Context, { project, search }: Options): RunSummary[] {
  const db = context.hasStore ? context.db : undefined;
  const projectId = db && project !== undefined ? findProject(db, project)?.id : undefined;
  if (project !== undefined && projectId === undefined) {
    throw new HurstError('not-found', `There is no project called "${project}".`);
  }
  return db ? listRuns(db, { projectId, search }).runs : [];
}

const withFilters = (command: Command): Command =>
  command
    .addOption(projectOption('only the runs of this project'))
    .option('--search <WORDS>', 'only runs with these words in their names, tags or note');

function list(context: Context, options: Options): void {
  const runs = matchingRuns(context, options);
  if (options.json) runs.forEach(printJson);
  else if (runs.length > 0) printRunList(runs);
  else printNotice(options.search ? 'No run has those words.' : NO_RUNS);
}

function show({ db }: Context, id: number, { json }: Options): void {
  const run = getRun(db, id);
  const command = commandOf(db, run);
  if (json) return printJson({ ...run, command });
  printRun(run);
  printCommand(command);
}

async function repeat(context: Context, id: number, { json }: Options): Promise<void> {
  const { run, identical } = await rerun(context, id);
  if (json) return printJson({ ...run, identical });
  printRun(run);
  print(`\nThe numbers ${identical ? 'are identical to' : 'differ from'} those of run ${id}.\n`);
}

function exportTo(ids: number[], options: Options, command: Command): Promise<void> {
  const { out, json } = options;
  const format = out !== undefined ? extname(out).slice(1).toLowerCase() : json ? 'json' : 'csv';
  if (format !== 'csv' && format !== 'json') {
    return command.error('error: --out must end in .csv or .json.');
  }
  if (ids.length > 0 && (options.project ?? options.search) !== undefined) {
    return command.error('error: give run numbers, or --project and --search, but not both.');
  }
  return withRuns(async (context) => {
    const chosen = ids.length > 0 ? ids : matchingRuns(context, options).map(({ id }) => id);
    const runs: Run[] = chosen.map((id) => getRun(context.db, id));
    if (runs.length === 0) throw new HurstError('not-found', 'There are no runs to export.');
    if (out) await writeWhole(out, exportRuns(runs, format));
    else if (json) runs.forEach(printJson);
    else print(new TextDecoder().decode(exportRuns(runs, format)));
  });
}

export function addRuns(program: Command): void {
  const runs = program.command('runs').description('list, show, rerun and export saved runs');
  const add = (name: string, description: string): Command =>
    runs
      .command(name, { isDefault: name === 'list' })
      .description(description)
      .addOption(jsonOption());

  withFilters(add('list', 'list runs, newest first')).action((options: Options) =>
    withContext((context) => list(context, options)),
  );
  add('show', 'show all that a run records, and the command that repeats it')
    .argument('<ID>', "the run's number", positiveNumber)
    .action((id: number, options: Options) => withRuns((context) => show(context, id, options)));
  add('rerun', 'compute a run again, keep it, and say whether the numbers are the same')
    .argument('<ID>', "the run's number", positiveNumber)
    .action((id: number, options: Options) => withRuns((context) => repeat(context, id, options)));
  withFilters(add('export', 'write the given runs, or all that match, as CSV or JSON'))
    .argument('[ID...]', 'run numbers', (id, ids: number[]) => [...ids, positiveNumber(id)], [])
    .option('--out <F>', 'a .csv or .json file (default: standard output)')
    .action(exportTo);
}
