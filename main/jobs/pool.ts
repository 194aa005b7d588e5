import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
import { HurstError, unseal, type Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';
import { requireUnpacked, workerFile } from '../installation.ts';
import type { Assignment, Report } from './serve-tasks.ts';
import { weigh } from './shared-memory.ts';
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
  private readonly filename: string;
  private readonly maxThreads: number;
  private started: Piscina<Assignment, undefined> | undefined;
  /** Tasks wait here, as Piscina starts no thread for its own queue when it loses one. */
  private readonly slots: LimitFunction;
  private closed = false;

  /** One thread more than there are cores lets a quick estimate pass a queue of long imports. */
  constructor(filename = workerFile, maxThreads = Math.max(availableParallelism(), 2) + 1) {
    this.filename = filename;
    this.maxThreads = maxThreads;
    this.slots = pLimit(maxThreads);
  }

  /** Loaded at first use, as some commands have none. */
  private get threads(): Piscina<Assignment, undefined> {
    if (this.started) return this.started;
    const library = requireUnpacked('piscina') as typeof import('piscina');
    this.started = new library.Piscina({
      filename: this.filename,
      minThreads: 0,
      maxThreads: this.maxThreads,
      idleTimeout: IDLE_MS,
      // A worker that waits on its event loop collects garbage while it has nothing to do.
      atomics: 'disabled',
    });
    // A worker that fails between tasks has no job to fail, and the next task starts another.
    return this.started.on('error', () => undefined);
  }

  async run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    { signal, progress }: Watch = {},
    portsInInput: MessagePort[] = [],
  ): Promise<TaskOutput<N>> {
    if (this.closed) throw cancelled();
    const { port1: reports, port2: port } = new MessageChannel();
    const outcome = new Promise<Envelope<unknown>>((resolve) => {
      reports.on('message', (report: Report) =>
        typeof report === 'number' ? progress?.(report) : resolve(report),
      );
    });
    try {
      const transferList = [port, ...portsInInput] as never;
      await this.inTurn({ name, input, port }, signal, transferList).catch((error) => {
        if (signal?.aborted) throw cancelled();
        throw new HurstError(
          'worker-died',
          `The computation stopped unexpectedly (${(error as Error).message}). ` +
            'Nothing else was affected. Try again, or with a smaller input.',
        );
      });
      return weigh(unseal(await outcome)) as TaskOutput<N>;
    } finally {
      reports.close();
    }
  }

  /** A task that is cancelled while it waits fails at once, and never starts. */
  private inTurn(task: Assignment, signal: Watch['signal'], transferList: never): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener('abort', reject);
      this.slots(() => {
        signal?.removeEventListener('abort', reject);
        if (this.closed) throw new Error('the app is closing');
        return this.threads.run(task, { signal, transferList });
      }).then(resolve, reject);
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.started?.destroy();
  }
}
