// These look without writing, so that a file that is not ours to change stays as it is.
import { statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { damage, refusal } from './database-errors.ts';

/** "HRST", which marks the file as ours. */
export const APPLICATION_ID = 0x48525354;

/** Reading every pixel of a larger file would hold up each start. */
const CHECKED_WHOLE_BYTES = 2 ** 26;

export function checkedVersion(database: Database, latest: number): number {
  const { version, owner, objects } = database
    .prepare(
      `SELECT user_version AS version, application_id AS owner,
              (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as Record<string, number>;
  if (owner !== APPLICATION_ID && (owner || version || objects)) {
    throw refusal(database.name, 'it belongs to another program');
  }
  if (version > latest) {
    throw refusal(database.name, 'a newer Hurst Studio wrote it. Update the app to open it');
  }
  return version;
}

/** SQLite by itself notices a damaged page only on reading it, and writes on until then. */
export function checkPages(database: Database): void {
  const tables = database.prepare(
    `SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'frame_chunks'`,
  );
  const checks =
    statSync(database.name).size <= CHECKED_WHOLE_BYTES
      ? ['quick_check(1)']
      : (tables.pluck().all() as string[]).map((name) => `quick_check("${name}")`);
  if (checks.every((check) => database.pragma(check, { simple: true }) === 'ok')) return;
  throw damage(database.name);
}
