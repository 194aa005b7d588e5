import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { PickKind } from '#shared/contract/bridge.ts';
import { writeWhole } from '../files/write-file.ts';

// Images have no filter: they are recognised by content, and DICOM files often have no extension.
const PICKERS: Record<PickKind, OpenDialogOptions> = {
  images: { title: 'Add images or signals', properties: ['openFile', 'multiSelections'] },
  folder: { title: 'Add a folder of images', properties: ['openDirectory'] },
  mask: { title: 'Import a mask', properties: ['openFile'] },
  picture: { title: 'Choose a picture', properties: ['openFile'] },
  space: { title: 'Choose a tree, graph, matrix or table', properties: ['openFile'] },
  manifest: { title: 'Choose a manifest', properties: ['openFile'] },
  archive: {
    title: 'Import a project',
    properties: ['openFile'],
    filters: [
      { name: 'Hurst Studio projects', extensions: ['hurst'] },
      { name: 'All files', extensions: ['*'] },
    ],
  },
};

// Left to itself, Electron starts every dialog in Downloads.
let lastOpened: string | undefined;
let lastSaved: string | undefined;

export async function pickPaths(window: BrowserWindow, kind: PickKind): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...PICKERS[kind],
    ...(lastOpened && { defaultPath: lastOpened }),
  });
  if (canceled || filePaths.length === 0) return [];
  lastOpened = dirname(filePaths[0]);
  return filePaths;
}

export async function pickDestination(window: BrowserWindow, name: string): Promise<string | null> {
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastSaved ?? app.getPath('documents'), basename(name)),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  lastSaved = dirname(filePath);
  return filePath;
}

export async function saveAs(
  window: BrowserWindow,
  name: string,
  bytes: Uint8Array,
): Promise<boolean> {
  const path = await pickDestination(window, name);
  if (path !== null) await writeWhole(path, bytes);
  return path !== null;
}
