import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { downloadElectron } from '#main/launch/electron-binary.ts';
import { foreseenObstacle } from '#main/launch/obstacles.ts';
import { startElectron } from '#main/launch/open-desktop.ts';
import { STARTED } from '#main/launch/started.ts';
import { scratchFolder } from './scratch.ts';

/** An app beside a stand-in for the `electron` package, so that nothing is ever downloaded. */
function appWith(files) {
  const entries = Object.entries({ 'package.json': '{}', ...files });
  return scratchFolder(
    Object.fromEntries(entries.map(([name, text]) => [`node_modules/electron/${name}`, text])),
  );
}
const program = (script) => ({ 'path.txt': 'electron', 'dist/electron': `#!/bin/sh\n${script}\n` });
const because = (words) => ({ reason: expect.stringContaining(words) });

beforeEach(() => {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.unstubAllEnvs());

test('on Linux, a missing display and root are foreseen', () => {
  const desktop = { platform: 'linux', env: { WAYLAND_DISPLAY: 'wayland-0' }, root: false };
  expect(foreseenObstacle(desktop)).toBeNull();
  expect(foreseenObstacle({ ...desktop, env: {} })).toContain('no display');
  expect(foreseenObstacle({ ...desktop, root: true })).toContain('root');
  expect(foreseenObstacle({ ...desktop, platform: 'darwin', env: {} })).toBeNull();
});

test('without the package, the reason says what to install', async () => {
  expect(await startElectron(scratchFolder())).toEqual(because('npm install electron'));
});

test('a failed download gives its cause', async () => {
  const app = appWith({
    'install.js': `console.error(new TypeError('fetch failed').stack); throw 1`,
  });
  expect(await startElectron(app)).toEqual(because('could not be downloaded (fetch failed)'));
});

test('a download that hangs is given up', async () => {
  const app = appWith({ 'install.js': 'setTimeout(() => {}, 60_000)' });
  const outcome = await downloadElectron(join(app, 'node_modules/electron'), 50);
  expect(outcome).toEqual(because('stalled'));
});

describe.skipIf(process.platform === 'win32')('Electron', () => {
  test('is downloaded, then started on the app, and not as plain Node', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
    const app = appWith({
      'dist/electron': '#!/bin/sh\necho "${ELECTRON_RUN_AS_NODE-unset}" > "$1/seen"\n',
      'install.js': `require('fs').writeFileSync(__dirname + '/path.txt', 'electron')`,
    });
    expect(await startElectron(app)).toEqual({ status: 0 });
    expect(readFileSync(join(app, 'seen'), 'utf8')).toBe('unset\n');
  });

  test('gives its exit status once its window has opened', async () => {
    expect(await startElectron(appWith(program(`echo ${STARTED}; exit 3`)))).toEqual({ status: 3 });
  });

  test.each([
    ['error while loading shared libraries: libnss3.so: cannot open', 'library libnss3.so.'],
    ['make sure that /a b/chrome-sandbox is owned by root and has mode 4755.', '4755 "/a b/chrome'],
    ['No usable sandbox!', 'does not allow'],
    ['Missing X server or $DISPLAY', 'no display'],
    ['Something new', '(SIGKILL): Something new'],
  ])('is explained when it dies saying: %s', async (log, words) => {
    const app = appWith(program(`echo '${log}' >&2; kill -KILL $$`));
    expect(await startElectron(app)).toEqual(because(words));
  });
});
