import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { adoptStrays } from '#main/store/cohort-entries.ts';
import { listRows } from '#main/store/cohort-rows.ts';
import { openDatabase } from '#main/store/database.ts';
import { addImage } from '#main/store/images.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';
import { createProject } from '#main/store/projects.ts';
import { createRegion } from '#main/store/regions.ts';
import { emptyTrash, putInTrash } from '#main/store/trash.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { scratchFolder } from '../launch/scratch.ts';

test('migration 003 changes nothing that version 2 stored, and its images get rows', async () => {
  const path = join(scratchFolder(), 'studio.sqlite');
  const old = openDatabase(path, MIGRATIONS.slice(0, 2));
  const { id: projectId } = createProject(old, 'Bone');
  const header = { format: 'pgm', width: 2, height: 2, frames: 1 };
  const frames = [greyFrame(header, Uint8Array.of(1, 2, 3, 4))];
  const fresh = { projectId, name: 'heel.pgm', sha256: 'f00d', header, frames };
  const { image } = await addImage(old, fresh, () => undefined);
  const shape = { kind: 'rectangle', x: 0, y: 0, width: 2, height: 2 };
  const measurement = { shape, frame: 0, method: 'variations', settings: {} };
  const region = createRegion(old, { imageId: image.id, name: 'Neck', ...measurement });
  const tables = old.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const contents = (db) => tables.map((table) => db.prepare(`SELECT * FROM ${table}`).all());
  const before = contents(old);
  old.close();

  const db = openDatabase(path);
  onTestFinished(() => db.close());
  expect(existsSync(`${path}.v2.backup`)).toBe(true);
  expect(contents(db)).toEqual(before);
  adoptStrays(db, projectId);
  expect(listRows(db, projectId)).toMatchObject([{ file: 'heel.pgm', givenId: region.id }]);

  putInTrash(db, [{ kind: 'project', id: projectId }]);
  emptyTrash(db);
  expect(db.prepare('SELECT 1 FROM cohort_entries UNION SELECT 1 FROM cohort_rows').all()).toEqual(
    [],
  );
});
