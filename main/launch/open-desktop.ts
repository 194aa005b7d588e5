import { join, resolve } from 'node:path';
import { rendererFolder } from '../installation.ts';
import { downloadElectron, electronBinary, type Outcome } from './electron-binary.ts';
import { findPackage } from './find-package.ts';
import { foreseenObstacle } from './obstacles.ts';
import { runElectron } from './run-electron.ts';

const DOWNLOAD_PATIENCE_MS = 20_000;

/** Runs the app in `appFolder` on the Electron installed for it, downloading that if need be. */
export async function startElectron(appFolder: string): Promise<Outcome> {
  const folder = findPackage('electron', join(appFolder, 'package.json'));
  if (folder === null) {
    return {
      reason:
        'Electron is not installed. Run "npm install electron@45" where Hurst Studio is ' +
        'installed, with --global if it was installed that way.',
    };
  }
  try {
    if (electronBinary(folder) === null) {
      const failure = await downloadElectron(folder, DOWNLOAD_PATIENCE_MS);
      if (failure) return failure;
    }
    const binary = electronBinary(folder);
    if (binary === null) return { reason: `Electron's program is missing from ${folder}.` };
    return await runElectron(binary, appFolder);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { reason: `Electron could not be started (${cause}).` };
  }
}

/** Opens the desktop app and waits until it quits, or says in a sentence why it cannot open. */
export async function openDesktop(): Promise<Outcome> {
  const { platform, env } = process;
  const reason = foreseenObstacle({ platform, env, root: process.getuid?.() === 0 });
  return reason ? { reason } : startElectron(resolve(rendererFolder, '../..'));
}
