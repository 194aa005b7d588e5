import { HurstError } from '#shared/errors.ts';
import { deleteEntry, entriesOfImage } from '../store/cohort-entries.ts';
import { deleteRow, getRow, rowsOfEntry, type StoredRow } from '../store/cohort-rows.ts';
import { atomically, type Database } from '../store/database.ts';
import { getApplied } from '../store/protocols.ts';
import { putInTrash } from '../store/trash.ts';
import { shownRows, standingOf } from './cohort-standing.ts';

/** A region that outlived its row would be given a new one. */
function trashRegions(db: Database, rows: StoredRow[]): void {
  const ids = rows.flatMap(({ givenId, placedId }) => [givenId, placedId]);
  putInTrash(
    db,
    ids.filter((id) => id !== null).map((id) => ({ kind: 'region', id })),
  );
}

function removeRow(db: Database, rowId: number): void {
  const row = getRow(db, rowId);
  const { entryId, imageId } = row;
  const applied = getApplied(db, row.projectId);
  if (standingOf(db, row, applied).status !== 'failed') {
    const message = `${row.file}: Only a row that failed can be removed. Exclude this one instead.`;
    throw new HurstError('invalid-parameter', message);
  }
  const rows = rowsOfEntry(db, entryId);
  if (shownRows(rows, applied?.protocol).some(({ id }) => id !== rowId)) {
    trashRegions(db, [row]);
    deleteRow(db, row);
  } else if (imageId !== null && entriesOfImage(db, imageId).length === 1) {
    // Every image has a row. This one keeps its own, out of sight, for when it is restored.
    putInTrash(db, [{ kind: 'image', id: imageId }]);
  } else {
    trashRegions(db, rows);
    deleteEntry(db, entryId);
  }
}

/** Removes all the rows, or none. */
export function removeRows(db: Database, rowIds: number[]): void {
  atomically(db, () => new Set(rowIds).forEach((rowId) => removeRow(db, rowId)));
}
