import { EventEmitter } from 'node:events';
import { vi } from 'vitest';
import { loadPage } from './page-double.ts';

function webContentsDouble() {
  const contents = Object.assign(new EventEmitter(), {
    page: null,
    destroyed: false,
    session: {
      setPermissionRequestHandler: vi.fn(),
      setPermissionCheckHandler: vi.fn(),
      setSpellCheckerEnabled: vi.fn(),
    },
    setWindowOpenHandler: vi.fn(),
    isDestroyed: () => contents.destroyed,
    isCrashed: () => contents.page === null,
    send(channel, ...args) {
      if (contents.destroyed) throw new Error('Object has been destroyed');
      contents.page?.receive(channel, args);
    },
    crash() {
      contents.page = null;
      contents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 1 });
    },
  });
  return contents;
}

export function windowDouble({ app, seen, loadFails }) {
  return class BrowserWindow extends EventEmitter {
    contents = webContentsDouble();
    maximised = false;
    show = vi.fn();
    focus = vi.fn();
    restore = vi.fn();
    isMinimized = vi.fn(() => false);
    setBackgroundColor = vi.fn();
    isDestroyed = () => this.contents.destroyed;
    isMaximized = () => this.maximised;
    maximize = () => (this.maximised = true);
    getNormalBounds = () => this.bounds;

    constructor(options) {
      super();
      const { x, y, width, height } = options;
      Object.assign(this, { options, bounds: { x, y, width, height } });
      seen.windows.push(this);
    }

    get webContents() {
      if (this.isDestroyed()) throw new Error('Object has been destroyed');
      return this.contents;
    }

    async loadURL(url) {
      const response = await seen.schemes.get(new URL(url).protocol)(new Request(url));
      if (loadFails || !response.ok) throw new Error(`ERR_FAILED (-2) loading '${url}'`);
      const { preload } = this.options.webPreferences;
      this.contents.page = loadPage(preload, url, this.contents, seen.handlers);
      this.emit('ready-to-show');
      this.contents.emit('did-finish-load');
    }

    close() {
      const event = new Event('close', { cancelable: true });
      this.emit('close', event);
      if (!event.defaultPrevented) this.destroy();
    }

    destroy() {
      Object.assign(this.contents, { destroyed: true, page: null });
      this.emit('closed');
      app.emit('window-all-closed');
    }
  };
}
