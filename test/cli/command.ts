import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Papa from 'papaparse';
import { onTestFinished } from 'vitest';
import { PROJECT, scratchFolder } from '../launch/scratch.ts';
import { textureFile } from '../support/texture-files.ts';

export const csvRows = (table) => Papa.parse(table, { header: true, skipEmptyLines: true }).data;

/**
 * The built command, in a folder that holds a.dcm and the given files, with a data folder of its
 * own. A call is a line to split at its spaces, and then any words to pass whole.
 */
export function commandIn(files = {}) {
  const folder = scratchFolder({ 'a.dcm': textureFile(), ...files });
  const home = join(folder, 'home');

  function start(line, ...words) {
    const call = [join(PROJECT, 'out/hurst.cjs'), ...line.split(' '), ...words];
    const env = { ...process.env, HURST_STUDIO_HOME: home };
    const child = spawn(process.execPath, call, { cwd: folder, env });
    onTestFinished(() => void child.kill());
    return child;
  }

  async function hurst(line, ...words) {
    const child = start(line, ...words);
    const ended = [text(child.stdout), text(child.stderr), once(child, 'close')];
    const [stdout, stderr, [status]] = await Promise.all(ended);
    return { status, stdout, stderr };
  }

  async function json(line, ...words) {
    const outcome = await hurst(line, ...words, '--json');
    const lines = outcome.stdout.split('\n').slice(0, -1);
    return { ...outcome, rows: lines.map((one) => JSON.parse(one)) };
  }

  return { folder, home, start, hurst, json };
}
