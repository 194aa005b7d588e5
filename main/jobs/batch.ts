import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Envelope } from '#shared/errors.ts';
import type { Pool } from './pool.ts';
import type { Order } from './serve-tasks.ts';
import { Stint } from './stint.ts';

/** The task that a worker is doing, and the one that it goes on to without asking. */
export const TASKS_IN_HAND = 2;

/** Behind a slower task, the next would lose more by waiting than a worker does by asking for it. */
const QUICK_MS = 500;

interface Ticket {
  order: Order;
  resolve(outcome: Envelope<unknown>): void;
  reject(error: unknown): void;
}

/**
 * Spreads many tasks over a worker for each core. While they are quick, each worker has its next
 * one at hand, and so works on when this thread is busy or waits for the disk.
 */
export class Batch {
  private readonly pool: Pool;
  private readonly signal: AbortSignal | undefined;
  private readonly workers: number;
  private readonly waiting: Ticket[] = [];
  private readonly inHand = new Map<Stint, Ticket[]>();
  private lastMs = Infinity;

  /** `signal` cancels all its tasks. */
  constructor(pool: Pool, signal?: AbortSignal, workers = availableParallelism()) {
    this.pool = pool;
    this.signal = signal && AbortSignal.any([signal]);
    this.workers = workers;
    // Each worker listens to it.
    if (this.signal) setMaxListeners(0, this.signal);
  }

  readonly run: Pool['run'] = (name, input) => this.pool.run(name, input, { batch: this });

  /** The pool's way in. Others call `run`. */
  add(order: Order): Promise<Envelope<unknown>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ order, resolve, reject });
      this.handOut();
    });
  }

  private handOut(): void {
    const { waiting, inHand } = this;
    for (const first of waiting.splice(0, this.workers - inHand.size)) void this.start(first);
    // With nothing more in hand, the workers soon come free for the jobs that wait.
    if (this.lastMs > QUICK_MS || this.pool.hasQueue) return;
    // A worker with nothing in hand is about to come free, and the next task is for that one.
    if ([...inHand.values()].some((tickets) => tickets.length === 0)) return;
    for (const [stint, tickets] of inHand) {
      for (const next of waiting.splice(0, TASKS_IN_HAND - tickets.length)) {
        try {
          stint.add(next.order);
          tickets.push(next);
        } catch (error) {
          next.reject(error);
        }
      }
    }
  }

  private async start(first: Ticket): Promise<void> {
    const tickets = [first];
    let began = performance.now();
    let deliverLast = (): void => undefined;
    const stint = new Stint(first.order, (outcome) => {
      const [ticket] = tickets.splice(0, 1);
      [this.lastMs, began] = [performance.now() - began, performance.now()];
      // The last answer waits until its worker is free, or the caller's next task would start another.
      if (tickets.length === 0) deliverLast = () => ticket.resolve(outcome);
      else ticket.resolve(outcome);
      if (this.inHand.has(stint)) this.handOut();
    });
    this.inHand.set(stint, tickets);
    const ending = await this.pool.lend(stint, this.signal).then(
      () => null,
      (error: unknown) => ({ error }),
    );
    this.inHand.delete(stint);
    stint.end();
    deliverLast();
    // Only the task that was under way fails with its worker.
    if (ending) tickets.shift()?.reject(ending.error);
    this.waiting.unshift(...tickets);
    this.handOut();
  }
}
