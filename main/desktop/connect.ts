import { dialog, type BrowserWindow } from 'electron';
import { toFailure, unseal } from '#shared/errors.ts';
import type { Studio } from '../services/studio.ts';
import type { Receiver } from './arrivals.ts';
import { pickDestination, pickPaths, saveAs } from './dialogs.ts';
import { installMenu } from './menu.ts';
import { Outbox } from './outbox.ts';
import { closeOnceSettled } from './quitting.ts';
import { answerRequests } from './requests.ts';
import { raise } from './window.ts';

/** Joins a window to the studio, the menu and the dialogs. Returns its receiver of files. */
export function connect(window: BrowserWindow, studio: Studio): Receiver {
  const outbox = new Outbox(window.webContents);
  const finishClosing = closeOnceSettled(window);
  studio.subscribe((event) => outbox.send(event));
  installMenu((command) => outbox.send({ type: 'command', command }));

  answerRequests(window.webContents, {
    call: async ({ name, input }) => unseal(await studio.call(name, input)),
    pick: async (kind) => studio.admit(await pickPaths(window, kind)),
    admit: (path) => studio.admit([path]),
    save: ({ name, bytes }) => saveAs(window, name, bytes),
    destination: async (name) => {
      const path = await pickDestination(window, name);
      return path === null ? null : studio.reserve(path);
    },
    listening: (listening) => outbox.setListening(listening),
    settled: finishClosing,
  });

  return (paths) => {
    if (window.isDestroyed()) return;
    raise(window);
    if (paths.length === 0) return;
    studio.admit(paths).then(
      (files) => outbox.send({ type: 'open-files', files }),
      (error) => dialog.showErrorBox('The files could not be opened', toFailure(error).message),
    );
  };
}
