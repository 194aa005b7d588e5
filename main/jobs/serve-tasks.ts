import { isMarkedAsUntransferable, type MessagePort } from 'node:worker_threads';
import { seal, type Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';

export interface Assignment {
  name: string;
  input: unknown;
  /** Carries any number of progress reports, then the outcome. */
  port: MessagePort;
}

export type Report = number | Envelope<unknown>;

const REPORT_EVERY_MS = 50;

/** The buffers in a result, to hand over without a copy. A task must keep none of them. */
function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    const { buffer } = value;
    if (buffer instanceof ArrayBuffer && !isMarkedAsUntransferable(buffer)) found.add(buffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) buffersIn(part, found);
  }
  return found;
}

/** The worker's half of `Pool`. */
export function serveTasks(
  tasks: Record<string, (input: never, progress: Progress) => unknown>,
): (assignment: Assignment) => Promise<void> {
  return async ({ name, input, port }) => {
    let reported = performance.now();
    const progress: Progress = (fraction) => {
      if (performance.now() - reported < REPORT_EVERY_MS) return;
      reported = performance.now();
      port.postMessage(fraction);
    };
    const outcome = await seal(() => tasks[name](input as never, progress));
    port.postMessage(outcome, [...buffersIn(outcome)]);
  };
}
