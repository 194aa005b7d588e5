// How the paths in a manifest become files.
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { HurstError } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { walk } from '../files/walk.ts';
import { addTo, foldersOf, loosely } from './names.ts';

/** Finds a file, or the files in and below a folder. `path` is relative to the manifest. */
export type Locate = (path: string) => Promise<InputFile | InputFile[]>;

const forward = (path: string): string => path.replaceAll('\\', '/');
const isAbsolute = (path: string): boolean => /^([a-z]:)?\//i.test(forward(path));

function missing(path: string, where: string): HurstError {
  const advice = isAbsolute(path) ? ' Write its path relative to the manifest.' : '';
  return new HurstError('unreadable-file', `There is no file "${path}" ${where}.${advice}`);
}

/** The one that is spelt the same, or else the only one. */
function chooseAmong(names: string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted;
  const same = names.filter((name) => name.normalize() === wanted.normalize());
  if (same.length === 1) return same[0];
  if (names.length < 2) return names[0];
  const message = `"${wanted}" could be ${names.map((name) => `"${name}"`).join(' or ')}.`;
  throw new HurstError('unreadable-file', `${message} Spell it exactly.`);
}

/** Looks only at the names of the files that came with the manifest, and never at the disk. */
export function locateAmong(files: InputFile[], manifest: string): Locate {
  const named = new Map<string, InputFile[]>();
  const below = new Map<string, InputFile[]>();
  const spellings = new Map<string, string[]>();
  const add = (lists: typeof named, name: string, file: InputFile): void => {
    if (!lists.has(name)) addTo(spellings, loosely(name), name);
    addTo(lists, name, file);
  };
  for (const file of files) {
    add(named, file.name, file);
    foldersOf(file.name).forEach((_, i, all) => add(below, all.slice(0, i + 1).join('/'), file));
  }
  return async (path) => {
    const wanted = posix.join(posix.dirname(manifest), forward(path)).replace(/\/$/, '');
    const name = chooseAmong(
      isAbsolute(path) ? [] : (spellings.get(loosely(wanted)) ?? []),
      wanted,
    );
    const [file, twin] = named.get(name ?? '') ?? [];
    if (twin) throw new HurstError('unreadable-file', `Two of the files are named "${name}".`);
    const found = file ?? below.get(name ?? '');
    if (found) return found;
    throw missing(path, 'among those that came with the manifest');
  };
}

/** For a manifest that lies on this machine's disk. */
export function locateOnDisk(manifest: string): Locate {
  const listings = new Map<string, Map<string, string[]>>();

  async function spellingsIn(folder: string, name: string): Promise<string[]> {
    let listing = listings.get(folder);
    if (!listing) {
      listings.set(folder, (listing = new Map()));
      for (const one of await readdir(folder).catch(() => [])) addTo(listing, loosely(one), one);
    }
    return listing.get(loosely(name)) ?? [];
  }

  async function respelt(path: string): Promise<string | undefined> {
    if (await stat(path).catch(() => null)) return path;
    const folder = dirname(path) === path ? undefined : await respelt(dirname(path));
    const name = folder && chooseAmong(await spellingsIn(folder, basename(path)), basename(path));
    return folder && name && join(folder, name);
  }

  return async (name) => {
    const written = resolve(dirname(manifest), forward(name));
    let path: string | undefined = written;
    let facts = await stat(path).catch((error: NodeJS.ErrnoException) => error);
    // Reading it fails later, and tells the user why.
    if (facts instanceof Error && facts.code === 'EACCES') return { name, path };
    if (facts instanceof Error) {
      path = await respelt(written);
      facts = await stat(path ?? written).catch((error: NodeJS.ErrnoException) => error);
    }
    if (!path || facts instanceof Error) {
      throw missing(name, isAbsolute(name) ? 'on this machine' : "from the manifest's folder");
    }
    if (facts.isFile()) return { name, path };
    if (!facts.isDirectory()) throw new HurstError('unreadable-file', `"${name}" is not a file.`);
    return (await walk(path)).map((file) => ({
      ...file,
      name: posix.join(forward(name), file.name),
    }));
  };
}
