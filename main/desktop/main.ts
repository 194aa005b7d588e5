// Electron's entry. All before the first `await` has to happen before Electron is ready.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog } from 'electron';
import { unwritable } from '../files/write-file.ts';
import { dataFolder, rendererFolder } from '../installation.ts';
import { announceStart, WATCHED } from '../launch/started.ts';
import { openStudio } from '../services/studio.ts';
import { claimInstance } from './arrivals.ts';
import { connect } from './connect.ts';
import { quitWithWindow } from './quitting.ts';
import { recoverFromCrashes } from './recovery.ts';
import { PAGE_URL, registerScheme, servePage } from './scheme.ts';
import { createWindow } from './window.ts';

/** Chromium's files, and with them the single-instance lock, move with the data folder. */
function moveProfile(): void {
  const profile = join(dataFolder(), 'window');
  try {
    mkdirSync(profile, { recursive: true });
  } catch (error) {
    throw unwritable(`The data folder ${dataFolder()}`, error);
  }
  app.setPath('userData', profile);
}

async function start(): Promise<void> {
  moveProfile();
  const deliverFilesTo = claimInstance();
  if (deliverFilesTo === null) return app.quit();
  registerScheme();
  await app.whenReady();

  const studio = openStudio();
  quitWithWindow(studio);
  servePage(rendererFolder);
  const window = createWindow();
  deliverFilesTo(connect(window, studio));
  try {
    await window.loadURL(PAGE_URL);
  } catch (error) {
    if (window.isDestroyed()) return;
    await studio.close();
    if (!process.env[WATCHED]) throw error;
    // The `hurst` command will give the reason and offer the browser instead.
    console.error(String(error));
    return app.exit(1);
  }
  recoverFromCrashes(window);
  announceStart();
}

start().catch(async (error: unknown) => {
  // On Linux an earlier error box is only printed.
  await app.whenReady();
  announceStart();
  const message = error instanceof Error ? error.message : String(error);
  dialog.showErrorBox('Hurst Studio cannot start', message);
  app.exit(1);
});
