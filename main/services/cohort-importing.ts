import { setImmediate as breathe } from 'node:timers/promises';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { checkProtocol } from '#shared/cohort/scales.ts';
import type { Failure } from '#shared/errors.ts';
import type { Entry } from '../cohort/entry.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import { addEntry, deleteEntry, updateEntry, type NewEntry } from '../store/cohort-entries.ts';
import { setImportedRegions } from '../store/cohort-regions.ts';
import { rowsOfEntry } from '../store/cohort-rows.ts';
import { atomically, withoutSync } from '../store/database.ts';
import { addImage, hasImages, imagesOfFile } from '../store/images.ts';
import { checkProject, getProject, touchProject } from '../store/projects.ts';
import { getApplied, setApplied, type Applied } from '../store/protocols.ts';
import { activityOf } from './cohort-activity.ts';
import { sourcesOf, type Importing, type ReadEntry } from './cohort-files.ts';
import { Matcher } from './cohort-matching.ts';
import { readAhead } from './cohort-read-ahead.ts';
import { keepEarly } from './cohort-row-measuring.ts';
import type { Context } from './context.ts';

export type ImportCounts = CallOutput<'cohort.import'>;
type Verdict = 'added' | 'known' | 'failed';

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

/** The image comes to light in the transaction that gives it its rows. None waits for the disk. */
async function keep(
  importing: Importing,
  entry: Entry,
  read: ReadEntry | Failure,
  signal: AbortSignal,
): Promise<Verdict> {
  const { context, projectId } = importing;
  const { db } = context;
  const write = (work: () => Verdict): Verdict => withoutSync(db, () => atomically(db, work));
  const { name, group, columns } = entry;
  const line = { projectId, file: name, group, columns, sources: sourcesOf(entry) };
  if ('code' in read) {
    const unread = { ...line, imageId: null, filesHash: null, sourcesHash: null, failure: read };
    return write(() => keepEntry(importing, unread, { regions: null, results: [] }));
  }
  const { image, filesHash, sourcesHash } = read;
  const keepWith = (imageId: number): Verdict =>
    keepEntry(importing, { ...line, filesHash, sourcesHash, imageId, failure: null }, read);
  if ('id' in image) {
    // If the user has deleted it since it was recognised, it stays deleted.
    return write(() =>
      imagesOfFile(db, projectId, image.sha256).some(({ id }) => id === image.id)
        ? keepWith(image.id)
        : 'known',
    );
  }
  let verdict: Verdict = 'added';
  const checkGoing = (): void => {
    if (signal.aborted) throw cancelled();
  };
  await addImage(
    db,
    { ...image, projectId, name },
    checkGoing,
    ({ id }) => (verdict = keepWith(id)),
  );
  return verdict;
}

/** Keeps the entries in their order, one at a time. With `applied`, new ones are measured too. */
export async function importAll(
  context: Context,
  projectId: number,
  entries: Entry[],
  watch: Required<Watch>,
  applied?: Applied,
): Promise<ImportCounts> {
  const { db } = context;
  const counts: ImportCounts = { added: 0, known: 0, failed: 0, notes: [] };
  const matcher = new Matcher(
    entries.map((entry) => ({ file: entry.name, sources: sourcesOf(entry) })),
  );
  const frame = (applied ?? getApplied(db, projectId))?.protocol.frame ?? 0;
  const wasEmpty = !hasImages(db, projectId);
  const importing = { context, projectId, matcher, wasEmpty, frame, applied };
  let done = 0;
  for await (const [entry, read] of readAhead(importing, entries, watch.signal)) {
    if (watch.signal.aborted) throw cancelled();
    counts[await keep(importing, entry, read, watch.signal)]++;
    watch.progress(++done / entries.length);
    await breathe();
  }
  atomically(db, () => {
    for (const { id } of matcher.outdated(db, projectId)) deleteEntry(db, id);
    // This write waits for the disk, and so makes all the images last.
    if (counts.added + counts.failed > 0) touchProject(db, projectId);
  });
  return counts;
}

/** Runs `work` as a job, once the project's earlier imports have ended. */
export function asImport<T>(
  context: Context,
  projectId: number,
  work: (watch: Required<Watch>) => Promise<T>,
): Promise<T> {
  const { name } = getProject(context.db, projectId);
  const job = { label: `Importing into ${name}`, kind: 'cohort-import', projectId } as const;
  return context.jobs.run(job, (watch) =>
    context.perform(() => activityOf(context, projectId).importing(() => work(watch))),
  );
}

/**
 * What the project has already adds no row, so the same call resumes an import that was cut short.
 * A `protocol` becomes the project's, and measures each new image while its pixels are at hand.
 * A mask with several frames gives the frame of the project's protocol.
 */
export async function importEntries(
  context: Context,
  projectId: number,
  entries: Entry[],
  protocol?: Protocol,
): Promise<ImportCounts> {
  const applied = protocol && setApplied(context.db, projectId, checkProtocol(protocol));
  return asImport(context, projectId, (watch) =>
    importAll(context, projectId, entries, watch, applied),
  );
}
