import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import * as z from 'zod';

/** Called when the user opens the app again, with the files to open if there are any. */
export type Receiver = (paths: string[]) => void;

const handedOverSchema = z.object({ paths: z.array(z.string()) });

function pathsInArguments(): string[] {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // An unpackaged Electron takes the app's folder first. Linux desktops may pass URLs.
  return operands
    .slice(process.defaultApp ? 1 : 0)
    .map((operand) => (operand.startsWith('file:///') ? fileURLToPath(operand) : resolve(operand)));
}

/**
 * Claims the data folder's single instance, or hands this one's files to the holder and returns
 * null. Otherwise it collects files to open, and returns the function that names their receiver.
 */
export function claimInstance(): ((receiver: Receiver) => void) | null {
  const waiting = pathsInArguments();
  // Chromium reorders and adds to the arguments that it passes on, so the paths go as data.
  if (!app.requestSingleInstanceLock({ paths: waiting })) return null;

  let receive: Receiver = (paths) => void waiting.push(...paths);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    receive(handedOverSchema.safeParse(data).data?.paths ?? []);
  });
  // macOS sends the files that started the app before it is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive([path]);
  });
  return (receiver) => {
    receive = receiver;
    if (waiting.length > 0) receiver(waiting);
  };
}
