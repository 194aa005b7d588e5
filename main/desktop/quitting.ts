import { app, type BrowserWindow } from 'electron';
import type { Studio } from '../services/studio.ts';
import { CLOSING } from './channels.ts';

/** Ample for saving. A hung page or a long job must not hold the window open. */
const GRACE_MS = 2000;

/** Lets the page save before its window goes. Returns what to call when the page has done so. */
export function closeOnceSettled(window: BrowserWindow): () => undefined {
  let deadline: NodeJS.Timeout | undefined;
  const finish = (): undefined => {
    clearTimeout(deadline);
    if (deadline && !window.isDestroyed()) window.destroy();
  };
  window.on('close', (event) => {
    if (window.webContents.isCrashed()) return;
    event.preventDefault();
    if (deadline) return;
    deadline = setTimeout(finish, GRACE_MS);
    window.webContents.send(CLOSING);
  });
  return finish;
}

/** The app has one window and ends with it, on macOS too. The studio closes last. */
export function quitWithWindow(studio: Studio): void {
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    studio
      .close()
      .catch(console.error)
      .finally(() => app.exit(0));
  });
}
