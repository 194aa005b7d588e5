import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { seal, type Envelope } from '#shared/errors.ts';
import { dataFolder } from '../installation.ts';
import { Context } from '../services/context.ts';
import { printFailure, printJson, showProgress } from './output.ts';

export async function withContext(work: (context: Context) => unknown): Promise<void> {
  const context = new Context(dataFolder(), showProgress);
  try {
    await context.perform(() => work(context));
  } finally {
    await context.close();
  }
}

/** How a command shows its results, other than as JSON. */
export interface Display<T> {
  /** Called for each file in turn, whether it failed or not. */
  each?(file: string, outcome: Envelope<T>): void;
  /** Called at the end with the files that succeeded, if any did. */
  all?(results: (T & { file: string })[]): void;
}

/**
 * Works on the files side by side and reports in their order. A failure stops no other file.
 * `turn` comes when all the files before this one are done.
 */
export async function forEachFile<T extends object>(
  context: Context,
  files: string[],
  display: Display<T> | 'json',
  work: (file: string, turn: Promise<unknown>) => Promise<T>,
): Promise<void> {
  const limit = pLimit(availableParallelism());
  let earlier: Promise<unknown> = Promise.resolve();
  const outcomes = files.map((file) => {
    const turn = earlier;
    const outcome = limit(() => seal(() => context.perform(() => work(file, turn))));
    earlier = turn.then(() => outcome);
    return outcome;
  });
  const results: (T & { file: string })[] = [];
  for (const [index, file] of files.entries()) {
    const outcome = await outcomes[index];
    if (!outcome.ok) printFailure(outcome.error);
    if (display === 'json') {
      printJson({ file, ...(outcome.ok ? outcome.value : { error: outcome.error }) });
      continue;
    }
    display.each?.(file, outcome);
    if (outcome.ok) results.push({ file, ...outcome.value });
  }
  if (display !== 'json' && results.length > 0) display.all?.(results);
}
