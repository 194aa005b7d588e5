import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { HurstError } from '#shared/errors.ts';
import { causeOf } from '../files/system-errors.ts';
import { requireUnpacked } from '../installation.ts';
import { MIGRATIONS } from './migrations/index.ts';

export type Database = Sqlite.Database;

/** "HRST", which marks the file as ours. */
const APPLICATION_ID = 0x48525354;

const DAMAGED = 'it is damaged. Move it aside to start afresh, or restore a backup';
const READ_ONLY = 'it or its folder is read-only. Give yourself leave to write there';
const CAUSES: Record<string, string> = {
  FULL: 'the disk is full. Free some space and try again',
  READONLY: READ_ONLY,
  CANTOPEN: READ_ONLY,
  CORRUPT: DAMAGED,
  NOTADB: DAMAGED,
  BUSY: 'another program keeps it locked. Try again in a moment',
  IOERR: 'the disk reported an error. Check that it is connected and has room',
};

const refusal = (path: string, cause: string): HurstError =>
  new HurstError('database', `The database ${path} cannot be used: ${cause}.`);

/** Turns SQLite's complaints about the file or the disk into advice. Other errors pass through. */
export function explainDatabaseError(error: unknown, path: string): unknown {
  const [prefix, kind] = String((error as { code?: unknown } | null)?.code).split('_');
  return prefix === 'SQLITE' && kind in CAUSES ? refusal(path, CAUSES[kind]) : error;
}

export const now = (): string => new Date().toISOString();

export function found<T>(row: T | undefined, what: string, id: number): T {
  if (row !== undefined) return row;
  throw new HurstError('not-found', `There is no ${what} ${id}. It may have been deleted.`);
}

/** Looks without writing, so that a file that is not ours to change stays as it is. */
function checkedVersion(database: Database, latest: number): number {
  const { version, owner, objects } = database
    .prepare(
      `SELECT user_version AS version, application_id AS owner,
              (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as Record<string, number>;
  if (owner !== APPLICATION_ID && objects > 0) {
    throw refusal(database.name, 'it belongs to another program');
  }
  if (version > latest) {
    throw refusal(database.name, 'a newer Hurst Studio wrote it. Update the app to open it');
  }
  return version;
}

function backUp(database: Database, version: number): void {
  const draft = `${database.name}.${process.pid}.part`;
  rmSync(draft, { force: true });
  database.prepare('VACUUM INTO ?').run(draft);
  renameSync(draft, `${database.name}.v${version}.backup`);
}

function prepare(database: Database, migrations: string[]): void {
  const version = checkedVersion(database, migrations.length);
  // This can only be chosen before the first table is made.
  if (version === 0) database.pragma('auto_vacuum = INCREMENTAL');
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  if (version === migrations.length) return;
  if (version > 0) backUp(database, version);
  const migrate = database.transaction(() => {
    // Another process may have migrated while this one waited for the lock.
    for (const sql of migrations.slice(checkedVersion(database, migrations.length))) {
      database.exec(sql);
    }
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  migrate.immediate();
}

/** Makes the database if there is none, and brings an older one up to date. */
export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  } catch (error) {
    throw refusal(path, `its folder cannot be made, as ${causeOf(error)}`);
  }
  let database: Database | undefined;
  try {
    database = new (requireUnpacked('better-sqlite3') as typeof Sqlite)(path);
    prepare(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explainDatabaseError(error, path);
  }
}
