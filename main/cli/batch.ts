import { seal, type Envelope } from '#shared/errors.ts';
import { dataFolder } from '../installation.ts';
import { Context } from '../services/context.ts';
import { inOrder } from './in-order.ts';
import { drained, printFailure, printJson, showProgress } from './output.ts';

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

/** `more` gives the fields that end each line. */
export const asJson = <T extends object>(more?: () => object): Display<T> => ({
  each: (file, outcome) =>
    printJson({ file, ...(outcome.ok ? outcome.value : { error: outcome.error }), ...more?.() }),
});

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
  const outcomes = inOrder(files, (file, turn) =>
    seal(() => context.perform(() => work(file, turn))),
  );
  const shown = display === 'json' ? asJson<T>() : display;
  const results: (T & { file: string })[] = [];
  for await (const [file, outcome] of outcomes) {
    if (!outcome.ok) printFailure(outcome.error);
    shown.each?.(file, outcome);
    if (outcome.ok && shown.all) results.push({ file, ...outcome.value });
    await drained();
  }
  if (results.length > 0) shown.all?.(results);
}
