import { PLACED_NAMES, type GivenRegion } from '#shared/cohort/apply-protocol.ts';
import type { Region } from '#shared/contract/records.ts';
import type { Failure } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import { addRow, jsonOrNull, setPlaced, type StoredRow } from './cohort-rows.ts';
import type { Database } from './database.ts';
import { createRegion, getRegion, setMeasurement } from './regions.ts';
import { prepared } from './statements.ts';
import { putInTrash } from './trash.ts';

/** A region from a file or a box, or the reason that there is none. */
export type Imported = GivenRegion | { name: string; failure: Failure };

interface Holder {
  id: number;
  name: string | null;
  /** Null if it has none, or that is in the trash. */
  regionId: number | null;
}

function holdersOf(db: Database, entryId: number): Holder[] {
  const select = prepared<[number], Holder>(
    db,
    `
    SELECT r.id, given_name AS name, g.id AS regionId
    FROM cohort_rows r LEFT JOIN regions g ON g.id = given_id AND g.deleted_at IS NULL
    WHERE entry_id = ? AND (given_name IS NOT NULL OR given_id IS NULL) ORDER BY r.id`,
  );
  return select.all(entryId);
}

function give(db: Database, rowId: number, regionId: number | null, given?: Imported): void {
  const region = given && 'shape' in given ? given : null;
  prepared(
    db,
    `UPDATE cohort_rows SET given_id = ?, given_name = ?, given_failure = ?, given_notes = ?,
       own_frame = ? WHERE id = ?`,
  ).run(
    regionId,
    given?.name ?? null,
    jsonOrNull(given && 'failure' in given ? given.failure : null),
    JSON.stringify(region?.warnings ?? []),
    Number(typeof region?.frame === 'number'),
    rowId,
  );
}

function keepRegion(db: Database, imageId: number, given: GivenRegion, id: number | null): number {
  const place = { shape: given.shape, frame: given.frame ?? 0 };
  if (id === null) {
    const defaults = completeMeasurement({ method: DEFAULT_METHOD, settings: {} });
    return createRegion(db, { imageId, name: given.name, ...place, ...defaults }).id;
  }
  const old = getRegion(db, id);
  setMeasurement(db, id, { ...old, ...place, frame: given.frame ?? old.frame });
  return id;
}

/**
 * Replaces the regions that were imported with an entry. One that keeps its name keeps its row, and
 * those that are gone go to the trash. Drawn regions stay as they are.
 */
export function setImportedRegions(
  db: Database,
  entryId: number,
  imageId: number,
  givens: Imported[],
): void {
  const spare = holdersOf(db, entryId);
  const namesakes = givens.map(({ name }) => {
    const index = spare.findIndex((holder) => holder.name === name);
    return index < 0 ? undefined : spare.splice(index, 1)[0];
  });
  const discard = (id: number | null | undefined): void => {
    if (id) putInTrash(db, [{ kind: 'region', id }]);
  };
  for (const { regionId } of spare) discard(regionId);
  givens.forEach((given, i) => {
    const oldId = namesakes[i]?.regionId ?? null;
    const rowId = (namesakes[i] ?? spare.shift())?.id ?? addRow(db, entryId);
    if ('failure' in given) discard(oldId);
    give(db, rowId, 'shape' in given ? keepRegion(db, imageId, given, oldId) : null, given);
  });
  for (const { id } of spare) give(db, id, null);
}

/**
 * Gives a row the region that a protocol placed, or that the user adjusted. One that another kind of
 * protocol placed is dropped rather than renamed, so that its runs keep their name.
 */
export function keepPlaced(
  db: Database,
  row: StoredRow,
  region: Omit<Region, 'id'>,
  adjusted: boolean,
): Region {
  const { placedId, placedName } = row;
  const isOfAnotherKind =
    !row.adjusted &&
    Object.values(PLACED_NAMES).some((name) => name === placedName && name !== region.name);
  if (placedId !== null && isOfAnotherKind)
    prepared(db, 'DELETE FROM regions WHERE id = ?').run(placedId);
  const id = placedId === null || isOfAnotherKind ? createRegion(db, region).id : placedId;
  setMeasurement(db, id, region);
  setPlaced(db, row.id, id, adjusted);
  return getRegion(db, id);
}
