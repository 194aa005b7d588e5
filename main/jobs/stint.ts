import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Envelope } from '#shared/errors.ts';
import type { Progress } from '#shared/progress.ts';
import type { Assignment, Order, Report } from './serve-tasks.ts';

/** One turn on a worker, which lasts for as long as it finds another order when it has done one. */
export class Stint {
  /** What the worker is started with. */
  readonly assignment: Assignment;
  private readonly channel = new MessageChannel();
  private readonly answer: (outcome: Envelope<unknown>) => void;
  private readonly progress: Progress | undefined;

  /** The orders are answered in turn. */
  constructor(first: Order, answer: (outcome: Envelope<unknown>) => void, progress?: Progress) {
    this.assignment = { ...first, port: this.channel.port2 };
    this.answer = answer;
    this.progress = progress;
    this.channel.port1.on('message', (report: Report) => this.hear(report));
  }

  private hear(report: Report): void {
    if (typeof report === 'number') this.progress?.(report);
    else this.answer(report);
  }

  /** It is never answered if the worker has stopped looking by the time it arrives. */
  add(order: Order): void {
    this.channel.port1.postMessage(order);
  }

  /** For when the worker has left or died. What it had sent by then is still heard. */
  end(): void {
    const { port1 } = this.channel;
    for (let sent; (sent = receiveMessageOnPort(port1));) this.hear(sent.message as Report);
    port1.close();
  }
}
