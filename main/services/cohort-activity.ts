import { withSteadyMemory } from '../cohort/steady-memory.ts';
import { cancelled } from '../jobs/pool.ts';
import type { Context } from './context.ts';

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
    try {
      return await withSteadyMemory(work);
    } finally {
      this.tasks--;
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
