import type { Image } from '#shared/contract/records.ts';
import { HurstError, seal, toFailure, type Failure } from '#shared/errors.ts';
import { isSignal, type ImageHeader } from '#shared/raster/header.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import type { Entry } from '../cohort/entry.ts';
import { sha256 } from '../files/sha256.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import type { DecodedImage } from '../jobs/tasks/reading.ts';
import { entriesNamed, entriesOfImage } from '../store/cohort-entries.ts';
import type { Imported } from '../store/cohort-regions.ts';
import type { Database } from '../store/database.ts';
import { getImage, imagesOfFile } from '../store/images.ts';
import { getApplied } from '../store/protocols.ts';
import type { Context } from './context.ts';

/** An entry whose files have been read. Nothing of it is stored yet. */
export interface ReadEntry {
  image: Image | DecodedImage;
  filesHash: string;
  /** Null if a region file has to be read again next time. */
  sourcesHash: string | null;
  /** Null if they are those that the project has already. */
  regions: Imported[] | null;
}

const hashOf = (value: unknown): string => sha256(Buffer.from(JSON.stringify(value)));

export function sourcesOf({ box, regionFiles }: Entry): string {
  return box || regionFiles.length > 0
    ? JSON.stringify([box, ...regionFiles.map(({ name }) => name)])
    : '';
}

/** A series has its SHA-256 only once its slices are in order, so it is known by its files. */
function knownImage(
  db: Database,
  projectId: number,
  name: string,
  digests: (string | null)[],
  filesHash: string,
): Image | undefined {
  const [digest] = digests;
  if (digests.length === 1) return digest ? imagesOfFile(db, projectId, digest).at(0) : undefined;
  const imageId = entriesNamed(db, projectId, name).find(
    (entry) => entry.filesHash === filesHash,
  )?.imageId;
  return imageId ? getImage(db, imageId) : undefined;
}

async function readRegions(
  context: Context,
  projectId: number,
  { box, regionFiles }: Entry,
  image: ImageHeader,
  watch: Watch,
): Promise<Imported[]> {
  const frame = Math.min(getApplied(context.db, projectId)?.protocol.frame ?? 0, image.frames - 1);
  const regions: Imported[] = box ? [{ name: 'Box', shape: box, frame: null }] : [];
  for (const file of regionFiles) {
    const read = await seal(() =>
      context.pool.run('readRegionFile', { file, image, frame }, watch),
    );
    if (read.ok) regions.push(...read.value);
    else if (read.error.code === 'cancelled') throw cancelled();
    else regions.push({ name: file.name, failure: read.error });
  }
  return regions.map((region) => {
    try {
      if ('shape' in region) checkShapeFits(region.shape, image);
      return region;
    } catch (error) {
      return { name: region.name, failure: toFailure(error) };
    }
  });
}

async function read(
  context: Context,
  projectId: number,
  entry: Entry,
  isAlone: boolean,
  watch: Watch,
): Promise<ReadEntry> {
  const { db, pool } = context;
  const { name, files, regionFiles, box } = entry;
  const all = await pool.run('digestFiles', [...files, ...regionFiles], watch);
  const digests = all.slice(0, files.length);
  const filesHash = hashOf(digests.toSorted());
  const sourcesHash = hashOf([box, ...all.slice(files.length)]);
  const known = knownImage(db, projectId, name, digests, filesHash);
  const image = known ?? (await pool.run('decodeSeries', { files }, watch));
  if (isSignal(image.header)) {
    throw new HurstError(
      'no-pixels',
      'This is a signal, and a cohort holds images. Open it in Analyse.',
    );
  }
  const sources = sourcesOf(entry);
  const isUnchanged =
    known &&
    isAlone &&
    entriesOfImage(db, known.id).some(
      (old) => old.file === name && old.sources === sources && old.sourcesHash === sourcesHash,
    );
  if (isUnchanged) return { image, filesHash, sourcesHash, regions: null };
  const regions = await readRegions(context, projectId, entry, image.header, watch);
  const wasCutShort = regions.some((one) => 'failure' in one && one.failure.code === 'worker-died');
  return { image, filesHash, sourcesHash: wasCutShort ? null : sourcesHash, regions };
}

/** Decodes only what the project lacks. `isAlone` says that no other line names the same file. */
export async function readEntry(
  context: Context,
  projectId: number,
  entry: Entry,
  isAlone: boolean,
  watch: Watch,
): Promise<ReadEntry | Failure> {
  try {
    return entry.failure ?? (await read(context, projectId, entry, isAlone, watch));
  } catch (error) {
    if (error instanceof HurstError && error.code !== 'cancelled') return toFailure(error);
    throw error;
  }
}
