import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { ARCHIVE_ENDING, archiveName, isArchiveName } from '#shared/contract/archives.ts';
import type { Project } from '#shared/contract/records.ts';
import { HurstError, seal } from '#shared/errors.ts';
import { sourceOf } from '../../archive/source.ts';
import { exportProject, importProject } from '../../services/archives.ts';
import type { Context } from '../../services/context.ts';
import { withSnapshot } from '../../store/database.ts';
import { listProjects } from '../../store/projects.ts';
import { inputFile, jsonOption } from '../arguments.ts';
import { withContext } from '../batch.ts';
import { printFailure, printJson, printNotice, printTable } from '../output.ts';

interface Options {
  out?: string;
  rescue?: true;
  json?: true;
}

/** Ctrl+C cancels the work in hand, so that it clears up after itself. */
function cancellably(work: (context: Context) => Promise<void>): Promise<void> {
  return withContext((context) => {
    const cancel = (): void => context.jobs.cancelAll();
    process.once('SIGINT', cancel).once('SIGTERM', cancel);
    return work(context);
  });
}

/** Looking for projects must not make a database. */
async function projectsOf(context: Context, { rescue }: Options): Promise<Project[]> {
  if (!context.hasStore) return [];
  return rescue ? withSnapshot(context.databasePath, listProjects) : listProjects(context.db);
}

function printProjects(projects: Project[]): void {
  const rows = projects.map(({ name, imageCount, runCount, updatedAt }) =>
    [name, imageCount, runCount, updatedAt.slice(0, 10)].map(String),
  );
  printTable([['project', 'images', 'runs', 'changed'], ...rows]);
}

async function list(context: Context, options: Options): Promise<void> {
  const projects = await projectsOf(context, options);
  if (options.json) projects.forEach(printJson);
  else if (projects.length > 0) printProjects(projects);
  else printNotice('There are no projects. Start one with "hurst estimate FILE --project NAME".');
}

function exportOne(name: string, options: Options, command: Command): Promise<void> {
  const { out: file = archiveName(name), json, rescue } = options;
  if (!isArchiveName(file)) return command.error(`error: --out must end in ${ARCHIVE_ENDING}.`);
  return cancellably(async (context) => {
    const project = (await projectsOf(context, options)).find((one) => one.name === name.trim());
    if (!project) throw new HurstError('not-found', `There is no project called "${name}".`);
    if (options.out === undefined && existsSync(file)) {
      throw new HurstError('unwritable-file', `${file} exists. Give it as --out to replace it.`);
    }
    const lost: string[] = [];
    const size = await exportProject(context, project, file, rescue && ((one) => lost.push(one)));
    for (const one of lost) printNotice(`warning: ${one} is damaged, and was left out.`);
    if (json) printJson({ file, size, project: project.name, lost });
    else
      printTable([
        ['file', 'bytes'],
        [file, String(size)],
      ]);
  });
}

async function importAll(context: Context, files: string[], { json }: Options): Promise<void> {
  const projects: Project[] = [];
  for (const file of files) {
    const outcome = await seal(() => importProject(context, file, () => sourceOf(inputFile(file))));
    if (outcome.ok) projects.push(outcome.value);
    else printFailure(outcome.error);
    if (json) printJson({ file, ...(outcome.ok ? outcome.value : { error: outcome.error }) });
    if (!outcome.ok && outcome.error.code === 'cancelled') break;
  }
  if (!json && projects.length > 0) printProjects(projects);
}

export function addProjects(program: Command): void {
  const projects = program.command('projects').description('list, export and import projects');
  const add = (name: string, description: string): Command =>
    projects
      .command(name, { isDefault: name === 'list' })
      .description(description)
      .addOption(jsonOption());
  const rescue = new Option('--rescue', 'read what is still whole in a damaged database');

  add('list', 'list projects, the last changed first')
    .addOption(rescue)
    .action((options: Options) => withContext((context) => list(context, options)));
  add('export', 'write a project, with its images, runs and studies, as one archive')
    .argument('<NAME>', "the project's name")
    .option('--out <F>', `a ${ARCHIVE_ENDING} file (default: NAME${ARCHIVE_ENDING})`)
    .addOption(rescue)
    .action(exportOne);
  add('import', 'add the project in each archive, under a free name if its own is taken')
    .argument('<FILE...>', `${ARCHIVE_ENDING} files`)
    .action((files: string[], options: Options) =>
      cancellably((context) => importAll(context, files, options)),
    );
}
