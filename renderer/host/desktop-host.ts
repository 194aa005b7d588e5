import type { DesktopBridge } from '#shared/contract/bridge.ts';
import { unseal } from '#shared/errors.ts';
import { MAX_NAME_LENGTH, offer, refuse, type Host, type OfferedFile } from './host.ts';

export function desktopHost(bridge: DesktopBridge<File>): Host {
  async function admit(file: File, prefix: string): Promise<OfferedFile[]> {
    try {
      return unseal(await bridge.admit(file)).map(({ name, ticket }) =>
        offer({ name: (prefix + name).slice(-MAX_NAME_LENGTH), ticket }),
      );
    } catch (error) {
      return [refuse(file.name, error)];
    }
  }

  async function dropped(transfer: DataTransfer): Promise<OfferedFile[]> {
    const items = [...transfer.items].flatMap((item) => {
      const file = item.getAsFile();
      return file ? { file, folder: item.webkitGetAsEntry()?.isDirectory } : [];
    });
    // Folders that are dropped together keep their names, which are a cohort's groups.
    const several = items.filter(({ folder }) => folder).length > 1;
    const groups = items.map(({ file, folder }) =>
      admit(file, several && folder ? `${file.name}/` : ''),
    );
    return (await Promise.all(groups)).flat();
  }

  return {
    kind: 'desktop',
    call: (name, input) => bridge.call(name, input),
    subscribe: (listener) => bridge.subscribe(listener),
    pick: async (kind) => unseal(await bridge.pick(kind)).map(offer),
    dropped,
    save: async (name, bytes) => unseal(await bridge.save(name, bytes)),
    async saveArchive(projectId, name) {
      const destination = unseal(await bridge.destination(name));
      if (destination === null) return null;
      return unseal(await bridge.call('archives.export', { projectId, destination })).size;
    },
  };
}
