import { setImmediate as breathe } from 'node:timers/promises';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { checkProtocol } from '#shared/cohort/scales.ts';
import type { Entry } from '../cohort/entry.ts';
import type { Watch } from '../jobs/pool.ts';
import { deleteEntry } from '../store/cohort-entries.ts';
import { atomically } from '../store/database.ts';
import { hasImages } from '../store/images.ts';
import { getProject, touchProject } from '../store/projects.ts';
import { getApplied, setApplied, type Applied } from '../store/protocols.ts';
import { activityOf } from './cohort-activity.ts';
import { sourcesOf } from './cohort-files.ts';
import { keepArrivals } from './cohort-keeping.ts';
import { Matcher } from './cohort-matching.ts';
import { readAhead } from './cohort-read-ahead.ts';
import type { Context } from './context.ts';

export type ImportCounts = CallOutput<'cohort.import'>;

/** Keeps the entries in their order. With `applied`, new ones are measured too. */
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
  for await (const arrivals of readAhead(importing, entries, watch.signal)) {
    for await (const verdicts of keepArrivals(importing, arrivals, watch.signal)) {
      for (const verdict of verdicts) counts[verdict]++;
      watch.progress((done += verdicts.length) / entries.length);
      await breathe();
    }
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
