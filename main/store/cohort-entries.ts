import type { Failure } from '#shared/errors.ts';
import { isSignal, type ImageHeader } from '#shared/raster/header.ts';
import { addRow, jsonOrNull } from './cohort-rows.ts';
import { atomically, type Database } from './database.ts';
import { prepared } from './statements.ts';

/** What an import knows of one line of a manifest, or of one image of a folder. */
export interface NewEntry {
  projectId: number;
  file: string;
  imageId: number | null;
  filesHash: string | null;
  /** Its box and the names of its region files, or "" if it has neither. */
  sources: string | null;
  sourcesHash: string | null;
  group: string | null;
  columns: Record<string, string>;
  failure: Failure | null;
}

export interface StoredEntry extends Omit<NewEntry, 'columns' | 'failure'> {
  id: number;
  /** Whether a region that was imported with it is still there. */
  hasRegions: 0 | 1;
}

const SELECT = `
  SELECT e.id, e.project_id AS projectId, file, image_id AS imageId, files_hash AS filesHash,
    sources, sources_hash AS sourcesHash, listed_group AS "group",
    EXISTS (SELECT 1 FROM cohort_rows JOIN regions g ON g.id = given_id
            WHERE entry_id = e.id AND given_name IS NOT NULL AND g.deleted_at IS NULL) AS hasRegions
  FROM cohort_entries e LEFT JOIN images i ON i.id = image_id WHERE i.deleted_at IS NULL`;

export const entriesNamed = (db: Database, projectId: number, file: string): StoredEntry[] =>
  prepared<[number, string], StoredEntry>(
    db,
    `${SELECT} AND e.project_id = ? AND file = ? ORDER BY e.id`,
  ).all(projectId, file);

export const entriesOfImage = (db: Database, imageId: number): StoredEntry[] =>
  prepared<[number], StoredEntry>(db, `${SELECT} AND image_id = ? ORDER BY e.id`).all(imageId);

const bound = (entry: NewEntry): object => ({
  ...entry,
  columns: JSON.stringify(entry.columns),
  failure: jsonOrNull(entry.failure),
});

export function addEntry(db: Database, entry: NewEntry): number {
  const insert = prepared(
    db,
    `
    INSERT INTO cohort_entries (project_id, image_id, file, files_hash, sources, sources_hash,
                                listed_group, columns, failure)
    VALUES (:projectId, :imageId, :file, :filesHash, :sources, :sourcesHash,
            :group, :columns, :failure)`,
  );
  const id = Number(insert.run(bound(entry)).lastInsertRowid);
  addRow(db, id);
  return id;
}

/** A group that the user has set gives way only to one that the manifest has changed. */
export function updateEntry(db: Database, { id, group }: StoredEntry, entry: NewEntry): void {
  prepared(
    db,
    `UPDATE cohort_entries SET image_id = :imageId, file = :file, files_hash = :filesHash,
       sources = :sources, sources_hash = :sourcesHash, failure = :failure,
       listed_group = coalesce(:group, listed_group), columns = json_patch(columns, :columns)
     WHERE id = :id`,
  ).run({ ...bound(entry), id });
  if (entry.group === null || entry.group === group) return;
  prepared(db, 'UPDATE cohort_rows SET group_name = ? WHERE entry_id = ?').run(entry.group, id);
}

export function deleteEntry(db: Database, id: number): void {
  prepared(db, 'DELETE FROM cohort_entries WHERE id = ?').run(id);
}

function imagesWithoutEntry(db: Database, projectId: number): { id: number; name: string }[] {
  return prepared<[number], { id: number; name: string; header: string }>(
    db,
    `SELECT id, name, header FROM live_images i WHERE project_id = ?
       AND NOT EXISTS (SELECT 1 FROM cohort_entries WHERE image_id = i.id) ORDER BY id`,
  )
    .all(projectId)
    .filter(({ header }) => !isSignal(JSON.parse(header) as ImageHeader));
}

function regionsWithoutRow(db: Database, projectId: number): { id: number; entryId: number }[] {
  return prepared<[number], { id: number; entryId: number }>(
    db,
    `SELECT g.id, min(e.id) AS entryId
       FROM cohort_entries e JOIN regions g ON g.image_id = e.image_id
       WHERE e.project_id = ? AND g.deleted_at IS NULL
         AND NOT EXISTS (SELECT 1 FROM cohort_rows WHERE given_id = g.id)
         AND NOT EXISTS (SELECT 1 FROM cohort_rows WHERE placed_id = g.id)
       GROUP BY g.id ORDER BY g.id`,
  ).all(projectId);
}

/** Gives rows to the images and regions that were made on other screens. Else it writes nothing. */
export function adoptStrays(db: Database, projectId: number): void {
  if (imagesWithoutEntry(db, projectId).length + regionsWithoutRow(db, projectId).length === 0)
    return;
  const unlisted = {
    filesHash: null,
    sources: null,
    sourcesHash: null,
    group: null,
    failure: null,
  };
  const freeRow = prepared<[number], number>(
    db,
    `
    SELECT id FROM cohort_rows
    WHERE entry_id = ? AND given_id IS NULL AND given_failure IS NULL AND NOT adjusted ORDER BY id`,
  );
  const give = prepared(
    db,
    `
    UPDATE cohort_rows SET given_id = ?, given_name = NULL, given_notes = '[]', own_frame = 1
    WHERE id = ?`,
  );
  atomically(db, () => {
    for (const { id, name } of imagesWithoutEntry(db, projectId)) {
      addEntry(db, { ...unlisted, projectId, imageId: id, file: name, columns: {} });
    }
    for (const { id, entryId } of regionsWithoutRow(db, projectId)) {
      give.run(id, freeRow.pluck().get(entryId) ?? addRow(db, entryId));
    }
  });
}
