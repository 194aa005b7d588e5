import { dialog, type BrowserWindow } from 'electron';
import { PAGE_URL } from './scheme.ts';

/** A page that dies again this soon would only go on dying. */
const RELAPSE_MS = 30_000;

async function userWantsReload(window: BrowserWindow, reason: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window has stopped working again.',
    detail: `Your projects and runs are saved. The system gave this reason: ${reason}.`,
    buttons: ['Reload', 'Quit'],
    defaultId: 0,
    cancelId: 1,
  });
  return response === 0;
}

/** Reloads a page whose process has died. The studio and its jobs are not in that process. */
export function recoverFromCrashes(window: BrowserWindow): void {
  let lastDeath = -Infinity;
  const recover = async (reason: string): Promise<void> => {
    const relapse = Date.now() - lastDeath < RELAPSE_MS;
    lastDeath = Date.now();
    if (window.isDestroyed()) return;
    if (!relapse || (await userWantsReload(window, reason))) await window.loadURL(PAGE_URL);
    else window.close();
  };
  window.webContents.on('render-process-gone', (_, { reason }) => {
    // Chromium is still taking the old process down while this event is handled.
    setImmediate(() => recover(reason).catch(console.error));
  });
}
