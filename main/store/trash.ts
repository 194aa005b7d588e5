import type { DeletedItem, Item } from '#shared/contract/records.ts';
import { atomically, found, now, type Database } from './database.ts';
import { freeProjectName } from './projects.ts';
import { flushLog } from './reclaim.ts';

const TABLES = { project: 'projects', image: 'images', region: 'regions', run: 'runs' } as const;
const PARENTS = { project: null, image: 'project', region: 'image', run: 'project' } as const;
const DAY_MS = 24 * 60 * 60 * 1000;
const KEPT_DAYS = 30;

const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();

function rowOf(db: Database, { kind, id }: Item): Record<string, unknown> {
  const select = db.prepare<[number], Record<string, unknown>>(
    `SELECT * FROM ${TABLES[kind]} WHERE id = ?`,
  );
  return found(select.get(id), kind, id);
}

export function putInTrash(db: Database, items: Item[]): void {
  atomically(db, () => {
    for (const item of items) {
      if (rowOf(db, item).deleted_at) continue;
      db.prepare(`UPDATE ${TABLES[item.kind]} SET deleted_at = ? WHERE id = ?`).run(now(), item.id);
    }
  });
}

/** What holds the item comes back too, or the item would stay out of sight. */
function restore(db: Database, item: Item): void {
  const row = rowOf(db, item);
  const parent = PARENTS[item.kind];
  if (parent) restore(db, { kind: parent, id: Number(row[`${parent}_id`]) });
  if (!row.deleted_at) return;
  if (item.kind === 'project') {
    const name = freeProjectName(db, String(row.name));
    db.prepare('UPDATE projects SET name = ? WHERE id = ?').run(name, item.id);
  }
  db.prepare(`UPDATE ${TABLES[item.kind]} SET deleted_at = NULL WHERE id = ?`).run(item.id);
}

export function restoreFromTrash(db: Database, items: Item[]): void {
  atomically(db, () => items.forEach((item) => restore(db, item)));
}

export function listTrash(db: Database): DeletedItem[] {
  const selects = Object.entries(TABLES).map(([kind, table]) => {
    const name = kind === 'run' ? "concat_ws(', ', image_name, region_name)" : 'name';
    return `SELECT '${kind}' AS kind, id, ${name} AS name, deleted_at AS deletedAt
            FROM ${table} WHERE deleted_at IS NOT NULL`;
  });
  return db
    .prepare<[], DeletedItem>(`${selects.join(' UNION ALL ')} ORDER BY deletedAt DESC`)
    .all();
}

/** Removes for good what was deleted up to the given time. `reclaimSpace` then drops its pixels. */
export function emptyTrash(db: Database, upTo = now()): void {
  const drop = (table: string): number =>
    db.prepare(`DELETE FROM ${table} WHERE deleted_at <= ?`).run(upTo).changes;
  if (atomically(db, () => Object.values(TABLES).map(drop)).some(Boolean)) flushLog(db);
}

/** Drops old trash, and imports that a crash cut short. A recent one may be another process's. */
export function sweep(db: Database): void {
  db.prepare('DELETE FROM images WHERE NOT complete AND created_at < ?').run(daysAgo(1));
  emptyTrash(db, daysAgo(KEPT_DAYS));
}
