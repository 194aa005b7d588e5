import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { supervise } from './supervise.ts';

/** How `hurst` ends without a window of its own: with an exit status, or a reason to serve. */
export type Outcome = { status: number } | { reason: string };

/** Where the package keeps its binary. Importing it would tell, but may download without limit. */
export function electronBinary(folder: string): string | null {
  const note = join(folder, 'path.txt');
  const name = existsSync(note) ? readFileSync(note, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name);
  const complete = existsSync(note) || process.env.ELECTRON_OVERRIDE_DIST_PATH;
  return complete && existsSync(binary) ? binary : null;
}

async function bytesIn(folder: string): Promise<number> {
  try {
    const names = await readdir(folder, { recursive: true });
    const entries = await Promise.all(names.map((name) => stat(join(folder, name))));
    return entries.reduce((sum, { size }) => sum + size, 0);
  } catch {
    return 0;
  }
}

/**
 * Runs the package's own installer, and returns null if it succeeds. A slow line may take as long
 * as it needs: the installer is stopped only once it has written nothing for `patienceMs`.
 */
export async function downloadElectron(
  folder: string,
  patienceMs: number,
): Promise<Outcome | null> {
  console.error('Downloading Electron. This happens only once…');
  const scratch = await mkdtemp(join(tmpdir(), 'hurst-electron-'));
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    env: { ...process.env, TMPDIR: scratch, TMP: scratch, TEMP: scratch },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  installer.stderr.on('data', (chunk) => (log += chunk));

  let written = 0;
  let stalled = false;
  const watch = setInterval(async () => {
    const now = (await bytesIn(scratch)) + (await bytesIn(join(folder, 'dist')));
    if (now === written) stalled = installer.kill('SIGKILL');
    written = now;
  }, patienceMs);

  try {
    const { status, interrupted } = await supervise(installer);
    if (interrupted) return { status };
    if (status === 0) return null;
    const cause = stalled ? 'the download stalled' : /^\w*Error\b.*?: (.+)/m.exec(log)?.[1];
    return { reason: `Electron could not be downloaded${cause ? ` (${cause.trim()})` : ''}.` };
  } finally {
    clearInterval(watch);
    await rm(scratch, { recursive: true, force: true });
  }
}
