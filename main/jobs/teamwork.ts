import { availableParallelism } from 'node:os';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { workerFile } from '../installation.ts';
import type { Pool, Watch } from './pool.ts';

/** More threads than this wait on memory, and each has its own code to warm up. */
const MOST_THREADS = 8;

export const usualThreads = (): number => Math.min(availableParallelism(), MOST_THREADS);

/** Runs `lead` with ports to `threads − 1` helping workers. If one of those dies, the job fails. */
export async function withHelpers<T>(
  pool: Pool,
  threads: number,
  { signal, progress }: Watch,
  lead: (ports: MessagePort[], watch: Watch) => Promise<T>,
): Promise<T> {
  const channels = Array.from({ length: threads - 1 }, () => new MessageChannel());
  const trouble = new AbortController();
  const either = AbortSignal.any(signal ? [signal, trouble.signal] : [trouble.signal]);
  // The leader goes first, so that a busy pool never fills with helpers that wait for it.
  const leading = lead(
    channels.map(({ port1 }) => port1),
    { signal: either, progress },
  );
  for (const { port2 } of channels) {
    pool
      .run('assist', port2, { signal: either }, [port2])
      .catch((error: unknown) => trouble.abort(error));
  }
  try {
    return await leading;
  } catch (error) {
    throw trouble.signal.aborted ? trouble.signal.reason : error;
  } finally {
    for (const { port1 } of channels) port1.close();
  }
}

/** Starts threads that only help, and end when their ports are closed. They need no event loop here. */
export function startHelpers(count: number): MessagePort[] {
  return Array.from({ length: count }, () => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(workerFile, { workerData: port2, transferList: [port2] });
    // One that cannot start has taken no item, so the others do its share.
    worker.on('error', () => undefined).unref();
    return port1;
  });
}
