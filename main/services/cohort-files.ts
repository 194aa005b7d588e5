import type { Image } from '#shared/contract/records.ts';
import { HurstError, toFailure, type Failure } from '#shared/errors.ts';
import { isSignal } from '#shared/raster/header.ts';
import type { Entry } from '../cohort/entry.ts';
import { sha256 } from '../files/sha256.ts';
import type { Watch } from '../jobs/pool.ts';
import type { DecodedImage } from '../jobs/tasks/reading.ts';
import { entriesNamed, entriesOfImage } from '../store/cohort-entries.ts';
import type { Imported } from '../store/cohort-regions.ts';
import { getImage, imagesOfFile } from '../store/images.ts';
import { readGiven } from './cohort-given.ts';
import type { Matcher } from './cohort-matching.ts';
import type { Context } from './context.ts';

/** One import under way. */
export interface Importing {
  context: Context;
  projectId: number;
  matcher: Matcher;
  /** The one to take from a mask that has several. */
  frame: number;
}

/** An entry whose files have been read. Nothing of it is stored yet. */
export interface ReadEntry {
  image: Image | DecodedImage;
  filesHash: string;
  /** Null if a region file has to be read again next time. */
  sourcesHash: string | null;
  /** Null if they are those that the project has already. */
  regions: Imported[] | null;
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

async function read(importing: Importing, entry: Entry, watch: Watch): Promise<ReadEntry> {
  const { context, matcher } = importing;
  const { name, files, regionFiles, box } = entry;
  const all = await context.pool.run('digestFiles', [...files, ...regionFiles], watch);
  const digests = all.slice(0, files.length).sort();
  const known = knownImage(importing, name, digests);
  const image = known ?? (await context.pool.run('decodeSeries', { files }, watch));
  if (isSignal(image.header)) {
    const message = 'This is a signal, and a cohort holds images. Open it in Analyse.';
    throw new HurstError('no-pixels', message);
  }
  const frame = regionFiles.length > 0 ? Math.min(importing.frame, image.header.frames - 1) : 0;
  const sourcesHash = hashOf([box, ...all.slice(files.length), ...(frame > 0 ? [frame] : [])]);
  const found = { image, filesHash: hashOf(digests), sourcesHash };
  const sources = sourcesOf(entry);
  const stored = known && matcher.isListedOnce(name) ? entriesOfImage(context.db, known.id) : [];
  if (
    stored.some(
      (old) => old.file === name && old.sources === sources && old.sourcesHash === sourcesHash,
    )
  ) {
    return { ...found, regions: null };
  }
  const regions = await readGiven(context, entry, image.header, frame, watch);
  const wasCutShort = regions.some((one) => 'failure' in one && one.failure.code === 'worker-died');
  return { ...found, ...(wasCutShort && { sourcesHash: null }), regions };
}

/** What a row keeps. A cancellation or trouble with the database is no fault of its own. */
export function asRowFailure(error: unknown): Failure {
  if (error instanceof HurstError && error.code !== 'cancelled') return toFailure(error);
  throw error;
}

/** Decodes only what the project lacks. */
export const readEntry = async (
  importing: Importing,
  entry: Entry,
  watch: Watch,
): Promise<ReadEntry | Failure> =>
  entry.failure ?? read(importing, entry, watch).catch(asRowFailure);
