import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';

const collator = new Intl.Collator('en', { numeric: true });

/** Ties, such as 1 and 01, are settled too, so that every machine lists a folder alike. */
const byName = (a: string, b: string): number =>
  collator.compare(a, b) || Number(a > b) - Number(a < b);

/** The order in which `walk` gives paths. */
export function byPath(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')];
  const at = left.findIndex((part, i) => part !== right[i]);
  return at < 0 ? left.length - right.length : byName(left[at], right[at] ?? '');
}

/** What file managers and Office leave in folders, and DICOM's index, which has no pixels. */
const CLUTTER = /^(\..*|~\$.*|__macosx|thumbs\.db|desktop\.ini|dicomdir)$/i;

export const isClutter = (name: string): boolean => CLUTTER.test(name);

async function filesBelow(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => null);
  // Reading a folder that cannot be listed fails again later, and tells the user why.
  if (!entries) return [folder];
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
    if (isClutter(entry.name)) continue;
    const path = join(folder, entry.name);
    // Links to folders are not followed, as they can form loops.
    if (entry.isDirectory()) files.push(await filesBelow(path));
    else if (entry.isFile() || entry.isSymbolicLink()) files.push([path]);
  }
  return files.flat();
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // It is then taken for a file, and reading that tells the user what is wrong.
    return false;
  }
}

/** The file itself, or those in and below a folder, named by their path from that folder. */
export async function walk(path: string): Promise<{ name: string; path: string }[]> {
  if (!isFolder(path)) return [{ name: basename(path), path }];
  const prefix = join(path, '/').length;
  return (await filesBelow(path)).map((file) => ({
    name: file.slice(prefix).replaceAll('\\', '/').slice(-255) || basename(file),
    path: file,
  }));
}
