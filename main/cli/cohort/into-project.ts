import { setImmediate as breathe } from 'node:timers/promises';
import type { Protocol } from '#shared/cohort/protocol.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import type { Failure } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import type { Entry } from '../../cohort/entry.ts';
import { failedAs, type RegionOutcome } from '../../cohort/region-outcome.ts';
import { fillWholeBoxes } from '../../cohort/whole-boxes.ts';
import { hashOf, sourcesOf } from '../../services/cohort-files.ts';
import { importEntries } from '../../services/cohort-importing.ts';
import { measureCohort } from '../../services/cohort-measuring.ts';
import { getCohort } from '../../services/cohort-reading.ts';
import type { Context } from '../../services/context.ts';
import { entriesNamed, type StoredEntry } from '../../store/cohort-entries.ts';
import { measuredIn } from '../../store/cohort-results.ts';
import { rowsOfEntry } from '../../store/cohort-rows.ts';
import { findOrCreateProject } from '../../store/projects.ts';
import { printNotice } from '../output.ts';

const CHANGED: Failure = {
  code: 'not-found',
  message: 'Its row was changed or deleted in the app meanwhile. Run the command again.',
};

/** A project may hold other images of the same name, such as an earlier version of the file. */
async function storedAs(context: Context, projectId: number, entry: Entry): Promise<StoredEntry[]> {
  let named = entriesNamed(context.db, projectId, entry.name);
  if (new Set(named.map(({ imageId }) => imageId)).size > 1) {
    const [{ files }] = await context.pool.run('digestEntries', [entry]);
    const filesHash = hashOf(files);
    const same = named.filter((one) => one.filesHash === filesHash);
    named = same.length > 0 ? same : named.filter(({ imageId }) => imageId === null);
  }
  const listed = named.filter(({ sources }) => sources === sourcesOf(entry));
  return listed.length > 0 ? listed : named;
}

function outcomeOf(
  { db }: Context,
  entry: Entry,
  row: CohortRow,
  header: ImageHeader | null,
): RegionOutcome {
  const { regionName: region, group, excluded, runId, warnings } = row;
  const kept = { region, stored: { group, excluded } };
  if (runId === null || !header)
    return { ...kept, outcome: failedAs(entry, (row.failure as Failure | null) ?? CHANGED) };
  const { request, result } = measuredIn(db, runId);
  const { width, height, pixelSpacingMm, spacingSource } = header;
  const box = request.shape ? boundsOf(request.shape) : { x: 0, y: 0, width, height };
  const value = {
    frame: request.frame,
    ...result,
    warnings,
    box,
    pixelSpacingMm,
    spacingSource,
    run: runId,
  };
  return { ...kept, outcome: { ok: true, value } };
}

/** Imports and measures what the project lacks, then reads these entries' rows back from it. */
export async function* measureIntoProject(
  context: Context,
  project: string,
  entries: Entry[],
  protocol: Protocol,
): AsyncGenerator<[Entry, RegionOutcome[]]> {
  const { db } = context;
  const { id } = findOrCreateProject(db, project);
  await fillWholeBoxes(context, entries);
  await importEntries(context, id, entries, protocol);
  await measureCohort(context, id, protocol);

  const cohort = getCohort(context, id);
  const shown = new Map(cohort.rows.map((row) => [row.id, row]));
  const printed = new Set<number>();
  for (const entry of entries) {
    // Statements that are done with are freed only between turns of the event loop.
    await breathe();
    const candidates = entry.failure ? [] : await storedAs(context, id, entry);
    const stored = candidates.find((one) => !printed.has(one.id)) ?? candidates.at(0);
    if (stored) printed.add(stored.id);
    const rows = (stored ? rowsOfEntry(db, stored.id) : []).flatMap(({ id, header }) => {
      const row = shown.get(id);
      return row ? [outcomeOf(context, entry, row, header)] : [];
    });
    yield [
      entry,
      rows.length > 0
        ? rows
        : [{ region: null, outcome: failedAs(entry, entry.failure ?? CHANGED) }],
    ];
  }
  const copies = cohort.warnings.find(({ code }) => code === 'same-image');
  if (copies) printNotice(`warning: ${copies.message}`);
}
