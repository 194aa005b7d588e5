import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** What file managers leave in folders, and DICOM's index, which has no pixels. */
const CLUTTER = /^(\..*|thumbs\.db|desktop\.ini|dicomdir)$/i;

async function filesBelow(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => null);
  // Reading a folder that cannot be listed fails again later, and tells the user why.
  if (!entries) return [folder];
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
    if (CLUTTER.test(entry.name)) continue;
    const path = join(folder, entry.name);
    // Links to folders are not followed, as they can form loops.
    if (entry.isDirectory()) files.push(await filesBelow(path));
    else if (entry.isFile() || entry.isSymbolicLink()) files.push([path]);
  }
  return files.flat();
}

/** The file itself, or those in and below a folder, named by their path from that folder. */
export async function walk(path: string): Promise<{ name: string; path: string }[]> {
  const isFolder = (await stat(path).catch(() => null))?.isDirectory();
  if (!isFolder) return [{ name: basename(path), path }];
  const prefix = join(path, '/').length;
  return (await filesBelow(path)).map((file) => ({
    name: file.slice(prefix).replaceAll('\\', '/').slice(-255) || basename(file),
    path: file,
  }));
}
