import { setImmediate as breathe } from 'node:timers/promises';
import type { Study } from '#shared/contract/studies.ts';
import type { Design, Trial } from '#shared/study/plan.ts';
import { fieldCount } from '#shared/study/study.ts';
import { Tally, type Batch } from '#shared/study/tally.ts';
import { VERSION } from '../installation.ts';
import { atomically, found, now, withoutSync, type Database } from './database.ts';
import { getProject, touchProject } from './projects.ts';
import { flushLog } from './reclaim.ts';

export type StoredStudy = Omit<Study, 'running' | 'failure'>;

const SELECT = `
  SELECT s.id, project_id AS projectId, p.name AS projectName, s.name, s.created_at AS createdAt,
    s.deleted_at AS deletedAt, app_version AS appVersion, repeats, total,
    (SELECT count(*) FROM study_trials WHERE study_id = s.id) AS done
  FROM studies s JOIN live_projects p ON p.id = project_id`;

/** Trials that are read before the window gets a turn. */
const PAGE = 2000;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

export function listStudies(db: Database, deleted = false): StoredStudy[] {
  const which = `s.deleted_at IS ${deleted ? 'NOT NULL' : 'NULL'}`;
  return db.prepare<[], StoredStudy>(`${SELECT} WHERE ${which} ORDER BY s.id DESC`).all();
}

export function getStudy(db: Database, id: number): StoredStudy {
  const select = db.prepare<[number], StoredStudy>(
    `${SELECT} WHERE s.id = ? AND s.deleted_at IS NULL`,
  );
  return found(select.get(id), 'study', id);
}

export function getDesign(db: Database, id: number): Design {
  const { repeats } = getStudy(db, id);
  const text = db.prepare('SELECT design FROM studies WHERE id = ?').pluck().get(id) as string;
  const design = JSON.parse(text) as Design;
  return { ...design, plan: { ...design.plan, repeats } };
}

export function createStudy(db: Database, projectId: number, name: string, design: Design): number {
  return atomically(db, () => {
    touchProject(db, getProject(db, projectId).id);
    const insert = db.prepare(`
      INSERT INTO studies (project_id, name, repeats, total, created_at, app_version, design)
      VALUES (?, ?, ?, ?, ?, ?, ?)`);
    const sizes = [design.plan.repeats, fieldCount(design)];
    return Number(
      insert.run(projectId, name, ...sizes, now(), VERSION, JSON.stringify(design)).lastInsertRowid,
    );
  });
}

export function extendStudy(db: Database, id: number, design: Design): void {
  const { repeats } = design.plan;
  const update = db.prepare(
    'UPDATE studies SET repeats = ?, total = ? WHERE id = ? AND repeats < ?',
  );
  update.run(repeats, fieldCount(design), id, repeats);
}

export function renameStudy(db: Database, id: number, name: string): void {
  db.prepare('UPDATE studies SET name = ? WHERE id = ?').run(name, getStudy(db, id).id);
}

export function setStudyDeleted(db: Database, id: number, deleted: boolean): void {
  const update = db.prepare('UPDATE studies SET deleted_at = ? WHERE id = ? RETURNING id');
  found(update.get(deleted ? now() : null, id), 'study', id);
}

/** Removes for good those that were deleted up to the given time. */
export function dropDeletedStudies(db: Database, upTo = now()): void {
  if (db.prepare('DELETE FROM studies WHERE deleted_at <= ?').run(upTo).changes > 0) flushLog(db);
}

export const sweepStudies = (db: Database): void =>
  dropDeletedStudies(db, new Date(Date.now() - KEPT_MS).toISOString());

/**
 * What a power cut undoes is drawn again. Two processes that run one study get the same trials, so
 * either's will do. Returns false if the study has been deleted, or its project.
 */
export function addTrials(
  db: Database,
  id: number,
  { cell, repeats }: Batch,
  trials: Trial[],
): boolean {
  const live = db.prepare(`
    SELECT 1 FROM studies s JOIN live_projects p ON p.id = project_id
    WHERE s.id = ? AND s.deleted_at IS NULL`);
  const insert = db.prepare('INSERT OR IGNORE INTO study_trials VALUES (?, ?, ?, ?)');
  const write = (): boolean => {
    if (!live.get(id)) return false;
    repeats.forEach((repeat, i) => insert.run(id, cell, repeat, JSON.stringify(trials[i])));
    return true;
  };
  return withoutSync(db, () => atomically(db, write));
}

export async function loadTally(db: Database, id: number): Promise<Tally> {
  const tally = new Tally(getDesign(db, id));
  const select = db.prepare<number[], { cell: number; repeat: number; trial: string }>(`
    SELECT cell, repeat, trial FROM study_trials WHERE study_id = ? AND (cell, repeat) > (?, ?)
    ORDER BY cell, repeat LIMIT ${PAGE}`);
  for (let last = { cell: -1, repeat: 0 }; ; await breathe()) {
    const rows = select.all(id, last.cell, last.repeat);
    for (const { cell, repeat, trial } of rows) tally.add(cell, repeat, JSON.parse(trial) as Trial);
    if (rows.length < PAGE) return tally;
    last = rows[PAGE - 1];
  }
}
