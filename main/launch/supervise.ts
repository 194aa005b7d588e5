import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import { isatty } from 'node:tty';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Ending {
  /** As a shell reports it: 128 plus the signal's number, if a signal ended the process. */
  status: number;
  signal: NodeJS.Signals | null;
  /** Whether this process was told to stop meanwhile. */
  interrupted: boolean;
}

/** Waits for a child, and passes it the signals that would end this process. */
export async function supervise(child: ChildProcess): Promise<Ending> {
  let interrupted = false;
  const forward = (signal: NodeJS.Signals): void => {
    interrupted = true;
    // A terminal sends Ctrl+C to the child too, and a second one would cut its tidying short.
    if (signal !== 'SIGINT' || !isatty(0)) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    return await new Promise((resolve, reject) => {
      child.once('error', reject);
      child.once('close', (code, signal) => {
        const status = signal ? 128 + constants.signals[signal] : (code ?? 1);
        resolve({ status, signal, interrupted });
      });
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}
