import type { Image } from '#shared/contract/records.ts';
import { HurstError, toFailure, type Envelope, type Failure } from '#shared/errors.ts';
import { isSignal, type ImageHeader } from '#shared/raster/header.ts';
import type { Entry } from '../cohort/entry.ts';
import { maskFrame, type EarlyResult, type OpenedEntry } from '../cohort/open-entries.ts';
import { sha256 } from '../files/sha256.ts';
import type { Pool } from '../jobs/pool.ts';
import type { DecodedImage } from '../jobs/tasks/reading.ts';
import { entriesNamed, entriesOfImage } from '../store/cohort-entries.ts';
import type { Imported } from '../store/cohort-regions.ts';
import { getImage, imagesOfFile } from '../store/images.ts';
import type { Applied } from '../store/protocols.ts';
import type { Matcher } from './cohort-matching.ts';
import type { Context } from './context.ts';

/** One import under way. */
export interface Importing {
  context: Context;
  projectId: number;
  matcher: Matcher;
  /** The one to take from a mask that has several. */
  frame: number;
  /** The protocol with which new images are measured as they come, if they are to be. */
  applied?: Applied;
}

/** An entry whose files have been read. Nothing of it is stored yet. */
export interface ReadEntry {
  image: Image | DecodedImage;
  filesHash: string;
  sourcesHash: string;
  /** Null if they are those that the project has already. */
  regions: Imported[] | null;
  results: EarlyResult[];
}

/** An entry whose files have been hashed. */
interface Recognised {
  entry: Entry;
  known?: Image;
  filesHash: string;
  regionDigests: (string | null)[];
}

export const hashOf = (value: unknown): string => sha256(Buffer.from(JSON.stringify(value)));

export function sourcesOf({ box, regionFiles }: Entry): string {
  return box || regionFiles.length > 0
    ? JSON.stringify([box, ...regionFiles.map(({ name }) => name)])
    : '';
}

/** A series has its SHA-256 only once its slices are in order, so it is known by its files. */
function knownImage(
  { context: { db }, projectId }: Importing,
  name: string,
  digests: (string | null)[],
): Image | undefined {
  const [digest] = digests;
  if (digests.length === 1) return digest ? imagesOfFile(db, projectId, digest).at(0) : undefined;
  const filesHash = hashOf(digests);
  const same = entriesNamed(db, projectId, name).find((entry) => entry.filesHash === filesHash);
  return same?.imageId ? getImage(db, same.imageId) : undefined;
}

function sourcesHashOf(
  importing: Importing,
  { entry, regionDigests }: Recognised,
  header: ImageHeader,
): string {
  const frame = maskFrame(entry, header, importing.frame);
  return hashOf([entry.box, ...regionDigests, ...(frame > 0 ? [frame] : [])]);
}

/** What is known of an entry with no worker's help, if that is all there is to know. */
function asBefore(importing: Importing, one: Recognised): ReadEntry | Failure | null {
  const { entry, known: image, filesHash } = one;
  if (entry.failure) return entry.failure;
  if (!image || isSignal(image.header) || !importing.matcher.isListedOnce(entry.name)) return null;
  const [sources, sourcesHash] = [sourcesOf(entry), sourcesHashOf(importing, one, image.header)];
  const isSame = entriesOfImage(importing.context.db, image.id).some(
    (old) => old.file === entry.name && old.sources === sources && old.sourcesHash === sourcesHash,
  );
  return isSame ? { image, filesHash, sourcesHash, regions: null, results: [] } : null;
}

function asOpened(
  importing: Importing,
  one: Recognised,
  outcome: Envelope<OpenedEntry>,
): ReadEntry | Failure {
  if (!outcome.ok) return outcome.error;
  const { decoded, ...read } = outcome.value;
  const image = decoded ?? (one.known as Image);
  const sourcesHash = sourcesHashOf(importing, one, image.header);
  return { ...read, image, filesHash: one.filesHash, sourcesHash };
}

async function read(
  importing: Importing,
  entries: Entry[],
  run: Pool['run'],
): Promise<(ReadEntry | Failure)[]> {
  const files = entries.map((one) => (one.failure ? [] : [...one.files, ...one.regionFiles]));
  const unclaimed = await run('digestFiles', files.flat());
  const recognised = entries.map((entry, n): Recognised => {
    const regionDigests = unclaimed.splice(0, files[n].length);
    const digests = regionDigests.splice(0, entry.files.length).sort();
    const known = knownImage(importing, entry.name, digests);
    return { entry, known, filesHash: hashOf(digests), regionDigests };
  });
  const settled = recognised.map((one) => asBefore(importing, one));
  const orders = recognised
    .filter((_, n) => !settled[n])
    .map(({ entry, known }) => ({ entry, header: known?.header }));
  const { frame, applied } = importing;
  const input = { orders, frame, protocol: applied?.protocol };
  const outcomes = orders.length > 0 ? await run('openEntries', input) : [];
  const reads: (ReadEntry | Failure)[] = [];
  for (const [n, one] of recognised.entries()) {
    const outcome = settled[n] ? undefined : outcomes.shift();
    const found = outcome ? asOpened(importing, one, outcome) : settled[n];
    if (!found) break;
    reads.push(found);
  }
  return reads;
}

/** What a row keeps. A cancellation or trouble with the database is no fault of its own. */
export function asRowFailure(error: unknown): Failure {
  if (error instanceof HurstError && error.code !== 'cancelled') return toFailure(error);
  throw error;
}

/**
 * Reads the first entry, and as many of the next as are small. It decodes only what the project
 * lacks. If a worker dies, the entry that killed it is the only one to fail.
 */
export async function readEntries(
  importing: Importing,
  entries: Entry[],
  run: Pool['run'],
): Promise<(ReadEntry | Failure)[]> {
  try {
    return await read(importing, entries, run);
  } catch (error) {
    const failure = asRowFailure(error);
    if (entries.length === 1 && !importing.applied) return [failure];
    return readEntries({ ...importing, applied: undefined }, entries.slice(0, 1), run);
  }
}
