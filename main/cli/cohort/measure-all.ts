import { availableParallelism } from 'node:os';
import { seal } from '#shared/errors.ts';
import type { Entry } from '../../cohort/entry.ts';
import type { EntryRequest } from '../../cohort/measure-entry.ts';
import { failedAs, type RegionOutcome } from '../../cohort/region-outcome.ts';
import { Batch, TASKS_IN_HAND } from '../../jobs/batch.ts';
import { taskSize } from '../../jobs/task-size.ts';
import type { Context } from '../../services/context.ts';
import { inOrder } from '../in-order.ts';

/** Stores nothing, and yields each entry's rows in the entries' order. */
export async function* measureAll(
  { jobs, pool }: Context,
  all: Entry[],
  request: Omit<EntryRequest, 'entry'>,
): AsyncGenerator<[Entry, RegionOutcome[]]> {
  const { run } = new Batch(pool);
  async function measure(entries: Entry[]): Promise<RegionOutcome[][]> {
    const outcome = await seal(() =>
      jobs.run(`Measuring ${entries[0].name}`, () =>
        run('measureEntries', { ...request, entries }),
      ),
    );
    if (outcome.ok) return outcome.value;
    if (entries.length === 1) {
      return [[{ region: null, outcome: failedAs(entries[0], outcome.error) }]];
    }
    // The worker died, and only the entry that killed it is to fail.
    const rows: RegionOutcome[][] = [];
    for (const entry of entries) rows.push(...(await measure([entry])));
    return rows;
  }

  const size = taskSize(all.length);
  const tasks = [...Map.groupBy(all, (_, n) => Math.floor(n / size)).values()];
  for await (const [entries, rows] of inOrder(
    tasks,
    measure,
    availableParallelism(),
    TASKS_IN_HAND,
  )) {
    for (const [n, entry] of entries.entries()) yield [entry, rows[n]];
  }
}
