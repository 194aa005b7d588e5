import { readInput, type InputFile } from '../files/input-file.ts';
import { sha256 } from '../files/sha256.ts';
import type { Entry } from './entry.ts';

/** Null for a file that cannot be read. It gives its reason when it is opened. */
type Digest = string | null;

/** The SHA-256 of each of an entry's files. */
export interface Digests {
  /** Sorted, as the slices of a series may come in any order. */
  files: Digest[];
  regions: Digest[];
}

async function digestFiles(files: InputFile[]): Promise<Digest[]> {
  const digests: Digest[] = [];
  for (const file of files) digests.push(await readInput(file).then(sha256, () => null));
  return digests;
}

/** `ofImage` is the decoded image's, and spares a single file a second reading. */
export async function digestEntry(entry: Entry, ofImage?: string): Promise<Digests> {
  const { files, regionFiles } = entry;
  return {
    files: ofImage && files.length === 1 ? [ofImage] : (await digestFiles(files)).sort(),
    regions: await digestFiles(regionFiles),
  };
}

export async function digestEntries(entries: Entry[]): Promise<Digests[]> {
  const all: Digests[] = [];
  for (const entry of entries) all.push(await digestEntry(entry));
  return all;
}
