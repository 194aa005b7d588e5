import { setImmediate as breathe } from 'node:timers/promises';
import { cancelled, type Watch } from '../jobs/pool.ts';

const TURN_MS = 10;

/** Long work on the thread that serves the window: it reports, takes turns, and can be stopped. */
export class Pace {
  private readonly watch: Watch;
  private total = 0;
  private done = 0;
  private turnBegan = performance.now();

  constructor(watch: Watch) {
    this.watch = watch;
  }

  expect(bytes: number): void {
    this.total = bytes;
  }

  /** Throws if the work has been cancelled. */
  async step(bytes: number): Promise<void> {
    this.done += bytes;
    if (this.total > 0) this.watch.progress?.(Math.min(this.done / this.total, 1));
    if (performance.now() - this.turnBegan > TURN_MS) {
      await breathe();
      this.turnBegan = performance.now();
    }
    if (this.watch.signal?.aborted) throw cancelled();
  }
}
