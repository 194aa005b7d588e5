import { InvalidArgumentError, Option, type Command } from 'commander';
import { seal, unseal } from '#shared/errors.ts';
import { writeWhole } from '../files/write-file.ts';
import type { Context } from '../services/context.ts';
import { exportStudy, studyCsv, studyRecord, type Exported } from '../services/study-export.ts';
import { runStudy, type Sitting } from '../services/study-running.ts';
import { jsonOption, positiveNumber } from './arguments.ts';
import { print, printJson, printNotice } from './output.ts';
import { printStudy } from './study-display.ts';

export interface OutputOptions {
  json?: true;
  csv?: true;
  out?: string;
  threads?: number;
}

/** As a shell reports a process that Ctrl+C ended. */
const EXIT_INTERRUPTED = 130;

function tableFile(path: string): string {
  if (/\.(csv|json)$/i.test(path)) return path;
  throw new InvalidArgumentError('It must end in .csv or .json.');
}

export const addOutputOptions = (command: Command): Command =>
  command
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print a CSV table').conflicts('json'))
    .option('--out <F>', 'also write the results to a .csv or .json file', tableFile);

export const threadsOption = (): Option =>
  new Option('--threads <N>', 'at most this many threads (default: one a core)').argParser(
    positiveNumber,
  );

/** Prints first, so that a file that cannot be written loses no result. */
export async function showStudy(study: Exported, { json, csv, out }: OutputOptions): Promise<void> {
  if (json) printJson(studyRecord(study));
  else if (csv) print(studyCsv(study));
  else printStudy(study);
  for (const warning of study.tally.report().warnings) printNotice(`warning: ${warning}`);
  if (out) await writeWhole(out, exportStudy(study, /\.csv$/i.test(out) ? 'csv' : 'json'));
}

/** Shows what was finished, even if the study is interrupted or fails. */
export async function runAndShow(
  context: Context,
  sitting: Sitting,
  options: OutputOptions,
): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.on('SIGINT', interrupt);
  const { signal } = interruption;
  const outcome = await seal(() =>
    context.perform(() => runStudy(context, { ...sitting, threads: options.threads, signal })),
  );
  const { id, tally } = sitting;
  if (tally.done > 0) await showStudy(sitting, options);
  process.off('SIGINT', interrupt);
  if (outcome.ok || outcome.error.code !== 'cancelled') return unseal(outcome);
  const next = id === undefined || !signal.aborted ? '' : ` Go on with "hurst study resume ${id}".`;
  printNotice(`Stopped after ${tally.done} of ${tally.total} fields.${next}`);
  process.exitCode = EXIT_INTERRUPTED;
}
