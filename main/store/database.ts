import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { HurstError } from '#shared/errors.ts';
import { clearDrafts } from '../files/drafts.ts';
import { causeOf } from '../files/system-errors.ts';
import { requireUnpacked } from '../installation.ts';
import { APPLICATION_ID, checkedVersion, checkPages } from './database-checks.ts';
import { damage, explainDatabaseError, kindOf, refusal } from './database-errors.ts';
import { MIGRATIONS } from './migrations/index.ts';

export type Database = Sqlite.Database;

export { explainDatabaseError };

/** A bare connection. An empty path gives a temporary database. */
export const connect = (path: string, options?: Sqlite.Options): Database =>
  new (requireUnpacked('better-sqlite3') as typeof Sqlite)(path, options);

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
  } catch (error) {
    if (kindOf(error) !== 'FULL' && !(error as NodeJS.ErrnoException).syscall) throw error;
    const megabytes = Math.ceil(statSync(database.name).size / 1e6);
    const cause = kindOf(error) ? 'the disk is full' : causeOf(error);
    throw refusal(database.name, `its upgrade needs a backup of ${megabytes} MB, and ${cause}`);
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
    if (database.prepare('PRAGMA foreign_key_check').get()) throw damage(database.name);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
}

/** Closing a connection that may write moves the log into the file, even one that is refused. */
function inspect(path: string, latest: number): number {
  const logged = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
  const database = connect(path, { readonly: logged });
  try {
    const version = checkedVersion(database, latest);
    checkPages(database);
    return version;
  } finally {
    database.close();
  }
}

function prepare(database: Database, version: number, migrations: string[]): void {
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
    const version = inspect(path, migrations.length);
    clearDrafts(path);
    clearDrafts(path, `${basename(path)}.`);
    database = connect(path);
    prepare(database, version, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explainDatabaseError(error, path);
  }
}

/** Lends a connection that cannot write, and that sees nothing of what others write meanwhile. */
export async function withSnapshot<T>(
  path: string,
  read: (db: Database) => T,
): Promise<Awaited<T>> {
  const database = connect(path, { readonly: true });
  try {
    database.exec('BEGIN');
    if (checkedVersion(database, MIGRATIONS.length) === MIGRATIONS.length)
      return await read(database);
    throw refusal(path, 'it has yet to be upgraded to this version');
  } finally {
    database.close();
  }
}
