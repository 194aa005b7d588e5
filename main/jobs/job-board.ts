import type { Job } from '#shared/contract/records.ts';
import type { Watch } from './pool.ts';

/** Keeps the list of work under way, for the user to watch and cancel. */
export class JobBoard {
  private readonly running = new Map<number, { job: Job; controller: AbortController }>();
  private readonly changed: (jobs: Job[]) => void;
  private lastId = 0;

  constructor(changed: (jobs: Job[]) => void) {
    this.changed = changed;
  }

  list(): Job[] {
    return [...this.running.values()].map(({ job }) => ({ ...job }));
  }

  async run<T>(
    about: string | Pick<Job, 'label' | 'kind' | 'projectId'>,
    work: (watch: Required<Watch>) => Promise<T>,
  ): Promise<T> {
    const facts = typeof about === 'string' ? { label: about } : about;
    const job: Job = { id: ++this.lastId, ...facts, progress: null };
    const controller = new AbortController();
    this.running.set(job.id, { job, controller });
    this.changed(this.list());
    const progress = (fraction: number): void => {
      const rounded = Math.round(100 * fraction) / 100;
      if (rounded === job.progress) return;
      job.progress = rounded;
      this.changed(this.list());
    };
    try {
      return await work({ signal: controller.signal, progress });
    } finally {
      this.running.delete(job.id);
      this.changed(this.list());
    }
  }

  /** A job that has just ended is not an error: the user could not know. */
  cancel(id: number): void {
    this.running.get(id)?.controller.abort();
  }

  cancelAll(): void {
    for (const { controller } of this.running.values()) controller.abort();
  }
}
