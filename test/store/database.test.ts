import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { explainDatabaseError, openDatabase } from '#main/store/database.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';
import { createProject } from '#main/store/projects.ts';
import { scratchFolder } from '../launch/scratch.ts';

const freshPath = () => join(scratchFolder(), 'data', 'studio.sqlite');

function using(db, work) {
  try {
    return work(db);
  } finally {
    db.close();
  }
}

function withProject(migrations = MIGRATIONS) {
  const path = freshPath();
  using(openDatabase(path, migrations), (db) => createProject(db, 'Bone'));
  return path;
}

const stateOf = (path) =>
  using(new Sqlite(path), (db) => ({
    version: db.pragma('user_version', { simple: true }),
    names: db.prepare('SELECT name FROM projects').pluck().all(),
  }));

const LATEST = MIGRATIONS.length;

describe('the first start', () => {
  it('makes the folder and the database, and later starts find it as it was', () => {
    const path = withProject();
    openDatabase(path).close();
    expect(stateOf(path)).toEqual({ version: LATEST, names: ['Bone'] });
    expect(readdirSync(dirname(path))).toEqual(['studio.sqlite']);
  });

  it.skipIf(process.platform === 'win32')('keeps other users out', () => {
    const path = withProject();
    openDatabase(path, [...MIGRATIONS, 'SELECT 1']).close();
    for (const made of [dirname(path), path, `${path}.v${LATEST}.backup`]) {
      expect(statSync(made).mode & 0o077, made).toBe(0);
    }
  });

  it('says why when a file stands where the folder should be', () => {
    const path = join(scratchFolder({ data: '' }), 'data', 'studio.sqlite');
    expect(() => openDatabase(path)).toThrow(/a file of that name is in the way/);
  });

  it('succeeds in two processes at once', async () => {
    const starters = [0, 1].map(() => fork(join(import.meta.dirname, 'starter.ts')));
    onTestFinished(() => starters.forEach((starter) => starter.kill()));
    for (let round = 0; round < 25; round++) {
      const path = freshPath();
      const answers = starters.map((starter) => once(starter, 'message'));
      starters.forEach((starter) => starter.send(path));
      for (const [answer] of await Promise.all(answers)) {
        expect(answer).toEqual({ ok: true, value: 1 });
      }
    }
  });
});

describe('a migration', () => {
  it('keeps the data, after a backup of the old version', () => {
    const path = withProject();
    openDatabase(path, [...MIGRATIONS, 'UPDATE projects SET name = upper(name)']).close();
    expect(stateOf(path)).toEqual({ version: LATEST + 1, names: ['BONE'] });
    expect(stateOf(`${path}.v${LATEST}.backup`)).toEqual({ version: LATEST, names: ['Bone'] });
  });

  it('that fails undoes the ones before it', () => {
    const path = withProject();
    const steps = [...MIGRATIONS, 'DELETE FROM projects', 'SELECT * FROM nowhere'];
    expect(() => openDatabase(path, steps)).toThrow(/nowhere/);
    expect(stateOf(path)).toEqual({ version: LATEST, names: ['Bone'] });
  });

  const family = `
    CREATE TABLE parents (id INTEGER PRIMARY KEY);
    CREATE TABLE children (parent REFERENCES parents ON DELETE CASCADE);
    INSERT INTO parents VALUES (1);
    INSERT INTO children VALUES (1);`;

  it('can rebuild a table without losing the rows that refer to it', () => {
    const rebuild = `
      CREATE TABLE wider (id INTEGER PRIMARY KEY, age INTEGER);
      INSERT INTO wider SELECT id, 0 FROM parents;
      DROP TABLE parents;
      ALTER TABLE wider RENAME TO parents;`;
    using(openDatabase(freshPath(), [family, rebuild]), (db) => {
      expect(db.prepare('SELECT * FROM children').all()).toEqual([{ parent: 1 }]);
      expect(() => db.exec('INSERT INTO children VALUES (2)')).toThrow(/FOREIGN KEY/);
    });
  });

  it('is refused if it leaves a broken reference', () => {
    expect(() => openDatabase(freshPath(), [family, 'DELETE FROM parents'])).toThrow(/damaged/);
  });
});

describe('a file that cannot be used', () => {
  function foreign(sql) {
    const path = join(scratchFolder(), 'studio.sqlite');
    using(new Sqlite(path), (db) => db.exec(sql));
    return path;
  }
  function damaged(damage) {
    const path = withProject();
    damage(path);
    return path;
  }

  it.each([
    ['a newer one', /newer Hurst Studio/, () => withProject([...MIGRATIONS, 'SELECT 1'])],
    ["another program's", /another program/, () => foreign('CREATE TABLE recipes (name)')],
    ['one with only a version', /another program/, () => foreign('PRAGMA user_version = 1')],
    ['text', /damaged/, () => damaged((path) => writeFileSync(path, 'Dear diary. '.repeat(99)))],
    ['a cut one', /damaged/, () => damaged((path) => truncateSync(path, 10_000))],
  ])('is refused and left untouched: %s', (_, cause, make) => {
    const path = make();
    const before = readFileSync(path);
    expect(() => openDatabase(path)).toThrow(cause);
    expect(() => openDatabase(path)).toThrow(path);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['studio.sqlite']);
  });

  it('is explained when the disk fills up', () => {
    using(openDatabase(freshPath()), (db) => {
      db.pragma('max_page_count = 1');
      const fill = () => {
        try {
          createProject(db, 'x'.repeat(100_000));
        } catch (error) {
          throw explainDatabaseError(error, db.name);
        }
      };
      expect(fill).toThrow(/the disk is full/);
    });
  });
});
