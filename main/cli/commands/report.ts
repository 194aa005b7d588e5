import { Option, type Command } from 'commander';
import { quantitySchema, type Quantity } from '#shared/cohort/comparison.ts';
import { HurstError } from '#shared/errors.ts';
import { writeWhole } from '../../files/write-file.ts';
import { makeReport } from '../../report/make-report.ts';
import { getCohort } from '../../services/cohort-reading.ts';
import type { Context } from '../../services/context.ts';
import { findProject } from '../../store/projects.ts';
import { listLabels } from '../../tables/columns.ts';
import { jsonOption, projectOption } from '../arguments.ts';
import { withContext } from '../batch.ts';
import { printJson, printNotice } from '../output.ts';

interface Options {
  project: string;
  out: string;
  quantity: Quantity;
  group?: string[];
  json?: true;
}

function checkGroups(context: Context, projectId: number, wanted: string[]): void {
  const groups = new Set(getCohort(context, projectId).rows.flatMap(({ group }) => group ?? []));
  const missing = wanted.find((name) => !groups.has(name));
  if (missing === undefined) return;
  const known =
    groups.size > 0 ? `Its groups are ${listLabels([...groups])}.` : 'It has no groups.';
  throw new HurstError('not-found', `The project has no group called "${missing}". ${known}`);
}

async function write(context: Context, options: Options): Promise<void> {
  const { project, out, quantity, group, json } = options;
  // Looking for a project must not make a database.
  const id = context.hasStore ? findProject(context.db, project)?.id : undefined;
  if (id === undefined) {
    throw new HurstError('not-found', `There is no project called "${project}".`);
  }
  if (group) checkGroups(context, id, group);
  const pair: [string, string] | null = group ? [group[0], group[1]] : null;
  const { bytes } = await makeReport(context, id, { quantity, pair });
  await writeWhole(out, bytes);
  if (json) printJson({ file: out, project, bytes: bytes.length });
  else printNotice(`The report is in ${out}.`);
}

export function addReport(program: Command): void {
  program
    .command('report')
    .description('write a project’s results as one HTML file, with its groups compared')
    .addOption(projectOption('the project').makeOptionMandatory())
    .requiredOption('--out <F>', 'the .html file to write')
    .addOption(
      new Option('--quantity <NAME>', 'what is compared')
        .choices(quantitySchema.options)
        .default('hurst'),
    )
    .option(
      '--group <NAME>',
      'give it twice, to test the second against the first (default: the first two by name)',
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .addOption(jsonOption())
    .action((options: Options, command: Command) => {
      const { out, group } = options;
      if (!/\.html?$/i.test(out)) command.error('error: --out must end in .html.');
      if (group && (group.length !== 2 || group[0] === group[1])) {
        command.error('error: give --group twice, with two different groups.');
      }
      return withContext((context) => write(context, options));
    });
}
