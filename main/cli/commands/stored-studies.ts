import type { Command } from 'commander';
import { HurstError } from '#shared/errors.ts';
import type { Context } from '../../services/context.ts';
import { reopenStudy } from '../../services/study-running.ts';
import { getStudy, listStudies, loadTally } from '../../store/studies.ts';
import { jsonOption, positiveNumber } from '../arguments.ts';
import { withContext } from '../batch.ts';
import { printJson, printNotice } from '../output.ts';
import { printStudyList } from '../study-display.ts';
import { addOutputOptions, runAndShow, showStudy, threadsOption } from '../study-output.ts';
import type { OutputOptions } from '../study-output.ts';

const NO_STUDIES = 'There are no studies. Keep one with "hurst study MODEL --project NAME".';

/** Looking for a study must not make a database. */
const withStudies = (work: (context: Context) => unknown): Promise<void> =>
  withContext((context) => {
    if (!context.hasStore) throw new HurstError('not-found', NO_STUDIES);
    return work(context);
  });

export function addStoredStudies(study: Command): void {
  const byNumber = (name: string, description: string): Command =>
    addOutputOptions(study.command(name).description(description)).argument(
      '<ID>',
      "the study's number",
      positiveNumber,
    );

  study
    .command('list')
    .description('list stored studies, newest first')
    .addOption(jsonOption())
    .action(({ json }: OutputOptions) =>
      withContext((context) => {
        const studies = context.hasStore ? listStudies(context.db) : [];
        if (json) studies.forEach(printJson);
        else if (studies.length > 0) printStudyList(studies);
        else printNotice(NO_STUDIES);
      }),
    );
  byNumber('show', 'show or export the results of a stored study').action(
    (id: number, options: OutputOptions) =>
      withStudies(async ({ db }) =>
        showStudy({ ...getStudy(db, id), tally: await loadTally(db, id) }, options),
      ),
  );
  byNumber('resume', 'finish a stored study, or extend it')
    .option('--repeats <N>', 'extend it to this many repeats', positiveNumber)
    .addOption(threadsOption())
    .action((id: number, options: OutputOptions & { repeats?: number }) =>
      withStudies(async (context) =>
        runAndShow(context, await reopenStudy(context, id, options.repeats), options),
      ),
    );
}
