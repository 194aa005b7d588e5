import type { Image } from '#shared/contract/records.ts';
import { byName } from '#shared/text/name-order.ts';
import type { Database } from './database.ts';
import { getImage } from './images.ts';
import { prepared } from './statements.ts';

/** The first images by name. Only their headers are read. */
export function firstImages(db: Database, projectId: number, limit: number): Image[] {
  const names = prepared<[number], [id: number, name: string]>(
    db,
    'SELECT id, name FROM live_images WHERE project_id = ? ORDER BY id',
  ).raw();
  // In one snapshot, as another process may be deleting.
  return db.transaction(() =>
    names
      .all(projectId)
      .sort((a, b) => byName(a[1], b[1]))
      .slice(0, limit)
      .map(([id]) => getImage(db, id)),
  )();
}
