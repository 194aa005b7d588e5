import { setImmediate as breathe } from 'node:timers/promises';
import {
  isMarkedAsUntransferable,
  receiveMessageOnPort,
  type MessagePort,
} from 'node:worker_threads';
import { seal, type Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';

export interface Order {
  name: string;
  input: unknown;
}

export interface Assignment extends Order {
  /** Carries any number of progress reports, then the outcome. It may bring further orders. */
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
  async function serve({ name, input }: Order, port: MessagePort): Promise<void> {
    let reported = performance.now();
    const progress: Progress = (fraction) => {
      if (performance.now() - reported < REPORT_EVERY_MS) return;
      reported = performance.now();
      port.postMessage(fraction);
    };
    const outcome = await seal(() => tasks[name](input as never, progress));
    port.postMessage(outcome, [...buffersIn(outcome)]);
  }

  return async ({ port, ...first }) => {
    await serve(first, port);
    for (let next; (next = receiveMessageOnPort(port));) {
      // Some memory is freed only between turns of the event loop.
      await breathe();
      await serve(next.message as Order, port);
    }
  };
}
