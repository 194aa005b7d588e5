import { availableParallelism } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
import { HurstError, unseal, type Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';
import { requireUnpacked, workerFile } from '../installation.ts';
import type { Batch } from './batch.ts';
import type { Assignment, Order } from './serve-tasks.ts';
import { weigh } from './shared-memory.ts';
import { Stint } from './stint.ts';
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

  /** Whether a task waits for a worker. */
  get hasQueue(): boolean {
    return this.slots.pendingCount > 0;
  }

  async run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    how: Watch | { batch: Batch } = {},
    portsInInput: MessagePort[] = [],
  ): Promise<TaskOutput<N>> {
    if (this.closed) throw cancelled();
    const order = { name, input };
    const outcome = 'batch' in how ? how.batch.add(order) : this.runAlone(order, how, portsInInput);
    return weigh(unseal(await outcome)) as TaskOutput<N>;
  }

  private async runAlone(
    order: Order,
    { signal, progress }: Watch,
    ports: MessagePort[],
  ): Promise<Envelope<unknown>> {
    const { promise: outcome, resolve } = Promise.withResolvers<Envelope<unknown>>();
    const stint = new Stint(order, resolve, progress);
    await this.lend(stint, signal, ports).finally(() => stint.end());
    return outcome;
  }

  /** Gives the stint a worker when one is free, and ends when that one has left it. */
  async lend(
    { assignment }: Stint,
    signal?: AbortSignal,
    ports: MessagePort[] = [],
  ): Promise<void> {
    await this.inTurn(assignment, signal, [assignment.port, ...ports] as never).catch((error) => {
      if (signal?.aborted) throw cancelled();
      throw new HurstError(
        'worker-died',
        `The computation stopped unexpectedly (${(error as Error).message}). ` +
          'Nothing else was affected. Try again, or with a smaller input.',
      );
    });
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
