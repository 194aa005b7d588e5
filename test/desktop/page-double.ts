import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Deserializer, Serializer } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** V8's own serialiser, which Electron uses: no functions, proxies, shared memory or Buffers. */
export function overIpc(value) {
  const writer = new Serializer();
  writer.writeHeader();
  writer.writeValue(value);
  const reader = new Deserializer(writer.releaseBuffer());
  reader.readHeader();
  return reader.readValue();
}

/** Runs the preload as a sandbox would: without Node, and able to require only `electron`. */
export function loadPage(preloadFile, url, contents, handlers) {
  const window = new EventTarget();
  const frame = { url, parent: null };
  const ipcRenderer = Object.assign(new EventEmitter(), {
    async invoke(channel, ...args) {
      const sent = overIpc(args);
      await nextTurn();
      // What a page sends as it is destroyed may never arrive.
      if (contents.page !== page) return new Promise(() => {});
      const event = { sender: contents, senderFrame: frame };
      return overIpc(await handlers.get(channel)(event, ...sent));
    },
  });
  const page = {
    window,
    frame,
    document: { activeElement: null },
    receive(channel, args) {
      const sent = overIpc(args);
      setImmediate(() => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...sent));
    },
  };
  const electron = {
    ipcRenderer,
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
    webUtils: { getPathForFile: (file) => file.pathOnDisk ?? '' },
  };
  const require = (name) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
    return electron;
  };
  const globals = { require, window, document: page.document, Event, setTimeout };
  runInNewContext(readFileSync(preloadFile, 'utf8'), globals);
  return page;
}
