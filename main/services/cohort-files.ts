import type { Image } from '#shared/contract/records.ts';
import { HurstError, toFailure, type Envelope, type Failure } from '#shared/errors.ts';
import { isSignal, type ImageHeader } from '#shared/raster/header.ts';
import type { Digests } from '../cohort/digests.ts';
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
  /** Whether the project had no image when the import began. */
  wasEmpty: boolean;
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

/** An entry, with its digests if its files have been hashed, and its image if the project has that. */
interface Candidate {
  entry: Entry;
  digests?: Digests;
  known?: Image;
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
  digests: Digests['files'],
): Image | undefined {
  const [digest] = digests;
  if (digests.length === 1) return digest ? imagesOfFile(db, projectId, digest).at(0) : undefined;
  const filesHash = hashOf(digests);
  const same = entriesNamed(db, projectId, name).find((entry) => entry.filesHash === filesHash);
  return same?.imageId ? getImage(db, same.imageId) : undefined;
}

function hashesOf(
  { frame: wanted }: Importing,
  entry: Entry,
  { files, regions }: Digests,
  header: ImageHeader,
): Pick<ReadEntry, 'filesHash' | 'sourcesHash'> {
  const frame = maskFrame(entry, header, wanted);
  return {
    filesHash: hashOf(files),
    sourcesHash: hashOf([entry.box, ...regions, ...(frame > 0 ? [frame] : [])]),
  };
}

/** What is known of an entry with no worker's help, if that is all there is to know. */
function asBefore(importing: Importing, one: Candidate): ReadEntry | Failure | null {
  const { entry, digests, known: image } = one;
  if (entry.failure) return entry.failure;
  if (!digests || !image || isSignal(image.header)) return null;
  if (!importing.matcher.isListedOnce(entry.name)) return null;
  const [sources, hashes] = [sourcesOf(entry), hashesOf(importing, entry, digests, image.header)];
  const isSame = entriesOfImage(importing.context.db, image.id).some(
    (old) =>
      old.file === entry.name && old.sources === sources && old.sourcesHash === hashes.sourcesHash,
  );
  return isSame ? { image, ...hashes, regions: null, results: [] } : null;
}

function asOpened(
  importing: Importing,
  { entry, known }: Candidate,
  outcome: Envelope<OpenedEntry>,
): ReadEntry | Failure {
  if (!outcome.ok) return outcome.error;
  const { decoded, digests, ...read } = outcome.value;
  const image = decoded ?? (known as Image);
  return { ...read, image, ...hashesOf(importing, entry, digests, image.header) };
}

/**
 * Hashing comes first, to spare the decoding of what the project has. It takes a task and a reading
 * of its own, so it is left to the decoding where there is nothing to recognise.
 */
async function recognise(
  importing: Importing,
  entries: Entry[],
  run: Pool['run'],
): Promise<Candidate[]> {
  const { wasEmpty, matcher } = importing;
  if (wasEmpty && entries.every(({ name }) => matcher.isListedOnce(name))) {
    return entries.map((entry) => ({ entry }));
  }
  const sound = entries.filter(({ failure }) => !failure);
  const unclaimed = await run('digestEntries', sound);
  return entries.map((entry) => {
    const digests = entry.failure ? undefined : unclaimed.shift();
    return { entry, digests, known: digests && knownImage(importing, entry.name, digests.files) };
  });
}

async function read(
  importing: Importing,
  entries: Entry[],
  run: Pool['run'],
): Promise<(ReadEntry | Failure)[]> {
  const candidates = await recognise(importing, entries, run);
  const settled = candidates.map((one) => asBefore(importing, one));
  const orders = candidates
    .filter((_, n) => !settled[n])
    .map(({ entry, digests, known }) => ({ entry, digests, header: known?.header }));
  const { frame, applied } = importing;
  const input = { orders, frame, protocol: applied?.protocol };
  const outcomes = orders.length > 0 ? await run('openEntries', input) : [];
  const reads: (ReadEntry | Failure)[] = [];
  for (const [n, one] of candidates.entries()) {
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
