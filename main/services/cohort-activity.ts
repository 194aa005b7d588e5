import { setFlagsFromString } from 'node:v8';
import { cancelled } from '../jobs/pool.ts';
import type { Context } from './context.ts';

let batches = 0;

/**
 * V8 lets each thread's heap grow for as long as it is busy, so a long batch would take far more
 * memory than a short one. Its defaults return afterwards. Electron's V8 may have frozen its flags.
 */
function countBatch(change: 1 | -1): void {
  batches += change;
  if (process.versions.electron) return;
  setFlagsFromString(`--semi-space-growth-factor=${batches > 0 ? 1 : 2}`);
  setFlagsFromString(`--heap-growing-percent=${batches > 0 ? 20 : 0}`);
}

/** What this process is doing to one project's cohort. */
class Activity {
  private tasks = 0;
  private lastImport: Promise<unknown> = Promise.resolve();
  private batch: { controller: AbortController; ended: Promise<unknown> } | undefined;

  get running(): boolean {
    return this.tasks > 0;
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.tasks++;
    countBatch(1);
    try {
      return await work();
    } finally {
      this.tasks--;
      countBatch(-1);
    }
  }

  /** Imports take turns, so that each finds the rows of the one before. */
  importing<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.lastImport;
    const done = this.during(() => turn.then(work));
    this.lastImport = done.catch(() => undefined);
    return done;
  }

  /** A new batch cancels the one before, and goes on from where that stopped. */
  measuring(work: (superseded: AbortSignal) => Promise<void>): Promise<void> {
    const earlier = this.batch;
    const controller = new AbortController();
    earlier?.controller.abort();
    const done = this.during(async () => {
      await earlier?.ended;
      if (controller.signal.aborted) throw cancelled();
      await work(controller.signal);
    });
    this.batch = { controller, ended: done.catch(() => undefined) };
    return done;
  }
}

const activities = new WeakMap<Context, Map<number, Activity>>();

export function activityOf(context: Context, projectId: number): Activity {
  const byProject = activities.get(context) ?? new Map<number, Activity>();
  const activity = byProject.get(projectId) ?? new Activity();
  activities.set(context, byProject.set(projectId, activity));
  return activity;
}
