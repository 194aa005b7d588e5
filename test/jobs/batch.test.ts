import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Batch } from '#main/jobs/batch.ts';
import { Pool } from '#main/jobs/pool.ts';

/** The clock stands still unless a test moves it, so a slow machine makes no task slow. */
async function startBatch({ threads = 2, workers = 1, signal = undefined } = {}) {
  const pool = new Pool(join(import.meta.dirname, 'trial-worker.ts'), threads);
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => {
    clock.mockRestore();
    return pool.close();
  });
  const { run } = new Batch(pool, signal, workers);
  const thread = await run('thread', null);
  return { pool, run, clock, thread };
}

/** A task that says when it has begun, and keeps its thread until it is released. */
function latch(run) {
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const outcome = run('latch', flags);
  outcome.catch(() => undefined);
  return {
    outcome,
    hasBegun: () => Atomics.load(flags, 0) === 1,
    blockUntilBegun: () => Atomics.wait(flags, 0, 0, 20_000),
    release() {
      Atomics.store(flags, 1, 1);
      Atomics.notify(flags, 1);
    },
  };
}

const begun = (task) => vi.waitUntil(task.hasBegun, { timeout: 20_000, interval: 2 });

describe('a batch', () => {
  it('gives each of many tasks its own answer, on no more workers than it was told', async () => {
    const { run } = await startBatch({ threads: 3, workers: 2 });
    const numbers = Array.from({ length: 300 }, (_, n) => n);
    const answers = await Promise.all(
      numbers.map(async (n) => [await run('double', [n]), await run('thread', null)]),
    );
    expect(answers.map(([{ doubled }]) => doubled[0][0])).toEqual(numbers.map((n) => 2 * n));
    expect(new Set(answers.map(([, thread]) => thread)).size).toBe(2);
  });

  it('lets a worker go on to its next task while this thread is blocked', async () => {
    const { run } = await startBatch();
    const [first, second] = [latch(run), latch(run)];
    await begun(first);
    first.release();
    second.blockUntilBegun();
    expect(second.hasBegun()).toBe(true);
    second.release();
    await Promise.all([first.outcome, second.outcome]);
  });

  it('runs a task once that reached its worker too late', async () => {
    const { run } = await startBatch();
    const first = latch(run);
    await begun(first);
    first.release();
    // The worker leaves meanwhile, and this thread does not hear of it.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    const counter = new Int32Array(new SharedArrayBuffer(4));
    await Promise.all([first.outcome, run('count', counter)]);
    expect(counter[0]).toBe(1);
  });

  it('keeps no task behind a slow one, so it goes to the first worker that is free', async () => {
    const { run, clock } = await startBatch({ workers: 2 });
    const slow = latch(run);
    await begun(slow);
    clock.mockReturnValue(5000);
    slow.release();
    await slow.outcome;
    const [stuck, passing, third] = [latch(run), latch(run), run('double', [3])];
    passing.release();
    expect(await third).toEqual({ doubled: [[6]] });
    stuck.release();
    await stuck.outcome;
  });

  it('makes way for another job when the pool is full', async () => {
    const { pool, run } = await startBatch({ threads: 1 });
    const counter = new Int32Array(new SharedArrayBuffer(4));
    const first = latch(run);
    const many = Array.from({ length: 20 }, () => run('count', counter));
    await begun(first);
    const other = pool.run('count', counter);
    await breathe();
    first.release();
    expect(await other).toBe(2);
    await Promise.all(many);
    expect(counter[0]).toBe(21);
  });

  it('loses no worker to a refusal, or to an input that cannot be sent', async () => {
    const { run, thread } = await startBatch();
    const outcomes = await Promise.allSettled([
      run('refuse', null),
      run('double', () => 1),
      run('thread', null),
    ]);
    expect(outcomes).toMatchObject([
      { reason: { code: 'empty-file' } },
      { status: 'rejected' },
      { value: thread },
    ]);
  });

  it.each(['exit', 'throwLater'])('fails only the task whose worker dies: %s', async (task) => {
    const { run } = await startBatch();
    const outcomes = await Promise.allSettled([
      run('double', [1]),
      run(task, null),
      run('double', [2]),
      run('double', [3]),
    ]);
    expect(outcomes).toMatchObject([
      { value: { doubled: [[2]] } },
      { reason: { code: 'worker-died' } },
      { value: { doubled: [[4]] } },
      { value: { doubled: [[6]] } },
    ]);
  });

  it('cancels the task under way, the one at hand and those that wait', async () => {
    const controller = new AbortController();
    const { pool, run } = await startBatch({ signal: controller.signal });
    const tasks = [latch(run), latch(run), latch(run)];
    await begun(tasks[0]);
    controller.abort();
    for (const { outcome } of tasks) {
      await expect(outcome).rejects.toMatchObject({ code: 'cancelled' });
    }
    expect(tasks.map(({ hasBegun }) => hasBegun())).toEqual([true, false, false]);
    expect(await pool.run('double', [1])).toEqual({ doubled: [[2]] });
  });
});
