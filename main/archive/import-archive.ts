import type { Project } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { freeBytesAt } from '../files/system-errors.ts';
import { atomically, type Database } from '../store/database.ts';
import { kindOf } from '../store/database-errors.ts';
import { freeProjectName, getProject } from '../store/projects.ts';
import { damaged, pixelEntry, tableEntry } from './format.ts';
import { openArchive, type Archive } from './open-archive.ts';
import type { Pace } from './pace.ts';
import type { Pictures } from './row-schemas.ts';
import type { Source } from './source.ts';
import { StagedPixels } from './staged-pixels.ts';
import { StagedRows } from './staged-rows.ts';
import { renumbered, withJson, type Renumber, type Table } from './table.ts';
import { TABLES } from './tables.ts';

function checkRoom(db: Database, { bytes }: Archive): void {
  const pages = db.prepare(
    'SELECT freelist_count * page_size FROM pragma_freelist_count, pragma_page_size',
  );
  const room = freeBytesAt(db.name) + (pages.pluck().get() as number);
  if (bytes <= room) return;
  throw new HurstError(
    'database',
    `The project needs ${Math.ceil(bytes / 1e6)} MB, and the disk that holds ${db.name} has ` +
      `${Math.floor(room / 1e6)} MB free. Free some space and try again.`,
  );
}

/** Ids are never used twice, even after their rows are deleted. */
function lastIdOf(db: Database, table: string): number {
  const select = db.prepare(`
    SELECT max(coalesce((SELECT seq FROM sqlite_sequence WHERE name = ?), 0),
               coalesce((SELECT max(rowid) FROM ${table}), 0))`);
  return select.pluck().get(table) as number;
}

function insertRows(db: Database, table: Table, staged: StagedRows, renumber: Renumber): void {
  const names = Object.keys({ ...table.columns, ...table.leftOut });
  const insert = db.prepare(`
    INSERT INTO ${table.name} (${names.map((name) => `"${name}"`).join()})
    VALUES (${names.map((name) => `:${name}`).join()})`);
  for (const given of staged.rows(table.name)) {
    const row = withJson(table, renumbered(table, given, renumber), JSON.stringify);
    if (table.name === 'projects') row.name = freeProjectName(db, row.name as string);
    try {
      insert.run({ ...row, ...table.leftOut });
    } catch (error) {
      if (kindOf(error) !== 'CONSTRAINT') throw error;
      throw damaged(`the rows of ${tableEntry(table.name)} repeat or contradict one another`);
    }
  }
}

/** The one step that makes the project appear. */
function reveal(db: Database, rows: StagedRows, pixels: StagedPixels): Project {
  return atomically(db, () => {
    const last = Object.fromEntries(TABLES.map(({ name }) => [name, lastIdOf(db, name)]));
    for (const table of TABLES) insertRows(db, table, rows, (of, id) => last[of] + id);
    pixels.attach(last.images);
    return getProject(db, last.projects + 1);
  });
}

/** Adds the whole project or nothing. The database is asked for once the rows have passed. */
export async function importArchive(
  source: Source,
  database: () => Database,
  pace: Pace,
): Promise<Project> {
  const archive = await openArchive(source);
  pace.expect(archive.bytes);
  const rows = new StagedRows(archive);
  let pixels: StagedPixels | undefined;
  try {
    await rows.fill(pace);
    const db = database();
    checkRoom(db, archive);
    pixels = new StagedPixels(db);
    for (const image of rows.rows('images')) {
      await pixels.add(image as Pictures, archive.member(pixelEntry(image.id as number)), pace);
    }
    await pace.step(0);
    return reveal(db, rows, pixels);
  } catch (error) {
    try {
      pixels?.release();
    } catch {
      // The first failure is the one to report, and the next start releases the frames.
    }
    throw error;
  } finally {
    rows.close();
  }
}
