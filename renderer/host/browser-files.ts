import type { PickKind } from '#shared/contract/bridge.ts';
import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { refuse, type OfferedFile } from './host.ts';

/** Long enough for any browser to have started the download. */
const DOWNLOAD_LIFE_MS = 60_000;

const isHidden = (name: string): boolean => name.startsWith('.');
const byName = new Intl.Collator('en', { numeric: true }).compare;

const unreadable = (): HurstError =>
  new HurstError('unreadable-file', 'It could not be read. It may have been moved or locked.');

function offerFile(file: File): OfferedFile {
  if (file.size > MAX_IMAGE_BYTES) {
    const message = `The file is larger than the limit of ${MAX_IMAGE_BYTES / 1e9} GB.`;
    return refuse(file.name, new HurstError('too-large', message));
  }
  return {
    name: file.name,
    async source() {
      const buffer = await file.arrayBuffer().catch(() => Promise.reject(unreadable()));
      return { name: file.name, bytes: new Uint8Array(buffer) };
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
  return children.filter(({ name }) => !isHidden(name)).sort((a, b) => byName(a.name, b.name));
}

async function walk(entry: FileSystemEntry): Promise<OfferedFile[]> {
  try {
    if (entry.isDirectory) {
      const children = await childrenOf(entry as FileSystemDirectoryEntry);
      return (await Promise.all(children.map(walk))).flat();
    }
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [offerFile(file)];
  } catch {
    return [refuse(entry.name, unreadable())];
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<OfferedFile[]> {
  const groups = [...transfer.items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return walk(entry);
    const file = item.getAsFile();
    return file ? [offerFile(file)] : [];
  });
  return (await Promise.all(groups)).flat();
}

export function pickFiles(kind: PickKind): Promise<OfferedFile[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = kind === 'images';
  input.webkitdirectory = kind === 'folder';
  const path = (file: File): string => file.webkitRelativePath || file.name;
  return new Promise((resolve) => {
    input.oncancel = () => resolve([]);
    input.onchange = () => {
      const files = [...(input.files ?? [])]
        .filter((file) => !file.webkitRelativePath.split('/').slice(1).some(isHidden))
        .sort((a, b) => byName(path(a), path(b)));
      resolve(files.map(offerFile));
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
