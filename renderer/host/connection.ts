import { ref } from 'vue';
import type { DesktopBridge } from '#shared/contract/bridge.ts';
import type { CallInput, CallName, CallOutput } from '#shared/contract/calls.ts';
import { unseal } from '#shared/errors.ts';
import { downloadArchive, pickArchive, withArchivesStreamed } from './browser-archives.ts';
import { download, droppedFiles, pickFiles } from './browser-files.ts';
import { desktopHost } from './desktop-host.ts';
import type { Host } from './host.ts';
import { httpTransport } from './http-transport.ts';
import { plainCopy } from './plain-copy.ts';

declare global {
  interface Window {
    hurstDesktop?: DesktopBridge<File>;
  }
}

/** False while a browser has lost its server. The desktop app is always connected. */
export const connected = ref(true);

export const host: Host = window.hurstDesktop
  ? desktopHost(window.hurstDesktop)
  : {
      kind: 'browser',
      ...httpTransport((state) => (connected.value = state)),
      pick: (kind) => (kind === 'archive' ? pickArchive() : pickFiles(kind)),
      dropped: (transfer) => withArchivesStreamed([...transfer.files], droppedFiles(transfer)),
      save: download,
      saveArchive: async (projectId, name) =>
        downloadArchive(name, await call('archives.export', { projectId })),
    };

/** Calls a service, and throws its failure as a HurstError. */
export async function call<N extends CallName>(
  name: N,
  input: CallInput<N>,
): Promise<CallOutput<N>> {
  return unseal(await host.call(name, plainCopy(input)));
}
