import { threadId } from 'node:worker_threads';
import { serveTasks } from '#main/jobs/serve-tasks.ts';
import { HurstError } from '#shared/errors.ts';

/** Blocks its thread, as a computation does, and reports progress until the gate is opened. */
function hold(gate, progress) {
  while (Atomics.wait(gate, 0, 0, 10) === 'timed-out') progress(0.5);
  return 'released';
}

export default serveTasks({
  count: (counter) => Atomics.add(counter, 0, 1) + 1,
  latch(flags) {
    Atomics.store(flags, 0, 1);
    Atomics.notify(flags, 0);
    Atomics.wait(flags, 1, 0);
  },
  hold,
  thread: () => threadId,
  double: (numbers) => ({ doubled: [numbers.map((number) => 2 * number)] }),
  refuse() {
    throw new HurstError('empty-file', 'The file is empty.');
  },
  slip: (input) => input.missing.field,
  exit: () => process.exit(3),
  throwLater: () =>
    new Promise(() =>
      setImmediate(() => {
        throw new Error('a codec fell over');
      }),
    ),
});
