import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { onTestFinished, vi } from 'vitest';
import { unseal } from '#shared/errors.ts';
import { PROJECT, scratchFolder } from '../launch/scratch.ts';
import { electronDouble } from './electron-double.ts';

export const SCREEN = { x: 0, y: 30, width: 1920, height: 1050 };

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** Runs the built main bundle against the double, with real workers and a real database. */
export function launchDesktop(options = {}) {
  const { appPath = PROJECT, home = scratchFolder(), args = [], env = {} } = options;
  const defaults = { appPath, firstInstance: true, displays: [SCREEN], dark: false };
  const { electron, seen, exited } = electronDouble({ ...defaults, ...options });
  const file = join(appPath, 'out/desktop.cjs');
  const nodeRequire = createRequire(file);
  const printed = [];
  vi.stubEnv('HURST_STUDIO_HOME', home);
  const scope = {
    require: (name) => (name === 'electron' ? electron : nodeRequire(name)),
    __filename: file,
    __dirname: dirname(file),
    console: { ...console, log: (line) => printed.push(line), error: (line) => printed.push(line) },
    process: Object.create(process, {
      argv: { value: ['electron', appPath, ...args] },
      defaultApp: { value: true },
      env: { value: { ...process.env, ...env } },
      platform: { value: options.platform ?? process.platform },
    }),
  };
  compileFunction(readFileSync(file, 'utf8'), Object.keys(scope))(...Object.values(scope));

  const quit = () => {
    electron.app.quit();
    return exited;
  };
  onTestFinished(() => Promise.race([exited, quit()]));
  return { ...electron, seen, exited, home, printed, quit };
}

/** Waits for a launched app's page. */
export async function loaded(desktop) {
  const page = await eventually(() => {
    const current = desktop.seen.windows[0]?.contents.page;
    if (!current) throw new Error(`No page. ${desktop.dialog.showErrorBox.mock.calls}`);
    return current;
  });
  const bridge = page.window.hurstDesktop;
  const call = async (name, input = {}) => unseal(await bridge.call(name, input));
  const listen = () => {
    const events = [];
    bridge.subscribe((event) => events.push(event));
    return events;
  };
  return { ...desktop, window: desktop.seen.windows[0], page, bridge, call, listen };
}

export const startDesktop = (options) => loaded(launchDesktop(options));

/** Imports a file as if it were dropped on the window. */
export async function drop({ bridge, call }, projectId, path) {
  const [file] = unseal(await bridge.admit({ pathOnDisk: path }));
  return (await call('images.import', { projectId, file })).image;
}
