import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPackage } from './find-package.ts';

const BINARY = join('bin', process.platform === 'win32' ? 'node.exe' : 'node');
const INSTALL_SCRIPT = 'installArchSpecificPackage.js';
const FETCH_LIMIT_MS = 300_000;

/** Runs the package's install script on a copy, as several commands may be doing so at once. */
function fetchBinary(folder: string): void {
  const copy = mkdtempSync(join(folder, 'fetching-'));
  try {
    for (const file of ['package.json', INSTALL_SCRIPT]) {
      cpSync(join(folder, file), join(copy, file));
    }
    console.error(`Node ${process.versions.node} is too old for Hurst Studio. Fetching Node 24…`);
    // Standard output is kept for the command's results.
    spawnSync(process.execPath, [INSTALL_SCRIPT], {
      cwd: copy,
      stdio: 'ignore',
      timeout: FETCH_LIMIT_MS,
    });
    mkdirSync(dirname(join(folder, BINARY)), { recursive: true });
    renameSync(join(copy, BINARY), join(folder, BINARY));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** The executable of the `node` package, which is fetched now if npm skipped its install script. */
export function newerNode(from: string): string | null {
  const folder = findPackage('node', from);
  if (folder === null) return null;
  const binary = join(folder, BINARY);
  try {
    if (!existsSync(binary)) fetchBinary(folder);
  } catch {
    // Whether the network or a read-only folder is at fault, the remedy is to install Node.
  }
  return existsSync(binary) ? binary : null;
}
