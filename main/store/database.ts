import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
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

/** "BUSY" for SQLITE_BUSY_SNAPSHOT and the like, and "" for an error that is not SQLite's. */
const kindOf = (error: unknown): string =>
  /^SQLITE_([A-Z]+)/.exec(String((error as { code?: unknown } | null)?.code))?.[1] ?? '';

/** Turns SQLite's complaints about the file or the disk into advice. Other errors pass through. */
export function explainDatabaseError(error: unknown, path: string): unknown {
  const cause = CAUSES[kindOf(error)];
  return cause ? refusal(path, cause) : error;
}

export const now = (): string => new Date().toISOString();

/** Holds the write lock throughout, so what `work` has read stays true. A throw undoes it all. */
export const atomically = <T>(db: Database, work: () => T): T => db.transaction(work).immediate();

/**
 * For writes that a power cut may undo without harm. They do not wait for the disk, and the next
 * ordinary write makes them last too.
 */
export function withoutSync<T>(db: Database, write: () => T): T {
  db.pragma('synchronous = NORMAL');
  try {
    return write();
  } finally {
    db.pragma('synchronous = FULL');
  }
}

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
  if (owner !== APPLICATION_ID && (owner || version || objects)) {
    throw refusal(database.name, 'it belongs to another program');
  }
  if (version > latest) {
    throw refusal(database.name, 'a newer Hurst Studio wrote it. Update the app to open it');
  }
  return version;
}

/** An empty file that only its owner may read. SQLite gives its journals the same permissions. */
function makePrivateFile(path: string): void {
  if (!existsSync(path)) writeFileSync(path, '', { flag: 'a', mode: 0o600 });
}

function backUp(database: Database, version: number, latest: number): void {
  const draft = `${database.name}.${process.pid}.part`;
  try {
    rmSync(draft, { force: true });
    makePrivateFile(draft);
    database.prepare('VACUUM INTO ?').run(draft);
    // If another process has migrated meanwhile, its backup is the true one.
    if (checkedVersion(database, latest) !== version) return;
    renameSync(draft, `${database.name}.v${version}.backup`);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Of two processes that ask for this at once, SQLite refuses one instead of making it wait. */
function useWriteAheadLog(database: Database): void {
  for (let tries = 1; ; tries++) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (kindOf(error) !== 'BUSY' || tries === 3) throw error;
      // This does wait, until the other has finished.
      atomically(database, () => undefined);
    }
  }
}

function migrate(database: Database, migrations: string[]): void {
  // Otherwise a migration that rebuilds a table would delete every row that refers to it.
  database.pragma('foreign_keys = OFF');
  atomically(database, () => {
    // Another process may have migrated while this one waited for the lock.
    for (const sql of migrations.slice(checkedVersion(database, migrations.length))) {
      database.exec(sql);
    }
    if (database.prepare('PRAGMA foreign_key_check').get()) throw refusal(database.name, DAMAGED);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
}

function prepare(database: Database, migrations: string[]): void {
  const version = checkedVersion(database, migrations.length);
  // This can only be chosen before the first table is made.
  if (version === 0) database.pragma('auto_vacuum = INCREMENTAL');
  useWriteAheadLog(database);
  database.pragma('synchronous = FULL');
  // Deleted names and notes may identify someone. FAST would leave long ones on the free pages.
  database.pragma('secure_delete = ON');
  if (version < migrations.length) {
    if (version > 0) backUp(database, version, migrations.length);
    migrate(database, migrations);
  }
  database.pragma('foreign_keys = ON');
}

/** Makes the database if there is none, and brings an older one up to date. */
export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    makePrivateFile(path);
  } catch (error) {
    throw refusal(path, `it cannot be made, as ${causeOf(error)}`);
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
