import { basename, posix, resolve } from 'node:path';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { plainEntry, type Entry, type Gathered } from '../../cohort/entry.ts';
import { listEntries } from '../../cohort/gather.ts';
import { locateOnDisk } from '../../cohort/locate.ts';
import { manifestEntries } from '../../cohort/manifest-entries.ts';
import { isFolder, walk } from '../../files/walk.ts';
import type { Context } from '../../services/context.ts';
import { inputFile } from '../arguments.ts';

const fromFolder = (context: Context, folder: string): Promise<Gathered> =>
  aboutFile(folder, async () => listEntries(context, await walk(folder)));

/** Beside others, a folder's name goes before its files', and is their group if they have none. */
async function oneOfSeveral(context: Context, path: string): Promise<Gathered> {
  if (!isFolder(path))
    return { entries: [plainEntry(path, [inputFile(path)])], notes: [], copied: [] };
  const { entries, notes, copied } = await fromFolder(context, path);
  const placed = (entry: Entry): Entry => ({
    ...entry,
    name: posix.join(path.replaceAll('\\', '/'), entry.name),
    group: entry.group ?? basename(resolve(path)),
  });
  const told = entries.length > 0 ? notes : [...notes, 'It holds no images.'];
  return { entries: entries.map(placed), notes: told.map((note) => `${path}: ${note}`), copied };
}

/** The entries of a manifest, of one folder, or of several folders and files. */
export async function gatherInputs(
  context: Context,
  paths: string[],
  manifest?: string,
): Promise<Gathered> {
  if (manifest !== undefined) {
    if (!isFolder(manifest))
      return manifestEntries(context, inputFile(manifest), locateOnDisk(manifest));
    throw new HurstError(
      'unreadable-file',
      `${manifest}: It is a folder. Give it without --manifest.`,
    );
  }
  if (paths.length === 1 && isFolder(paths[0])) return fromFolder(context, paths[0]);
  const all: Gathered[] = [];
  for (const path of paths) all.push(await oneOfSeveral(context, path));
  return {
    entries: all.flatMap(({ entries }) => entries),
    notes: all.flatMap(({ notes }) => notes),
    copied: [...new Set(all.flatMap(({ copied }) => copied))],
  };
}
