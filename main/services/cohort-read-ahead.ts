import { availableParallelism } from 'node:os';
import type { Failure } from '#shared/errors.ts';
import { sampleBytes, type Frame } from '#shared/raster/frame.ts';
import type { Entry } from '../cohort/entry.ts';
import { TASK_BYTES } from '../cohort/open-entries.ts';
import { Batch, TASKS_IN_HAND } from '../jobs/batch.ts';
import { taskSize } from '../jobs/task-size.ts';
import { readEntries, type Importing, type ReadEntry } from './cohort-files.ts';

type Read = ReadEntry | Failure;

const framesOf = (read: Read): Frame[] =>
  'image' in read && 'frames' in read.image ? read.image.frames : [];

/** Pixels that have waited for their turn would otherwise stay until a full collection. */
function release(frames: Frame[]): void {
  for (const {
    samples: { buffer },
  } of frames) {
    if (buffer instanceof ArrayBuffer && !buffer.detached) buffer.transfer(0);
  }
}

/** As many as fit in a task, if they are like those just read. */
function nextSize(reads: Read[], most: number): number {
  const largest = Math.max(...reads.map(framesOf).map(sampleBytes));
  return Math.min(Math.ceil(TASK_BYTES / largest), most);
}

/**
 * Yields the entries in their order, a task's at a time, while all cores read the next few. Their
 * pixels last until the next are asked for.
 */
export async function* readAhead(
  importing: Importing,
  entries: Entry[],
  stopped: AbortSignal,
): AsyncGenerator<[Entry, Read][]> {
  const cores = availableParallelism();
  const ended = new AbortController();
  const { run } = new Batch(importing.context.pool, AbortSignal.any([stopped, ended.signal]));

  const ahead: { batch: Entry[]; reading: Promise<Read[]> }[] = [];
  function start(batch: Entry[]): (typeof ahead)[number] {
    const reading = readEntries(importing, batch, run);
    // Its failure is met when its turn comes.
    reading.catch(() => undefined);
    return { batch, reading };
  }
  let [next, size] = [0, 1];
  function fill(): void {
    // Large images go one to a task, and few of those are held.
    const most = size > 1 ? cores * TASKS_IN_HAND : cores;
    for (; ahead.length <= most && next < entries.length; next += size) {
      ahead.push(start(entries.slice(next, next + size)));
    }
  }

  try {
    for (fill(); ahead.length > 0;) {
      const { batch, reading } = ahead[0];
      const reads = await reading;
      const rest = batch.slice(reads.length);
      ahead.splice(0, 1, ...(rest.length > 0 ? [start(rest)] : []));
      size = nextSize(reads, taskSize(entries.length));
      fill();
      yield reads.map((read, n) => [batch[n], read]);
      release(reads.flatMap(framesOf));
    }
  } finally {
    ended.abort();
    await Promise.allSettled(ahead.map(({ reading }) => reading));
  }
}
