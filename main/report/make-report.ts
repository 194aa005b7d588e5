import type { ComparisonChoice } from '#shared/cohort/comparison.ts';
import type { CallOutput } from '#shared/contract/calls.ts';
import { HurstError } from '#shared/errors.ts';
import { portion } from '#shared/progress.ts';
import { VERSION } from '../installation.ts';
import type { Context } from '../services/context.ts';
import { SHELL } from '../services/run-command.ts';
import { now } from '../store/database.ts';
import { getProject } from '../store/projects.ts';
import { gatherPictures } from './gather-pictures.ts';
import { gatherResults } from './gather-results.ts';

/** A name that every system takes for a file. */
function fileName(project: string): string {
  const words = project.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['hurst'];
  return `${[...words.join('-')].slice(0, 60).join('')}-report.html`;
}

export function makeReport(
  context: Context,
  projectId: number,
  choice: ComparisonChoice,
): Promise<CallOutput<'reports.make'>> {
  const project = getProject(context.db, projectId);
  return context.jobs.run(`Writing the report of ${project.name}`, async ({ signal, progress }) => {
    const { placed, ...results } = await gatherResults(context, projectId);
    if (results.others.length === 0 && results.rows.every(({ status }) => status === 'waiting')) {
      throw new HurstError(
        'not-found',
        `Nothing in "${project.name}" has been measured, so there is nothing to report. ` +
          'Draw a region, or apply a protocol.',
      );
    }
    const watch = { signal, progress: portion(progress, 0, 0.9) };
    const pictures = await gatherPictures(context, placed, watch);
    const about = { project, choice, version: VERSION, madeAt: now(), shell: SHELL };
    const contents = { ...about, ...results, ...pictures };
    const bytes = await context.pool.run('writeReport', contents, { signal });
    return { name: fileName(project.name), bytes };
  });
}
