import { seal } from '#shared/errors.ts';
import type { Design } from '#shared/study/plan.ts';
import { fieldCount, repeatsOf, withRepeats } from '#shared/study/study.ts';
import { connect } from '../store/database.ts';
import { damaged, pixelEntry } from './format.ts';
import { readLines, type Archive } from './open-archive.ts';
import type { Pace } from './pace.ts';
import { imageBytes, type Pictures } from './row-schemas.ts';
import { faultFinder, renumbered, type Row, type Table } from './table.ts';
import { TABLES } from './tables.ts';

/** An archive's rows, checked, in a temporary database that not even a kill leaves behind. */
export class StagedRows {
  private readonly db = connect('');
  private readonly archive: Archive;
  /** For each study, the repeats of each of its cells. */
  private readonly repeats: number[][] = [];
  private readonly estimates = new Set<unknown>();

  constructor(archive: Archive) {
    this.archive = archive;
    this.db.exec(`
      CREATE TABLE staged (name TEXT, number INTEGER, row TEXT, PRIMARY KEY (name, number));
      BEGIN`);
  }

  async fill(pace: Pace): Promise<void> {
    const insert = this.db.prepare('INSERT INTO staged VALUES (?, ?, ?)');
    for (const table of TABLES) {
      const faultOf = faultFinder(table);
      await readLines(this.archive, table.name, async (row, { number, place, bytes }) => {
        const fault =
          faultOf(row) ??
          this.brokenLink(table, row as Row, number) ??
          (await this.disagreement(table, row as Row));
        if (fault) throw damaged(`${place} is not valid (${fault.slice(0, 200)})`);
        insert.run(table.name, number, JSON.stringify(row));
        await pace.step(bytes);
      });
    }
  }

  private brokenLink(table: Table, row: Row, number: number): string | null {
    if ('id' in table.columns && row.id !== number) return 'its id is not its line number';
    let fault: string | null = null;
    renumbered(table, row, (of, id) => {
      if (id > this.archive.manifest.rows[of]) fault = `it refers to a missing row of ${of}`;
      return id;
    });
    return fault;
  }

  private async disagreement({ name }: Table, row: Row): Promise<string | null> {
    if (name === 'images') {
      const entry = pixelEntry(row.id as number);
      const fits = this.archive.member(entry).size === imageBytes(row as Pictures);
      return fits ? null : `${entry} is not the size of its frames`;
    }
    if (name === 'runs' && row.kind === 'estimate') this.estimates.add(row.id);
    if (name === 'cohort_rows' && row.run_id !== null && !this.estimates.has(row.run_id)) {
      return 'its run is not an estimate';
    }
    if (name === 'studies') {
      const grown = await seal(() => withRepeats(row.design as Design, row.repeats as number));
      if (!grown.ok || fieldCount(grown.value) !== row.total) return 'its fields are miscounted';
      this.repeats.push(grown.value.cells.map((cell) => repeatsOf(grown.value.plan, cell)));
    }
    if (name === 'study_trials') {
      const { study_id: study, cell, repeat } = row as Record<string, number>;
      if (repeat >= (this.repeats[study - 1][cell] ?? 0)) return 'its study has no such field';
    }
    return null;
  }

  *rows(table: string): Generator<Row> {
    const select = this.db.prepare('SELECT row FROM staged WHERE name = ? AND number = ?').pluck();
    for (let number = 1; number <= this.archive.manifest.rows[table]; number++) {
      yield JSON.parse(select.get(table, number) as string) as Row;
    }
  }

  close(): void {
    this.db.close();
  }
}
