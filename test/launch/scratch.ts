import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const PROJECT = resolve(import.meta.dirname, '../..');

/** A folder of the given files, all executable, that lasts until the test ends. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hurst test ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return folder;
}

/** A 64 × 64 PGM of white noise, whose H is 0. */
export function noiseImage() {
  let state = 1;
  const pixels = Uint8Array.from({ length: 64 * 64 }, () => {
    state = (state * 48271) % 2147483647;
    return 20 + (state % 200);
  });
  return Buffer.concat([Buffer.from('P5 64 64 255\n'), pixels]);
}
