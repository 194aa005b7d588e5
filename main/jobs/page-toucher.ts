import { Worker } from 'node:worker_threads';
import { alone, type Crew } from '#shared/synthesis/work.ts';
import { sharedZeros } from './shared-memory.ts';

/** Touches each page, from the last, in a way that changes nothing that has been written there. */
const TOUCH = `require('node:worker_threads').parentPort.on('message', (buffer) => {
  const words = new Int32Array(buffer);
  for (let n = words.length - 1; n >= 0; n -= 1024) Atomics.or(words, n, 0);
});`;

const FEWEST_VALUES = 2 ** 17;

/**
 * Works alone, while another core takes the faults of fresh pages. For one field in a new process
 * they are a third of the time, and this thread, unlike a helper, has no code to warm up.
 */
export function crewWithToucher(): Crew & { dismiss(): void } {
  const worker = new Worker(TOUCH, { eval: true });
  // Without it the work is only slower.
  worker.on('error', () => undefined).unref();
  return {
    run: alone.run,
    allocate(length) {
      const values = sharedZeros(length);
      if (length >= FEWEST_VALUES) worker.postMessage(values.buffer);
      return values;
    },
    dismiss: () => void worker.terminate(),
  };
}
