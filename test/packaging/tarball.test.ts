import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SETTING_UP } from '../../.tools/run.js';
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT, scratchFolder } from '../launch/scratch.ts';

test('the packed command works with nothing but its declared dependencies', () => {
  const folder = scratchFolder();
  const env = { ...process.env, HURST_STUDIO_HOME: join(folder, 'home'), NODE_PATH: '' };
  // Other tests are running from out/, so packing must not build it again.
  execSync(`npm pack --silent "${PROJECT}"`, { cwd: folder, env: { ...env, [SETTING_UP]: '1' } });
  execFileSync('tar', ['-xzf', readdirSync(folder)[0]], { cwd: folder });
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(PROJECT, 'node_modules', name), link, 'junction');
  }
  for (const name of [manifest.main, 'out/preload.cjs', 'out/renderer/index.html', 'LICENSE']) {
    expect(existsSync(join(folder, 'package', name)), name).toBe(true);
  }

  const hurst = (line) => {
    const args = [join('package', manifest.bin.hurst), ...line.split(' '), '--json'];
    return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, env, stdio: 'pipe' }));
  };
  hurst('simulate fbm --hurst 0.3 --size 128 --seed 1 --out field.npy');
  const estimate = hurst('estimate field.npy --project Packed');
  // The standard error at this size is about 0.012, and this allows five of them.
  expect(Math.abs(estimate.hurst - 0.3)).toBeLessThan(0.06);
  expect(readdirSync(env.HURST_STUDIO_HOME)).not.toEqual([]);
});
