import { defineStore } from 'pinia';
import { archiveName } from '#shared/contract/archives.ts';
import type { Project } from '#shared/contract/records.ts';
import { counted } from '#shared/text/numbers.ts';
import { call, host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useLibrary } from './library.ts';
import { useNavigation } from './navigation.ts';
import { useNotices } from './notices.ts';
import { useRegions } from './regions.ts';

export { isArchiveName } from '#shared/contract/archives.ts';

function sizeText(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** Whole projects, to and from `.hurst` files. */
export const useArchives = defineStore('archives', () => {
  const library = useLibrary();
  const navigation = useNavigation();
  const notices = useNotices();
  const exporting = new Set<number>();

  /** Imports the archive and shows its project. A refusal is shown too, and is not thrown. */
  async function open(file: OfferedFile): Promise<void> {
    try {
      const project = await call('archives.import', { file: await file.source() });
      const { id, name, imageCount, runCount } = project;
      const screen = imageCount === 0 && runCount > 0 ? 'experiments' : 'analyse';
      await navigation.go({ projectId: id, screen });
      const contents = `${counted(imageCount, 'image')} and ${counted(runCount, 'run')}`;
      notices.show({ text: `Imported “${name}”, with ${contents}` });
    } catch (error) {
      notices.report(error);
    }
  }

  async function choose(): Promise<void> {
    for (const file of await host.pick('archive')) await open(file);
  }

  /** Exports the given project, or else the open one. */
  async function save(project: Project | undefined = library.project): Promise<void> {
    if (!project) return notices.show({ text: 'Open a project first, and then export it.' });
    const { id, name } = project;
    if (exporting.has(id)) return;
    exporting.add(id);
    try {
      // A region that has just been moved belongs in the archive as it is now.
      await useRegions().flush();
      const size = await host.saveArchive(id, archiveName(name));
      if (size !== null) notices.show({ text: `Exported “${name}” (${sizeText(size)})` });
    } finally {
      exporting.delete(id);
    }
  }

  return { open, choose, save };
});
