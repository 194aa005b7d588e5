import type { PickKind } from '#shared/contract/bridge.ts';
import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { MAX_NAME_LENGTH, refuse, type OfferedFile } from './host.ts';

/** Long enough for any browser to have started the download. */
const DOWNLOAD_LIFE_MS = 60_000;

/** What file managers and Office leave in folders, and DICOM's index, which has no pixels. */
const isClutter = (name: string): boolean =>
  /^(\..*|~\$.*|__macosx|thumbs\.db|desktop\.ini|dicomdir)$/i.test(name);
const byName = new Intl.Collator('en', { numeric: true }).compare;

const unreadable = (): HurstError =>
  new HurstError('unreadable-file', 'It could not be read. It may have been moved or locked.');

function offerFile(file: File, path = file.name): OfferedFile {
  const name = path.slice(-MAX_NAME_LENGTH);
  if (file.size > MAX_IMAGE_BYTES) {
    const message = `The file is larger than the limit of ${MAX_IMAGE_BYTES / 1e9} GB.`;
    return refuse(name, new HurstError('too-large', message));
  }
  return {
    name,
    async source() {
      const buffer = await file.arrayBuffer().catch(() => Promise.reject(unreadable()));
      return { name, bytes: new Uint8Array(buffer) };
    },
  };
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives at most a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) break;
    children.push(...batch);
  }
  return children.filter(({ name }) => !isClutter(name)).sort((a, b) => byName(a.name, b.name));
}

/** `path` is the entry's own, and empty for a folder whose name is left out of its files' paths. */
async function walk(entry: FileSystemEntry, path: string): Promise<OfferedFile[]> {
  try {
    if (entry.isDirectory) {
      const children = await childrenOf(entry as FileSystemDirectoryEntry);
      const prefix = path && `${path}/`;
      return (await Promise.all(children.map((one) => walk(one, prefix + one.name)))).flat();
    }
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [offerFile(file, path)];
  } catch {
    return [refuse(path || entry.name, unreadable())];
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<OfferedFile[]> {
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  // Folders that are dropped together keep their names, which are a cohort's groups.
  const several = items.filter(({ entry }) => entry?.isDirectory).length > 1;
  const groups = items.map(async ({ entry, file }) => {
    if (entry?.isDirectory) return walk(entry, several ? entry.name : '');
    return file ? [offerFile(file)] : [];
  });
  return (await Promise.all(groups)).flat();
}

export function pickFiles(kind: PickKind): Promise<OfferedFile[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = kind === 'images';
  input.webkitdirectory = kind === 'folder';
  const path = (file: File): string => file.webkitRelativePath.replace(/^[^/]*\//, '') || file.name;
  return new Promise((resolve) => {
    input.oncancel = () => resolve([]);
    input.onchange = () => {
      const files = [...(input.files ?? [])]
        .filter((file) => !file.webkitRelativePath.split('/').slice(1).some(isClutter))
        .sort((a, b) => byName(path(a), path(b)));
      resolve(files.map((file) => offerFile(file, path(file))));
    };
    input.click();
  });
}

export function download(name: string, bytes: Uint8Array): Promise<boolean> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
  return Promise.resolve(true);
}
