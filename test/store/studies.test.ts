import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '#main/store/database.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';
import { createProject, listProjects } from '#main/store/projects.ts';
import { addTrials, createStudy, listStudies, loadTally } from '#main/store/studies.ts';
import { setStudyDeleted, sweepStudies } from '#main/store/studies.ts';
import { emptyTrash, putInTrash } from '#main/store/trash.ts';
import { designStudy } from '#shared/study/study.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { planOf } from '../study/run.ts';

const TRIAL = { readings: [[0.5, 0.4, 0.6]] };

/** A study in a database that the first migration made, and the later ones brought up to date. */
function upgraded() {
  const path = join(scratchFolder(), 'studio.sqlite');
  const old = openDatabase(path, MIGRATIONS.slice(0, 1));
  const project = createProject(old, 'Bone');
  old.close();
  const db = openDatabase(path);
  onTestFinished(() => db.close());
  const design = designStudy(planOf('fbm', [64], {}, { repeats: 5000 }));
  const id = createStudy(db, project.id, 'First', design);
  const add = (repeats) =>
    addTrials(
      db,
      id,
      { cell: 0, repeats },
      repeats.map(() => TRIAL),
    );
  const trials = () => db.prepare('SELECT count(*) FROM study_trials').pluck().get();
  return { path, db, id, project, add, trials };
}

test('migration 002 keeps what was there, and the design of a study cannot change', () => {
  const { path, db } = upgraded();
  expect(existsSync(`${path}.v1.backup`)).toBe(true);
  expect(listProjects(db)).toMatchObject([{ name: 'Bone' }]);
  expect(listStudies(db)).toMatchObject([
    { name: 'First', projectName: 'Bone', done: 0, total: 5000 },
  ]);
  expect(() => db.exec("UPDATE studies SET design = '{}'")).toThrow(/cannot be changed/);
});

test('trials count once, and only the missing ones are handed out again', async () => {
  const { db, id, add } = upgraded();
  add([...Array(5000).keys()].filter((repeat) => repeat !== 3 && repeat !== 4500));
  add([0, 1]);
  const tally = await loadTally(db, id);
  expect(tally.done).toBe(4998);
  expect([tally.take(), tally.take(), tally.take()]).toEqual([
    { cell: 0, repeats: [3] },
    { cell: 0, repeats: [4500] },
    null,
  ]);
});

test('a study goes with its project', () => {
  const { db, project, add, trials } = upgraded();
  expect(add([0])).toBe(true);
  putInTrash(db, [{ kind: 'project', id: project.id }]);
  expect([listStudies(db), add([1]), trials()]).toEqual([[], false, 1]);
  emptyTrash(db);
  expect(trials()).toBe(0);
});

test('a deleted study is kept for 30 days', () => {
  const { db, id, add, trials } = upgraded();
  add([0]);
  setStudyDeleted(db, id, true);
  sweepStudies(db);
  expect(listStudies(db, true)).toHaveLength(1);
  db.prepare('UPDATE studies SET deleted_at = ?').run(
    new Date(Date.now() - 31 * 864e5).toISOString(),
  );
  sweepStudies(db);
  expect([listStudies(db, true), trials()]).toEqual([[], 0]);
});
