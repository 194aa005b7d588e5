import { isDeepStrictEqual } from 'node:util';
import { measurementSchema, type Measurement, type Region } from '#shared/contract/records.ts';
import { atomically, found, type Database } from './database.ts';
import { prepared } from './statements.ts';

type Row = Pick<Region, 'id' | 'imageId' | 'name'> & { measurement: string };

const SELECT = 'SELECT id, image_id AS imageId, name, measurement FROM live_regions';

const toRegion = ({ measurement, ...row }: Row): Region =>
  ({ ...row, ...JSON.parse(measurement) }) as Region;

/** Equal measurements give equal text, so SQL can tell whether a run matches its region. */
export const measurementText = (measurement: Measurement): string =>
  JSON.stringify(measurementSchema.parse(measurement));

export function listRegions(db: Database, imageId: number): Region[] {
  const select = prepared<[number], Row>(db, `${SELECT} WHERE imageId = ? ORDER BY id`);
  return select.all(imageId).map(toRegion);
}

export function getRegion(db: Database, id: number): Region {
  return toRegion(
    found(prepared<[number], Row>(db, `${SELECT} WHERE id = ?`).get(id), 'region', id),
  );
}

export function createRegion(db: Database, region: Omit<Region, 'id'>): Region {
  const { lastInsertRowid } = prepared(
    db,
    'INSERT INTO regions (image_id, name, measurement) VALUES (?, ?, ?)',
  ).run(region.imageId, region.name, measurementText(region));
  return getRegion(db, Number(lastInsertRowid));
}

export function findOrCreateRegion(db: Database, region: Omit<Region, 'id'>): Region {
  const row = prepared<[number, string], Row>(
    db,
    `${SELECT} WHERE imageId = ? AND measurement = ?`,
  ).get(region.imageId, measurementText(region));
  return row ? toRegion(row) : createRegion(db, region);
}

/** A cohort's row has then to find its run anew. */
export function setMeasurement(db: Database, id: number, measurement: Measurement): void {
  const { changes } = prepared(
    db,
    'UPDATE regions SET measurement = :text WHERE id = :id AND measurement != :text',
  ).run({ id, text: measurementText(measurement) });
  if (changes === 0) return;
  prepared(db, 'UPDATE cohort_rows SET run_id = NULL, failure = NULL WHERE region_id = ?').run(id);
}

/** The user's edit. Once a region that a protocol placed has been moved, it stays where it is. */
export function updateRegion(db: Database, region: Region): Region {
  const { id, name } = region;
  return atomically(db, () => {
    if (!isDeepStrictEqual(getRegion(db, id).shape, region.shape)) {
      prepared(db, 'UPDATE cohort_rows SET adjusted = 1 WHERE placed_id = ?').run(id);
    }
    setMeasurement(db, id, region);
    prepared(db, 'UPDATE regions SET name = ? WHERE id = ?').run(name, id);
    prepared(db, 'UPDATE runs SET region_name = ? WHERE region_id = ?').run(name, id);
    return getRegion(db, id);
  });
}
