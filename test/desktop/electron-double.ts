import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { vi } from 'vitest';
import { windowDouble } from './window-double.ts';

/** The part of Electron's main-process API that the app uses, with its rules about readiness. */
export function electronDouble({ appPath, firstInstance, displays, dark, loadFails }) {
  const seen = { ready: false, paths: {}, handlers: new Map(), schemes: new Map(), windows: [] };
  const exit = Promise.withResolvers();
  const only = (ready, action) => {
    return (...args) => {
      if (seen.ready !== ready) throw new Error(`Called ${ready ? 'before' : 'after'} ready`);
      return action(...args);
    };
  };
  const whenReady = new Promise((resolve) => setImmediate(() => resolve((seen.ready = true))));

  const app = Object.assign(new EventEmitter(), {
    name: 'Hurst Studio',
    isPackaged: false,
    whenReady: () => whenReady,
    getAppPath: () => appPath,
    getPath: (name) => seen.paths[name] ?? tmpdir(),
    setPath: only(false, (name, path) => {
      if (!existsSync(path)) throw new Error(`No such folder: ${path}`);
      seen.paths[name] = path;
    }),
    requestSingleInstanceLock: vi.fn(() => firstInstance),
    exit: exit.resolve,
    quit() {
      for (const window of seen.windows) if (!window.isDestroyed()) window.close();
      if (seen.windows.some((window) => !window.isDestroyed())) return;
      const event = new Event('will-quit', { cancelable: true });
      app.emit('will-quit', event);
      if (!event.defaultPrevented) exit.resolve(0);
    },
  });

  const electron = {
    app,
    BrowserWindow: windowDouble({ app, seen, loadFails }),
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    protocol: {
      registerSchemesAsPrivileged: only(false, (schemes) => (seen.privileged = schemes)),
      handle: only(true, (scheme, handler) => seen.schemes.set(`${scheme}:`, handler)),
    },
    screen: {
      getAllDisplays: only(true, () => displays.map((workArea) => ({ workArea }))),
      getPrimaryDisplay: only(true, () => ({ workArea: displays[0] })),
    },
    Menu: { buildFromTemplate: (items) => items, setApplicationMenu: (menu) => (seen.menu = menu) },
    nativeTheme: Object.assign(new EventEmitter(), { shouldUseDarkColors: dark }),
    dialog: {
      showOpenDialog: vi.fn(async () => ({ canceled: true, filePaths: [] })),
      showSaveDialog: vi.fn(async () => ({ canceled: true, filePath: '' })),
      showMessageBox: vi.fn(async () => ({ response: 0 })),
      showErrorBox: vi.fn(),
    },
    shell: { openPath: vi.fn(async () => '') },
  };
  return { electron, seen, exited: exit.promise };
}
