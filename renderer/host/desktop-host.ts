import type { DesktopBridge } from '#shared/contract/bridge.ts';
import { unseal } from '#shared/errors.ts';
import { offer, refuse, type Host, type OfferedFile } from './host.ts';

export function desktopHost(bridge: DesktopBridge<File>): Host {
  async function admit(file: File): Promise<OfferedFile[]> {
    try {
      return unseal(await bridge.admit(file)).map(offer);
    } catch (error) {
      return [refuse(file.name, error)];
    }
  }

  return {
    kind: 'desktop',
    call: (name, input) => bridge.call(name, input),
    subscribe: (listener) => bridge.subscribe(listener),
    pick: async (kind) => unseal(await bridge.pick(kind)).map(offer),
    dropped: async (transfer) => (await Promise.all([...transfer.files].map(admit))).flat(),
    save: async (name, bytes) => unseal(await bridge.save(name, bytes)),
    async saveArchive(projectId, name) {
      const destination = unseal(await bridge.destination(name));
      if (destination === null) return null;
      return unseal(await bridge.call('archives.export', { projectId, destination })).size;
    },
  };
}
