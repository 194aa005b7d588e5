// Runs in the page's sandbox. The page is given functions, never `ipcRenderer` or its events.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '#shared/contract/bridge.ts';
import type { AppEvent } from '#shared/contract/events.ts';
import { HurstError, seal, unseal, type Envelope } from '#shared/errors.ts';
import { CLOSING, EVENT, type RequestName, type Requests } from './channels.ts';

declare const window: EventTarget;
declare const document: { activeElement: { blur(): void } | null };

const listeners = new Set<(event: AppEvent) => void>();
const unanswered = new Set<Promise<unknown>>();

/** Never rejects, not even for an input that cannot be cloned. */
function request<N extends RequestName, Output = Requests[N]['output']>(
  name: N,
  input: Requests[N]['input'],
): Promise<Envelope<Output>> {
  const answer = seal(async () => unseal<Output>(await ipcRenderer.invoke(name, input)));
  unanswered.add(answer);
  return answer.finally(() => unanswered.delete(answer));
}

function pathOf(file: File): string {
  const path = webUtils.getPathForFile(file);
  if (path !== '') return path;
  throw new HurstError(
    'unreadable-file',
    `${file.name}: Save it to a folder, and add it from there.`,
  );
}

const bridge: DesktopBridge<File> = {
  call: (name, input) => request('call', { name, input }),
  pick: (kind) => request('pick', kind),
  admit: (file) => seal(async () => unseal(await request('admit', pathOf(file)))),
  save: (name, bytes) => request('save', { name, bytes }),
  destination: (name) => request('destination', name),
  subscribe(listener) {
    listeners.add(listener);
    void request('listening', true);
    return () => {
      listeners.delete(listener);
      void request('listening', listeners.size > 0);
    };
  },
};

/** A real `pagehide` comes too late for an answer, so the page is sent one while it still lives. */
async function settle(): Promise<void> {
  document.activeElement?.blur();
  window.dispatchEvent(new Event('pagehide'));
  do {
    await Promise.all(unanswered);
    // One answer may set off the next call.
    await new Promise((resolve) => setTimeout(resolve));
  } while (unanswered.size > 0);
  await request('settled', null);
}

ipcRenderer.on(EVENT, (_, event: AppEvent) => listeners.forEach((listener) => listener(event)));
ipcRenderer.on(CLOSING, () => void settle());
contextBridge.exposeInMainWorld('hurstDesktop', bridge);
