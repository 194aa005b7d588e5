import { availableParallelism } from 'node:os';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { Failure } from '#shared/errors.ts';
import type { Entry } from '../cohort/entry.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import { addEntry, deleteEntry, updateEntry, type NewEntry } from '../store/cohort-entries.ts';
import { setImportedRegions } from '../store/cohort-regions.ts';
import { rowsOfEntry } from '../store/cohort-rows.ts';
import { atomically, type Database } from '../store/database.ts';
import { addImage, imagesOfFile } from '../store/images.ts';
import { checkProject, getProject, touchProject } from '../store/projects.ts';
import { getApplied } from '../store/protocols.ts';
import { activityOf } from './cohort-activity.ts';
import { readEntry, sourcesOf, type Importing, type ReadEntry } from './cohort-files.ts';
import { Matcher } from './cohort-matching.ts';
import type { Context } from './context.ts';

export type ImportCounts = CallOutput<'cohort.import'>;
type Verdict = 'added' | 'known' | 'failed';

function keepEntry(
  db: Database,
  matcher: Matcher,
  line: NewEntry,
  regions: ReadEntry['regions'],
): Verdict {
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
  if (rowsOfEntry(db, id).some(({ givenFailure }) => givenFailure)) return 'failed';
  return !wasRead || (hasNews && regions.length > 0) ? 'added' : 'known';
}

/** The image comes to light in the transaction that gives it its rows. */
async function keep(
  { context: { db }, projectId, matcher }: Importing,
  entry: Entry,
  read: ReadEntry | Failure,
  signal: AbortSignal,
): Promise<Verdict> {
  const { name, group, columns } = entry;
  const line = { projectId, file: name, group, columns, sources: sourcesOf(entry) };
  if ('code' in read) {
    const unread = { ...line, imageId: null, filesHash: null, sourcesHash: null, failure: read };
    return atomically(db, () => keepEntry(db, matcher, unread, null));
  }
  const { image, regions, ...hashes } = read;
  const keepWith = (imageId: number): Verdict =>
    keepEntry(db, matcher, { ...line, ...hashes, imageId, failure: null }, regions);
  if ('id' in image) {
    // If the user has deleted it since it was recognised, it stays deleted.
    return atomically(db, () =>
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

/** A few entries are read ahead, on all cores. They are kept in their order, one at a time. */
export async function importAll(
  context: Context,
  projectId: number,
  entries: Entry[],
  watch: Required<Watch>,
  frame = getApplied(context.db, projectId)?.protocol.frame ?? 0,
): Promise<ImportCounts> {
  const { db } = context;
  const counts: ImportCounts = { added: 0, known: 0, failed: 0, notes: [] };
  const matcher = new Matcher(
    entries.map((entry) => ({ file: entry.name, sources: sourcesOf(entry) })),
  );
  const importing = { context, projectId, matcher, frame };
  const ahead: Promise<ReadEntry | Failure>[] = [];
  const ended = new AbortController();
  // The pool's listeners would pile up on a signal that all readers shared.
  const signals = Array.from({ length: availableParallelism() + 1 }, () =>
    AbortSignal.any([watch.signal, ended.signal]),
  );
  function start(index: number): void {
    if (index >= entries.length) return;
    const entry = entries[index];
    const signal = signals[index % signals.length];
    const reading = readEntry(importing, entry, { signal });
    // Its failure is met when its turn comes.
    reading.catch(() => undefined);
    ahead.push(reading);
  }
  try {
    signals.forEach((_, index) => start(index));
    for (const [index, entry] of entries.entries()) {
      const read = await ahead[0];
      if (watch.signal.aborted) throw cancelled();
      counts[await keep(importing, entry, read, watch.signal)]++;
      void ahead.shift();
      start(index + signals.length);
      watch.progress((index + 1) / entries.length);
    }
  } finally {
    ended.abort();
    await Promise.allSettled(ahead);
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
  return context.jobs.run(`Importing into ${name}`, (watch) =>
    context.perform(() => activityOf(context, projectId).importing(() => work(watch))),
  );
}

/**
 * What the project has already adds no row, so the same call resumes an import that was cut short.
 * A mask with several frames gives `frame`, or else that of the project's protocol.
 */
export const importEntries = async (
  context: Context,
  projectId: number,
  entries: Entry[],
  frame?: number,
): Promise<ImportCounts> =>
  asImport(context, projectId, (watch) => importAll(context, projectId, entries, watch, frame));
