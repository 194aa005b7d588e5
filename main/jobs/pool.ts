import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { HurstError, unseal, type Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';
import { requireUnpacked, workerFile } from '../installation.ts';
import type { Assignment, Report } from './serve-tasks.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

export interface Watch {
  signal?: AbortSignal;
  progress?: Progress;
}

export const cancelled = (): HurstError => new HurstError('cancelled', 'Cancelled.');

/** An idle worker is let go after this long, and with it the codecs' memory. */
const IDLE_MS = 60_000;

/**
 * Runs tasks on worker threads, one at a time on each, so that a worker that dies or is cancelled
 * takes only its own task with it.
 */
export class Pool {
  private readonly threads: Piscina<Assignment, undefined>;

  /** One thread more than there are cores lets a quick estimate pass a queue of long imports. */
  constructor(filename = workerFile, maxThreads = Math.max(availableParallelism(), 2) + 1) {
    const library = requireUnpacked('piscina') as typeof import('piscina');
    this.threads = new library.Piscina({
      filename,
      minThreads: 0,
      maxThreads,
      idleTimeout: IDLE_MS,
      // A worker that waits on its event loop collects garbage while it has nothing to do.
      atomics: 'disabled',
    });
    // A worker that fails between tasks has no job to fail, and the next task starts another.
    this.threads.on('error', () => undefined);
  }

  async run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    { signal, progress }: Watch = {},
    portsInInput: MessagePort[] = [],
  ): Promise<TaskOutput<N>> {
    const { port1: reports, port2: port } = new MessageChannel();
    const outcome = new Promise<Envelope<unknown>>((resolve) => {
      reports.on('message', (report: Report) =>
        typeof report === 'number' ? progress?.(report) : resolve(report),
      );
    });
    try {
      const transferList = [port, ...portsInInput] as never;
      await this.threads.run({ name, input, port }, { signal, transferList }).catch((error) => {
        if (signal?.aborted) throw cancelled();
        throw new HurstError(
          'worker-died',
          `The computation stopped unexpectedly (${(error as Error).message}). ` +
            'Nothing else was affected. Try again, or with a smaller input.',
        );
      });
      return unseal(await outcome) as TaskOutput<N>;
    } finally {
      reports.close();
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
