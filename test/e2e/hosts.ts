import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium } from 'playwright-core';

const ROOT = resolve(import.meta.dirname, '../..');
export const HURST = join(ROOT, 'out/hurst.cjs');
export const UNDER_ELECTRON = process.env.HURST_E2E_HOST === 'electron';

const VIEWPORT = { width: 1280, height: 720 };
const BROWSER_OPTIONS = {
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  viewport: VIEWPORT,
  reducedMotion: 'reduce',
};

function installedChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // The headless shell is the same engine without the browser's own windows, which cost time.
  const paths = ['chromium-headless-shell', 'chromium', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM || paths.find((path) => existsSync(path));
}

async function launchBrowser() {
  const executablePath = installedChromium();
  const choices = executablePath
    ? [{ executablePath }]
    : [{ channel: 'chrome' }, { channel: 'msedge' }];
  let cause;
  for (const choice of choices) {
    try {
      return await chromium.launchPersistentContext('', { ...choice, ...BROWSER_OPTIONS });
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(
    'These tests need Chromium, Chrome or Edge, and none would start. Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM to the path of its program.',
    { cause },
  );
}

/** A test file has one window, and each test a tab in it: a new window takes seconds to open. */
let browser;

const newPage = async () => (await (browser ??= launchBrowser())).newPage();

export async function closeBrowser() {
  // A browser that would not start has failed its tests already.
  const started = await browser?.catch(() => undefined);
  browser = undefined;
  await started?.close();
}

function serve(env) {
  const server = spawn(process.execPath, [HURST, 'serve', '--port', '0'], { env });
  let complaints = '';
  server.stderr.on('data', (chunk) => (complaints += chunk));
  const exited = once(server, 'close');
  const address = Promise.race([once(createInterface(server.stdout), 'line'), exited]).then(
    ([line]) => {
      if (typeof line !== 'string') throw new Error(`hurst serve did not start.\n${complaints}`);
      return line.match(/http\S+/)[0];
    },
  );
  return { address, stop: () => (server.kill(), exited) };
}

async function visit(server, watch) {
  try {
    const [address, page] = await Promise.all([server.address, newPage()]);
    await watch(page);
    await page.goto(address);
    return page;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

/** A new port is a new origin, so only the app's own store can remember anything. */
async function startInBrowser(env, watch) {
  const server = serve(env);
  const page = await visit(server, watch);
  return {
    page,
    stopServer: server.stop,
    async choose(paths, open) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
      await chooser.setFiles(paths);
    },
    async save(path, start) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      await download.saveAs(path);
    },
    undo: () => page.keyboard.press('ControlOrMeta+z'),
    async quit() {
      await page.close();
      await server.stop();
    },
  };
}

/** The electron package starts a download when it is imported, so only its note is read. */
function electronBinary() {
  const folder = join(ROOT, 'node_modules/electron');
  const note = join(folder, 'path.txt');
  if (!existsSync(note)) throw new Error('Electron is not downloaded yet. Run npm start once.');
  return join(folder, 'dist', readFileSync(note, 'utf8').trim());
}

/** Playwright cannot reach native dialogs and menus, so they are answered in the main process. */
async function startInElectron(env, watch) {
  const app = await _electron.launch({ executablePath: electronBinary(), args: [ROOT], env });
  const page = await app.firstWindow();
  await watch(page);
  await page.setViewportSize(VIEWPORT);
  return {
    page,
    async choose(paths, open) {
      await app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, paths);
      await open();
    },
    async save(path, start) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await start();
    },
    undo: () =>
      app.evaluate(({ Menu }) => {
        const items = Menu.getApplicationMenu().items.flatMap((top) => top.submenu?.items ?? []);
        items.find(({ label }) => label === 'Undo').click();
      }),
    quit: () => app.close(),
  };
}

/** Starts the built app on a data folder. `watch` is given the page as early as can be. */
export function startHost(home, watch) {
  const env = { ...process.env, HURST_STUDIO_HOME: home };
  return (UNDER_ELECTRON ? startInElectron : startInBrowser)(env, watch);
}
