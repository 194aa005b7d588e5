import type { Project } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { atomically, found, now, type Database } from './database.ts';
import { prepared } from './statements.ts';

type Row = Omit<Project, 'sample'> & { sample: number };

const SELECT = `
  SELECT id, name, sample, created_at AS createdAt, updated_at AS updatedAt,
    (SELECT count(*) FROM live_images WHERE project_id = p.id) AS imageCount,
    (SELECT count(*) FROM runs WHERE project_id = p.id AND deleted_at IS NULL) AS runCount
  FROM live_projects p`;

const toProject = (row: Row): Project => ({ ...row, sample: row.sample === 1 });

export function listProjects(db: Database): Project[] {
  return prepared<[], Row>(db, `${SELECT} ORDER BY updated_at DESC, id DESC`).all().map(toProject);
}

export function getProject(db: Database, id: number): Project {
  const row = prepared<[number], Row>(db, `${SELECT} WHERE id = ?`).get(id);
  return toProject(found(row, 'project', id));
}

/** Unlike `getProject` it counts nothing, so it can be called for each image of a large import. */
export function checkProject(db: Database, id: number): void {
  found(prepared(db, 'SELECT 1 FROM live_projects WHERE id = ?').get(id), 'project', id);
}

export function findProject(db: Database, name: string): Project | undefined {
  const row = prepared<[string], Row>(db, `${SELECT} WHERE name = ?`).get(name);
  return row && toProject(row);
}

/** `base`, or the first of "base 2", "base 3", … that no project has. */
export function freeProjectName(db: Database, base: string): string {
  let name = base;
  for (let n = 2; findProject(db, name); n++) name = `${base} ${n}`;
  return name;
}

function checkNameFree(db: Database, name: string, owner?: number): void {
  const holder = findProject(db, name);
  if (!holder || holder.id === owner) return;
  throw new HurstError('name-taken', `There is already a project called "${name}".`);
}

export function createProject(db: Database, name: string, sample = false): Project {
  return atomically(db, () => {
    checkNameFree(db, name);
    const { lastInsertRowid } = prepared(
      db,
      'INSERT INTO projects (name, sample, created_at, updated_at) VALUES (?, ?, ?, ?)',
    ).run(name, Number(sample), now(), now());
    return getProject(db, Number(lastInsertRowid));
  });
}

export function findOrCreateProject(db: Database, name: string): Project {
  return atomically(db, () => findProject(db, name) ?? createProject(db, name));
}

export function renameProject(db: Database, id: number, name: string): Project {
  return atomically(db, () => {
    checkNameFree(db, name, id);
    prepared(db, 'UPDATE projects SET name = ?, updated_at = ? WHERE id = ?').run(name, now(), id);
    return getProject(db, id);
  });
}

export function touchProject(db: Database, id: number): void {
  prepared(db, 'UPDATE projects SET updated_at = ? WHERE id = ?').run(now(), id);
}
