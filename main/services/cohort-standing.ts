import { isDeepStrictEqual } from 'node:util';
import { NO_REGION } from '#shared/cohort/apply-protocol.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { settingsFor } from '#shared/cohort/scales.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import type { Measurement } from '#shared/contract/records.ts';
import type { Failure } from '#shared/errors.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import { volumeStart } from '#shared/estimation/volume/slices.ts';
import { frameMismatch, isFrameNote } from '../cohort/frame-notes.ts';
import { adoptStrays } from '../store/cohort-entries.ts';
import { listRows, listSomeRows, type Part, type StoredRow } from '../store/cohort-rows.ts';
import type { Database } from '../store/database.ts';
import { checkProject } from '../store/projects.ts';
import { getApplied, type Applied } from '../store/protocols.ts';
import { getRegion } from '../store/regions.ts';
import { findRunOf } from '../store/runs.ts';

/** Where a row stands under the present protocol, whatever has been done to its region and run. */
export interface Standing {
  row: StoredRow;
  status: CohortRow['status'];
  regionId: number | null;
  runId: number | null;
  failure: Failure | null;
  warnings: Warning[];
  /** Its region's, if the user has changed them from the protocol's. */
  own?: Pick<Measurement, 'method' | 'settings'>;
}

const OWN_SETTINGS: Warning = {
  code: 'own-settings',
  message:
    'Its frame or settings were changed in Analyse, so it is left out of comparisons. ' +
    'Measuring the cohort again gives it those of the protocol.',
};

export const usesGiven = (protocol: Protocol | undefined): boolean =>
  !protocol || protocol.region.kind === 'given';

export const isAdjusted = (row: StoredRow): boolean => row.adjusted === 1 && row.placedId !== null;

/** The region whose shape the protocol leaves alone. */
export function ownRegionId(row: StoredRow, protocol: Protocol | undefined): number | null {
  if (isAdjusted(row)) return row.placedId;
  return usesGiven(protocol) ? row.givenId : null;
}

/** A region that was drawn on one frame is measured there, also once it is adjusted. */
export function frameOf(db: Database, row: StoredRow, protocol: Protocol | undefined): number {
  if (row.ownFrame && row.givenId !== null && usesGiven(protocol))
    return getRegion(db, row.givenId).frame;
  return protocol?.frame ?? 0;
}

/** An entry shows its given regions or else its first row, and any row that has been adjusted. */
export function shownRows(rows: StoredRow[], protocol: Protocol | undefined): StoredRow[] {
  if (!usesGiven(protocol)) return rows.filter((row, i) => i === 0 || isAdjusted(row));
  const given = rows.filter((row) => row.givenId !== null || row.givenFailure || isAdjusted(row));
  return given.length > 0 ? given : rows.slice(0, 1);
}

/** For a region that was edited, or whose run was deleted. Analyse may have measured it since. */
function afterEdit(
  db: Database,
  waiting: Standing,
  regionId: number,
  protocol: Protocol,
): Standing {
  const { row } = waiting;
  const { header } = row;
  if (!header || (protocol.scalesMm && !header.pixelSpacingMm)) return waiting;
  const region = getRegion(db, regionId);
  const { method, settings } = region;
  const wanted = settingsFor(protocol, header.pixelSpacingMm);
  const frame = frameOf(db, row, protocol);
  const agrees = isDeepStrictEqual(
    [method, settings, region.frame],
    [protocol.method, wanted.settings, settings.volume ? volumeStart(header, frame) : frame],
  );
  if (!agrees) return { ...waiting, own: { method, settings }, warnings: [OWN_SETTINGS] };
  const run = findRunOf(db, region);
  if (!run) return waiting;
  const warnings = [...waiting.warnings, ...wanted.warnings];
  return { ...waiting, status: 'measured', runId: run.id, warnings };
}

export function standingOf(db: Database, row: StoredRow, applied: Applied | null): Standing {
  const protocol = applied?.protocol;
  const ownId = ownRegionId(row, protocol);
  const isPresent = row.protocolHash === applied?.hash;
  const isPlaced = isPresent && !usesGiven(protocol) && row.regionId === row.placedId;
  const regionId = ownId ?? (isPlaced ? row.placedId : null);
  const notes = regionId !== null && regionId === row.givenId ? row.givenNotes : [];
  const warnings = notes.filter((note) => !isFrameNote(note));
  const waiting: Standing = {
    row,
    status: 'waiting',
    regionId,
    runId: null,
    failure: null,
    warnings,
  };
  const failed = (failure: Failure): Standing => ({ ...waiting, status: 'failed', failure });

  if (row.fileFailure) return failed(row.fileFailure);
  if (ownId === null && usesGiven(protocol)) {
    return row.givenFailure || protocol ? failed(row.givenFailure ?? NO_REGION) : waiting;
  }
  const mismatch = protocol && frameMismatch(notes, protocol);
  if (mismatch) return failed(mismatch);
  const lostAdjustment = row.adjusted === 1 && row.placedId === null && ownId === null;
  if (!protocol || !isPresent || row.regionId !== regionId || lostAdjustment) return waiting;
  const outcome = { warnings: [...warnings, ...row.warnings] };
  if (row.failure) return { ...failed(row.failure), ...outcome };
  if (regionId === null) return waiting;
  if (row.runId === null) return afterEdit(db, waiting, regionId, protocol);
  return { ...waiting, ...outcome, status: 'measured', runId: row.runId };
}

export interface Standings {
  applied: Applied | null;
  hasGivenRegions: boolean;
  standings: Standing[];
}

/** The rows on show, in the order of their import: all, or a part of them. */
export function standingsOf(db: Database, projectId: number, part?: Part): Standings {
  checkProject(db, projectId);
  adoptStrays(db, projectId);
  // In one snapshot, as another process may be measuring.
  return db.transaction(() => {
    const applied = getApplied(db, projectId);
    const all = part ? listSomeRows(db, projectId, part) : listRows(db, projectId);
    const standings = [...Map.groupBy(all, ({ entryId }) => entryId).values()]
      .flatMap((rows) => shownRows(rows, applied?.protocol))
      .map((row) => standingOf(db, row, applied));
    return { applied, standings, hasGivenRegions: all.some(({ givenId }) => givenId !== null) };
  })();
}
