import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { JobBoard } from '#main/jobs/job-board.ts';
import { Pool } from '#main/jobs/pool.ts';

function startPool(threads) {
  const pool = new Pool(join(import.meta.dirname, 'trial-worker.ts'), threads);
  onTestFinished(() => pool.close());
  return pool;
}

/** Starts a task that keeps its thread busy until `release` is called. */
function hold(pool, signal) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const { promise: reported, resolve: progress } = Promise.withResolvers();
  const outcome = pool.run('hold', gate, { signal, progress });
  return { outcome, reported, release: () => Atomics.store(gate, 0, 1) };
}

describe('the pool', () => {
  it('runs tasks off the main thread and returns their arrays', async () => {
    const pool = startPool(1);
    expect(await pool.run('thread', null)).toBeGreaterThan(0);
    const numbers = Float64Array.of(1, 2.5);
    expect(await pool.run('double', numbers)).toEqual({ doubled: [Float64Array.of(2, 5)] });
    expect(numbers).toEqual(Float64Array.of(1, 2.5));
  });

  it('reports progress while the thread is busy', async () => {
    const { outcome, reported, release } = hold(startPool(1));
    expect(await reported).toBe(0.5);
    release();
    expect(await outcome).toBe('released');
  });

  it("keeps a refusal's code, calls a slip internal, and loses no thread to either", async () => {
    const pool = startPool(1);
    const thread = await pool.run('thread', null);
    const refusal = { code: 'empty-file', message: 'The file is empty.' };
    await expect(pool.run('refuse', null)).rejects.toMatchObject(refusal);
    await expect(pool.run('slip', {})).rejects.toMatchObject({ code: 'internal' });
    expect(await pool.run('thread', null)).toBe(thread);
  });

  it('cancels a task that never yields, and goes on to the one queued behind it', async () => {
    const pool = startPool(1);
    const controller = new AbortController();
    const { outcome, reported } = hold(pool, controller.signal);
    await reported;
    const queued = pool.run('double', [1]);
    controller.abort();
    await expect(outcome).rejects.toMatchObject({ code: 'cancelled' });
    expect(await queued).toEqual({ doubled: [[2]] });
  });

  it('cancels a queued task and leaves the running one alone', async () => {
    const pool = startPool(1);
    const running = hold(pool);
    await running.reported;
    const controller = new AbortController();
    const queued = hold(pool, controller.signal);
    controller.abort();
    await expect(queued.outcome).rejects.toMatchObject({ code: 'cancelled' });
    running.release();
    expect(await running.outcome).toBe('released');
  });

  it.each(['exit', 'throwLater'])('fails only the job of a worker that dies: %s', async (task) => {
    const pool = startPool(2);
    const beside = hold(pool);
    await beside.reported;
    const [dying, queued] = [pool.run(task, null), pool.run('double', [4])];
    await expect(dying).rejects.toMatchObject({ code: 'worker-died' });
    expect(await queued).toEqual({ doubled: [[8]] });
    beside.release();
    expect(await beside.outcome).toBe('released');
  });
});

describe('the job board', () => {
  it('announces a job when it starts, advances by a per cent, and ends', async () => {
    const seen = [];
    const board = new JobBoard((jobs) => seen.push(jobs.map(({ progress }) => progress)));
    await board.run('Counting', async ({ progress }) => [0.25, 0.251, 0.5].forEach(progress));
    expect(seen).toEqual([[null], [0.25], [0.5], []]);
  });

  it('cancels only the job that is named, and drops one that fails', async () => {
    const board = new JobBoard(() => undefined);
    const untilCancelled = ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const first = board.run('First', untilCancelled);
    const second = board.run('Second', untilCancelled);
    board.cancel(board.list()[0].id);
    await expect(first).rejects.toThrow();
    expect(board.list().map(({ label }) => label)).toEqual(['Second']);
    board.cancelAll();
    await expect(second).rejects.toThrow();
    expect(board.list()).toEqual([]);
  });
});
