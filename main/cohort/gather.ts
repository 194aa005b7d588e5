import { resolve } from 'node:path';
import type { InputFile } from '../files/input-file.ts';
import { byPath, isClutter } from '../files/walk.ts';
import type { Context } from '../services/context.ts';
import type { Gathered } from './entry.ts';
import { kindsOf, ofKind } from './file-kinds.ts';
import { findManifest } from './find-manifest.ts';
import { folderEntries } from './folder-entries.ts';
import { locateAmong, locateOnDisk } from './locate.ts';
import { manifestEntries, placeOfFile } from './manifest-entries.ts';
import { listed } from './names.ts';
import { fillWholeBoxes } from './whole-boxes.ts';

/** Where the user keeps the file. An upload has no such path, though it may have been spooled. */
function ownPath(file: InputFile): string | undefined {
  if (!('path' in file) || 'uploaded' in file) return undefined;
  return `/${file.path.replaceAll('\\', '/')}`.endsWith(`/${file.name}`) ? file.path : undefined;
}

/**
 * The images among the files of a folder, which are named by their paths in it. A manifest among
 * them decides. One that was uploaded can name only the files that came with it.
 */
export async function listEntries(context: Context, files: InputFile[]): Promise<Gathered> {
  const sorted = files
    .filter(({ name }) => !name.split('/').some(isClutter))
    .sort((a, b) => byPath(a.name, b.name));
  const kinds = await kindsOf(sorted);
  const manifest = await findManifest(kinds);
  if (!manifest) return folderEntries(context, kinds);

  const path = ownPath(manifest);
  const locate = path === undefined ? locateAmong(sorted, manifest.name) : locateOnDisk(path);
  const { entries, notes, copied } = await manifestEntries(context, manifest, locate);
  const keyOf = (file: InputFile): string => resolve(placeOfFile(file));
  const used = new Set(entries.flatMap((one) => [...one.files, ...one.regionFiles].map(keyOf)));
  const failed = new Set(entries.flatMap(({ name, failure }) => (failure ? [name] : [])));
  const unlisted = ofKind(kinds, 'image', 'dicom', 'regions')
    .filter((file) => !used.has(keyOf(file)) && !failed.has(file.name))
    .map(({ name }) => name);
  const leftOut = listed(
    `Files left out, as no sound line of ${manifest.name} names them`,
    unlisted,
  );
  return { entries, copied, notes: [...notes, ...leftOut] };
}

/** The same, ready to be imported. */
export async function gatherEntries(context: Context, files: InputFile[]): Promise<Gathered> {
  const gathered = await listEntries(context, files);
  await fillWholeBoxes(context, gathered.entries);
  return gathered;
}
