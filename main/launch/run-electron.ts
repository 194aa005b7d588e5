import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Outcome } from './electron-binary.ts';
import { explainCrash } from './obstacles.ts';
import { STARTED, WATCHED } from './started.ts';
import { supervise } from './supervise.ts';

/** Runs the app in `appFolder` until it quits. */
export async function runElectron(binary: string, appFolder: string): Promise<Outcome> {
  // Editors built on Electron leave this in their terminals, and it turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, [WATCHED]: '1' };
  const electron = spawn(binary, [appFolder], { env, stdio: ['ignore', 'pipe', 'pipe'] });

  let started = false;
  let log = '';
  createInterface(electron.stdout).on('line', (line) => {
    if (line === STARTED) started = true;
    else if (line !== '') console.log(line);
  });
  electron.stderr.on('data', (chunk: Buffer) => {
    if (started) process.stderr.write(chunk);
    else log += chunk.toString();
  });
  // A crash reporter or a file manager that Electron started can hold its pipes open for ever.
  electron.once('exit', () => {
    setTimeout(() => electron.stdio.forEach((pipe) => pipe?.destroy()), 500).unref();
  });

  const { status, signal, interrupted } = await supervise(electron);
  // A second instance leaves with status 0 and no window, having raised the first one's.
  if (started || interrupted || status === 0) return { status };
  return { reason: explainCrash(log, signal ?? `status ${status}`) };
}
