import type { Failure } from '#shared/errors.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { found, type Database } from './database.ts';
import { prepared } from './statements.ts';

/** What came of measuring a row. A failure has a region too, unless none could be placed. */
export interface Outcome {
  protocolHash: string | null;
  regionId: number | null;
  runId: number | null;
  failure: Failure | null;
  /** The protocol's own. The run holds those of the estimate. */
  warnings: Warning[];
}

/** A row with its entry. A region or run that is in the trash reads as null. */
export interface StoredRow extends Outcome {
  id: number;
  entryId: number;
  projectId: number;
  file: string;
  columns: Record<string, string>;
  fileFailure: Failure | null;
  imageId: number | null;
  sha256: string | null;
  header: ImageHeader | null;
  group: string | null;
  excluded: 0 | 1;
  givenId: number | null;
  givenName: string | null;
  givenFailure: Failure | null;
  givenNotes: Warning[];
  ownFrame: 0 | 1;
  placedId: number | null;
  placedName: string | null;
  adjusted: 0 | 1;
}

const SELECT = `
  SELECT r.id, e.id AS entryId, e.project_id AS projectId, e.file, e.columns,
    e.failure AS fileFailure, i.id AS imageId, i.sha256, i.header, r.group_name AS "group",
    r.excluded, g.id AS givenId, coalesce(g.name, r.given_name) AS givenName,
    r.given_failure AS givenFailure, r.given_notes AS givenNotes, r.own_frame AS ownFrame,
    p.id AS placedId, p.name AS placedName, r.adjusted, r.protocol_hash AS protocolHash,
    r.region_id AS regionId, u.id AS runId, r.failure, r.warnings
  FROM cohort_entries e JOIN cohort_rows r ON r.entry_id = e.id
  JOIN live_projects ON live_projects.id = e.project_id
  LEFT JOIN images i ON i.id = e.image_id
  LEFT JOIN regions g ON g.id = r.given_id AND g.deleted_at IS NULL
  LEFT JOIN regions p ON p.id = r.placed_id AND p.deleted_at IS NULL
  LEFT JOIN runs u ON u.id = r.run_id AND u.deleted_at IS NULL
  WHERE i.deleted_at IS NULL`;
const JSON_COLUMNS = 'columns fileFailure header givenFailure givenNotes failure warnings'.split(
  ' ',
);

function selectRows(db: Database, condition: string, ...values: number[]): StoredRow[] {
  const rows = prepared<number[], Record<string, unknown>>(
    db,
    `${SELECT} AND ${condition} ORDER BY e.id, r.id`,
  ).all(...values);
  for (const row of rows) {
    for (const column of JSON_COLUMNS) row[column] &&= JSON.parse(row[column] as string);
  }
  return rows as unknown as StoredRow[];
}

export const listRows = (db: Database, projectId: number): StoredRow[] =>
  selectRows(db, 'e.project_id = ?', projectId);

/** The first so many files, or so many up to the image's if that comes later. */
export interface Part {
  files: number;
  imageId?: number;
}

// With `+`, SQLite walks the entries in their order and stops, where it would sort all the project's.
const LIVE_ENTRIES = `
  SELECT id FROM cohort_entries f
  WHERE +project_id = ?
    AND NOT EXISTS (SELECT 1 FROM images WHERE id = f.image_id AND deleted_at IS NOT NULL)`;

export function listSomeRows(db: Database, projectId: number, part: Part): StoredRow[] {
  const { files, imageId = 0 } = part;
  const entries = (rest: string, ...values: number[]): number[] =>
    prepared<number[], number>(db, `${LIVE_ENTRIES} ${rest}`)
      .pluck()
      .all(projectId, ...values);
  const ofImage = entries('AND image_id = ? ORDER BY id LIMIT 1', imageId);
  const last = Math.max(0, ...ofImage, ...entries('ORDER BY id LIMIT ?', files));
  const upToLast = `${LIVE_ENTRIES} AND id <= ? ORDER BY id DESC LIMIT ?`;
  return selectRows(db, `e.id IN (${upToLast})`, projectId, last, files);
}

export const rowsOfEntry = (db: Database, entryId: number): StoredRow[] =>
  selectRows(db, 'e.id = ?', entryId);

export const findRow = (db: Database, id: number): StoredRow | undefined =>
  selectRows(db, 'r.id = ?', id).at(0);

export const getRow = (db: Database, id: number): StoredRow => found(findRow(db, id), 'row', id);

export const jsonOrNull = (value: object | null): string | null => value && JSON.stringify(value);

export function setOutcome(db: Database, id: number, outcome: Outcome): void {
  const { protocolHash, regionId, runId, failure, warnings } = outcome;
  prepared(
    db,
    `UPDATE cohort_rows SET protocol_hash = ?, region_id = ?, run_id = ?, failure = ?, warnings = ?
     WHERE id = ?`,
  ).run(protocolHash, regionId, runId, jsonOrNull(failure), JSON.stringify(warnings), id);
}

/** The row then waits to be measured. */
export function setPlaced(
  db: Database,
  id: number,
  placedId: number | null,
  adjusted: boolean,
): void {
  prepared(
    db,
    'UPDATE cohort_rows SET placed_id = ?, adjusted = ?, protocol_hash = NULL WHERE id = ?',
  ).run(placedId, Number(adjusted), id);
}

export function markRow(
  db: Database,
  id: number,
  marks: { excluded?: boolean; group?: string | null },
): void {
  const { excluded, group } = marks;
  if (excluded !== undefined) {
    prepared(db, 'UPDATE cohort_rows SET excluded = ? WHERE id = ?').run(Number(excluded), id);
  }
  if (group !== undefined) {
    prepared(db, 'UPDATE cohort_rows SET group_name = ? WHERE id = ?').run(group, id);
  }
}

/** For one of an entry's several rows. Importing its regions again then brings it back. */
export function deleteRow(db: Database, { id, entryId }: StoredRow): void {
  prepared(db, 'DELETE FROM cohort_rows WHERE id = ?').run(id);
  prepared(db, 'UPDATE cohort_entries SET sources_hash = NULL WHERE id = ?').run(entryId);
}

/** A further row takes the group of the entry's first, and is excluded if that is. */
export function addRow(db: Database, entryId: number): number {
  const insert = prepared(
    db,
    `
    INSERT INTO cohort_rows (entry_id, group_name, excluded)
    SELECT e.id, iif(r.id IS NULL, e.listed_group, r.group_name), coalesce(r.excluded, 0)
    FROM cohort_entries e LEFT JOIN cohort_rows r ON r.entry_id = e.id
    WHERE e.id = ? ORDER BY r.id LIMIT 1`,
  );
  return Number(insert.run(entryId).lastInsertRowid);
}
