// One worker leads a simulation, and announces each stage to the others over message ports. All of
// them take items from one counter in shared memory, so a helper that comes late, or never, only
// costs time.
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { HurstError } from '#shared/errors.ts';
import { noProgress, type Progress } from '#shared/progress.ts';
import { stages } from '#shared/synthesis/stages.ts';
import type { Crew, Stage } from '#shared/synthesis/work.ts';
import { sharedZeros, tally } from './shared-memory.ts';

interface Announcement<A> {
  name: string;
  args: A;
  items: number;
  /** How many items are taken, and how many are done. A helper that fails makes the second negative. */
  counters: Int32Array;
  /** Allocated since the last stage. Counting each array in every stage would collect in every job. */
  freshBytes: number;
}

const TAKEN = 0;
const DONE = 1;

const HELPER_FAILED = 'A thread of the simulation failed. Try again, or with a smaller size.';

function takeItems<A>(stage: Stage<A>, announcement: Announcement<A>, progress: Progress): void {
  const { args, items, counters } = announcement;
  let perform: ((item: number) => void) | undefined;
  for (let item; (item = Atomics.add(counters, TAKEN, 1)) < items;) {
    perform ??= stage.prepare(args);
    perform(item);
    progress((Atomics.add(counters, DONE, 1) + 1) / items);
  }
  Atomics.notify(counters, DONE);
}

export function crewOf(helpers: MessagePort[]): Crew {
  let freshBytes = 0;
  return {
    allocate(length) {
      freshBytes += 8 * length;
      return sharedZeros(length);
    },
    run(stage, args, items, progress) {
      const counters = new Int32Array(new SharedArrayBuffer(8));
      const announcement = { name: stage.name, args, items, counters, freshBytes };
      freshBytes = 0;
      for (const port of helpers) port.postMessage(announcement);
      takeItems(stage, announcement, progress);
      for (let done; (done = Atomics.load(counters, DONE)) < items;) {
        if (done < 0) throw new HurstError('worker-died', HELPER_FAILED);
        Atomics.wait(counters, DONE, done);
      }
    },
  };
}

/** Helps until the leader closes the port. */
export async function assist(port: MessagePort): Promise<void> {
  port.on('message', (announcement: Announcement<never>) => {
    try {
      const stage = stages.find(({ name }) => name === announcement.name);
      if (!stage) throw new Error(`the stage "${announcement.name}" is not listed`);
      tally(announcement.counters.buffer, announcement.freshBytes);
      takeItems(stage, announcement, noProgress);
    } catch {
      Atomics.store(announcement.counters, DONE, -(2 ** 30));
      Atomics.notify(announcement.counters, DONE);
    }
  });
  await once(port, 'close');
}
