import { availableParallelism } from 'node:os';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { checkProtocol } from '#shared/cohort/scales.ts';
import { HurstError } from '#shared/errors.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import { getProject, touchProject } from '../store/projects.ts';
import { getApplied, setApplied } from '../store/protocols.ts';
import { activityOf } from './cohort-activity.ts';
import { isDue, measureRow, type Lane } from './cohort-row-measuring.ts';
import { standingsOf } from './cohort-standing.ts';
import type { Context } from './context.ts';

/** Rows that arrive or change during a pass are measured by the next. */
async function measureDue(
  context: Context,
  projectId: number,
  watch: Required<Watch>,
): Promise<void> {
  const { db } = context;
  const trouble = new AbortController();
  const tried = new Set<number>();
  const lanes = Array.from({ length: availableParallelism() }, (): Lane => []);
  const applied = getApplied(db, projectId);
  if (!applied) throw new HurstError('invalid-parameter', 'Choose a protocol to measure with.');
  const dueRows = (): number[] =>
    standingsOf(db, projectId)
      .standings.filter((standing) => isDue(standing) && !tried.has(standing.row.id))
      .map(({ row }) => row.id);

  for (let due; (due = dueRows()).length > 0;) {
    const total = tried.size + due.length;
    const queue = due.values();
    const work = async (lane: Lane): Promise<void> => {
      // The pool's listeners would pile up on a signal that all lanes shared.
      const signal = AbortSignal.any([watch.signal, trouble.signal]);
      for (const rowId of queue) {
        if (signal.aborted) throw cancelled();
        if (await measureRow(context, rowId, applied, { signal }, lane)) tried.add(rowId);
        watch.progress(tried.size / total);
      }
    };
    watch.progress(tried.size / total);
    await Promise.all(lanes.map((lane) => work(lane).catch((error) => trouble.abort(error))));
    trouble.signal.throwIfAborted();
    // The rows did not wait for the disk. This write does, and so makes them last.
    touchProject(db, projectId);
  }
}

/**
 * Measures each waiting row, as one job, and ends with it. Without a protocol it resumes with the
 * last one. However it ends, the rows that were finished are kept.
 */
export async function measureCohort(
  context: Context,
  projectId: number,
  protocol?: Protocol,
): Promise<void> {
  const { db, jobs } = context;
  const { name } = getProject(db, projectId);
  const checked = protocol && checkProtocol(protocol);
  if (checked) setApplied(db, projectId, checked);
  await activityOf(context, projectId).measuring((superseded) =>
    jobs.run(
      { label: `Measuring ${name}`, kind: 'cohort-measure', projectId },
      ({ signal, progress }) =>
        context.perform(() =>
          measureDue(context, projectId, {
            signal: AbortSignal.any([signal, superseded]),
            progress,
          }),
        ),
    ),
  );
}
