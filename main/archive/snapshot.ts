import { HurstError } from '#shared/errors.ts';
import { found, type Database } from '../store/database.ts';
import { showsDamage } from '../store/database-errors.ts';
import { frameBytes, type Layout, type Pictures } from './row-schemas.ts';
import { renumbered, withJson, type Row, type Table } from './table.ts';
import { TABLES } from './tables.ts';

type NamedPictures = Pictures & { name: string };

/** One project, read through a connection that sees the database as it was at one moment. */
export class Snapshot {
  private readonly db: Database;
  /** For each table, the rows that travel, with their numbers in the archive. */
  private readonly numbers = new Map<string, Map<number, number>>();

  constructor(db: Database, project: number, lost: number[] = []) {
    this.db = db;
    found(db.prepare('SELECT 1 FROM live_projects WHERE id = ?').get(project), 'project', project);
    for (const { name, where } of TABLES) {
      const select = db.prepare(`SELECT rowid FROM ${name} WHERE ${where} ORDER BY rowid`).pluck();
      const ids = select.all({ project, lost: JSON.stringify(lost) }) as number[];
      this.numbers.set(name, new Map(ids.map((id, index) => [id, index + 1])));
    }
  }

  /** In the archive's order, by their numbers in the database. */
  ids(table: string): number[] {
    return [...(this.numbers.get(table)?.keys() ?? [])];
  }

  *rows(table: Table): Generator<{ id: number; row: Row }> {
    const columns = Object.keys(table.columns).map((name) => `"${name}"`);
    const select = this.db.prepare(`SELECT ${columns.join()} FROM ${table.name} WHERE rowid = ?`);
    const renumber = (of: string, id: number): number | null =>
      this.numbers.get(of)?.get(id) ?? null;
    for (const id of this.ids(table.name)) {
      const row = renumbered(table, withJson(table, select.get(id) as Row, JSON.parse), renumber);
      yield { id, row: table.name === 'images' ? { ...row, frames: this.layouts(id) } : row };
    }
  }

  private layouts(image: number): Layout[] {
    const select = this.db.prepare<[number], Layout>(`
      SELECT channels, sample_type, slope, intercept FROM frames WHERE image_id = ? ORDER BY frame`);
    return select.all(image);
  }

  /** The samples of an image's frames, one after another, in the pieces that they are kept in. */
  *pixels(id: number, image: NamedPictures): Generator<Uint8Array> {
    const select = this.db
      .prepare<[number, number, number], Uint8Array>(
        `SELECT bytes FROM frame_chunks JOIN frames ON frames.id = frame_id
         WHERE image_id = ? AND frame = ? AND start = ?`,
      )
      .pluck();
    for (const [frame, layout] of image.frames.entries()) {
      for (let start = 0, size = frameBytes(image, layout); start < size;) {
        const chunk = select.get(id, frame, start);
        if (!chunk?.length || (start += chunk.length) > size) {
          const advice = 'Delete it, and export the project again.';
          throw new HurstError('database', `The pixels of ${image.name} are damaged. ${advice}`);
        }
        yield chunk;
      }
    }
  }
}

/** The project without the images whose pixels cannot be read. `lose` is told their names. */
export function rescuedSnapshot(
  db: Database,
  project: number,
  lose: (name: string) => void,
): Snapshot {
  const whole = new Snapshot(db, project);
  const lost: number[] = [];
  for (const table of TABLES.filter(({ name }) => name === 'images')) {
    for (const { id, row } of whole.rows(table)) {
      try {
        for (const pieces = whole.pixels(id, row as NamedPictures); !pieces.next().done;);
      } catch (error) {
        if (!(error instanceof HurstError || showsDamage(error))) throw error;
        lost.push(id);
        lose(row.name as string);
      }
    }
  }
  return new Snapshot(db, project, lost);
}
