// Stores the entries that an import has read.
import type { Failure } from '#shared/errors.ts';
import type { Entry } from '../cohort/entry.ts';
import { cancelled } from '../jobs/pool.ts';
import type { DecodedImage } from '../jobs/tasks/reading.ts';
import { addEntry, updateEntry, type NewEntry } from '../store/cohort-entries.ts';
import { setImportedRegions } from '../store/cohort-regions.ts';
import { rowsOfEntry } from '../store/cohort-rows.ts';
import { atomically, withoutSync } from '../store/database.ts';
import { addImage, addImageAtOnce, imagesOfFile, isSmall } from '../store/images.ts';
import { checkProject } from '../store/projects.ts';
import { sourcesOf, type Importing, type ReadEntry } from './cohort-files.ts';
import { keepEarly } from './cohort-row-measuring.ts';

export type Verdict = 'added' | 'known' | 'failed';
export type Arrival = [Entry, ReadEntry | Failure];

function keepEntry(
  { context, matcher, applied }: Importing,
  line: NewEntry,
  { regions, results }: Pick<ReadEntry, 'regions' | 'results'>,
): Verdict {
  const { db } = context;
  checkProject(db, line.projectId);
  const old = matcher.find(db, line);
  const wasRead = old !== undefined && old.imageId !== null;
  // A line that names no region, as when the folder comes without its manifest, takes none away.
  const keepsRegions = old?.hasRegions === 1 && line.sources === '';
  if (old) {
    const { sources, sourcesHash } = keepsRegions ? old : line;
    updateEntry(db, old, { ...line, sources, sourcesHash });
  }
  const id = old?.id ?? addEntry(db, line);
  matcher.claim(id);
  if (line.imageId === null) return 'failed';
  const isSame = wasRead && old.sourcesHash !== null && old.sourcesHash === line.sourcesHash;
  const hasNews = regions !== null && !isSame && !keepsRegions;
  if (hasNews) setImportedRegions(db, id, line.imageId, regions);
  const rows = rowsOfEntry(db, id);
  if (applied) keepEarly(context, rows, applied, results);
  if (rows.some(({ givenFailure }) => givenFailure)) return 'failed';
  return !wasRead || (hasNews && regions.length > 0) ? 'added' : 'known';
}

function lineOf(
  { projectId }: Importing,
  entry: Entry,
): Pick<NewEntry, 'projectId' | 'file' | 'group' | 'columns' | 'sources'> {
  const { name, group, columns } = entry;
  return { projectId, file: name, group, columns, sources: sourcesOf(entry) };
}

function keepWith(importing: Importing, entry: Entry, read: ReadEntry, imageId: number): Verdict {
  const { filesHash, sourcesHash } = read;
  const line = { ...lineOf(importing, entry), filesHash, sourcesHash, imageId, failure: null };
  return keepEntry(importing, line, read);
}

function keepAtOnce(importing: Importing, [entry, read]: Arrival): Verdict {
  const { context, projectId } = importing;
  if ('code' in read) {
    const unread = { imageId: null, filesHash: null, sourcesHash: null, failure: read };
    const line = { ...lineOf(importing, entry), ...unread };
    return keepEntry(importing, line, { regions: null, results: [] });
  }
  const { image } = read;
  if (!('id' in image)) {
    const added = addImageAtOnce(context.db, { ...image, projectId, name: entry.name });
    return keepWith(importing, entry, read, added.image.id);
  }
  // If the user has deleted it since it was recognised, it stays deleted.
  const isThere = imagesOfFile(context.db, projectId, image.sha256).some(
    ({ id }) => id === image.id,
  );
  return isThere ? keepWith(importing, entry, read, image.id) : 'known';
}

const isLarge = (one: Arrival): one is [Entry, ReadEntry & { image: DecodedImage }] =>
  'image' in one[1] && 'frames' in one[1].image && !isSmall(one[1].image);

async function keepInSteps(
  importing: Importing,
  [entry, read]: [Entry, ReadEntry & { image: DecodedImage }],
  checkGoing: () => void,
): Promise<Verdict> {
  const { context, projectId } = importing;
  let verdict: Verdict = 'added';
  await addImage(
    context.db,
    { ...read.image, projectId, name: entry.name },
    checkGoing,
    ({ id }) => (verdict = keepWith(importing, entry, read, id)),
  );
  return verdict;
}

/**
 * Keeps what one task has read, and yields the verdicts of each commit. An image comes to light in
 * the transaction that gives it its rows. Small ones share a transaction, and none waits for the disk.
 */
export async function* keepArrivals(
  importing: Importing,
  arrivals: Arrival[],
  signal: AbortSignal,
): AsyncGenerator<Verdict[]> {
  const { db } = importing.context;
  const checkGoing = (): void => {
    if (signal.aborted) throw cancelled();
  };
  for (const together of arrivals.some(isLarge) ? arrivals.map((one) => [one]) : [arrivals]) {
    checkGoing();
    const large = together.find(isLarge);
    yield large
      ? [await keepInSteps(importing, large, checkGoing)]
      : withoutSync(db, () =>
          atomically(db, () => together.map((one) => keepAtOnce(importing, one))),
        );
  }
}
