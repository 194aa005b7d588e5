import type { FileHandle } from 'node:fs/promises';
import { calls, type CallName } from '#shared/contract/calls.ts';
import type { AppEvent } from '#shared/contract/events.ts';
import type { TicketedFile } from '#shared/contract/records.ts';
import { HurstError, seal, type Envelope } from '#shared/errors.ts';
import { dataFolder } from '../installation.ts';
import { receiveArchive } from './archives.ts';
import { Context } from './context.ts';
import { createHandlers } from './handlers.ts';
import { Inbox } from './inbox.ts';

/** The contract, served. A host only carries its messages to and from the window. */
export interface Studio {
  /** Validates the name, the input and the output, and never throws. */
  call(name: string, input: unknown): Promise<Envelope<unknown>>;
  subscribe(listener: (event: AppEvent) => void): () => void;
  /** Tickets for paths that the user chose. A folder gives the files in and below it. */
  admit(paths: string[]): Promise<TicketedFile[]>;
  /** A ticket for `archives.export` to write to a path that the user chose. */
  reserve(path: string): string;
  /** Holds an upload on disk for `archives.import`. */
  receive(name: string, size: number, body: AsyncIterable<Uint8Array>): Promise<TicketedFile>;
  /** The archive that `archives.export` held under this ticket, for the caller to send and close. */
  collect(ticket: string): FileHandle | undefined;
  close(): Promise<void>;
}

function checkedName(name: string): CallName {
  if (Object.hasOwn(calls, name)) return name as CallName;
  throw new HurstError('invalid-call', `There is no call "${name}".`);
}

function checkedInput(name: CallName, input: unknown): never {
  const parsed = calls[name].input.safeParse(input);
  if (parsed.success) return parsed.data as never;
  const { path, message } = parsed.error.issues[0];
  throw new HurstError('invalid-call', `Invalid ${path.join('.') || 'input'}: ${message}`);
}

/** Throws a `HurstError` if the database cannot be opened. */
export function openStudio(folder = dataFolder()): Studio {
  const listeners = new Set<(event: AppEvent) => void>();
  const context = new Context(folder, (jobs) => {
    for (const listener of listeners) listener({ type: 'jobs', jobs });
  });
  const inbox = new Inbox();
  const handlers = createHandlers(context, inbox);
  return {
    call: (given, input) =>
      seal(async () => {
        const name = checkedName(given);
        const output = await context.perform<unknown>(() =>
          handlers[name](checkedInput(name, input)),
        );
        return calls[name].output.parse(output ?? null);
      }),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    admit: (paths) => inbox.admit(paths),
    reserve: (path) => context.transfers.reserve(path),
    receive: (...upload) => context.perform(() => receiveArchive(context, ...upload)),
    collect: (ticket) => context.transfers.takeSpool(ticket),
    close: () => context.close(),
  };
}
