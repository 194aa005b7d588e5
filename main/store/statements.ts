import type Sqlite from 'better-sqlite3';
import type { Database } from './database.ts';

const caches = new WeakMap<Database, Map<string, unknown>>();

/** SQLite plans a join again for each value bound to a bare `?`, at ten times the cost of running it. */
const plannedOnce = (sql: string): string => sql.replaceAll('= ?', '= +?');

/**
 * `db.prepare` for fixed SQL that a batch runs for every image. The collector does not see a
 * statement's memory, so thousands of them would pile up. One text must always be read in one way,
 * as `pluck` stays with the statement.
 */
export function prepared<Values extends unknown[] = unknown[], Row = unknown>(
  db: Database,
  sql: string,
): Sqlite.Statement<Values, Row> {
  const cache = caches.get(db) ?? new Map<string, unknown>();
  if (!cache.has(sql)) caches.set(db, cache.set(sql, db.prepare(plannedOnce(sql))));
  return cache.get(sql) as Sqlite.Statement<Values, Row>;
}
