import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unpackedLimit } from '#main/archive/format.ts';
import { Pace } from '#main/archive/pace.ts';
import { PIXEL_TABLES, TABLES, TABLES_LEFT_OUT } from '#main/archive/tables.ts';
import { writeArchive } from '#main/archive/write-archive.ts';
import { openDatabase } from '#main/store/database.ts';
import { addImage } from '#main/store/images.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';
import { archiveName } from '#shared/contract/archives.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { allAnswers, projectAnswers } from '../fixtures/answers.ts';
import { fixturePath, inDatabase, rowsIn, storedStudio } from '../fixtures/stored.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { onJob, startStudio } from '../support/studio.ts';
import { contentsOf, unzip } from './zips.ts';

const bone = (projects) => projects.find(({ name }) => name === 'Bone');
const databaseIn = (folder) => join(folder, 'studio.sqlite');
const freshFile = () => join(scratchFolder(), 'project.hurst');

async function exported({ ask, studio }, projectId, path = freshFile()) {
  await ask('archives.export', { projectId, destination: studio.reserve(path) });
  return path;
}

async function imported({ ask, studio }, path) {
  return ask('archives.import', { file: (await studio.admit([path]))[0] });
}

/** Ids differ between databases, so each gives way to the place of its record in the project. */
function withoutIds(project) {
  const regions = project.images.flatMap((image) => image.regions);
  const lists = { imageId: project.images, regionId: regions, runId: project.runs };
  const text = JSON.stringify(project, function (key, value) {
    const list = key === 'id' && 'box' in this ? lists.imageId : lists[key];
    if (list) return value && `number ${list.findIndex(({ id }) => id === value)}`;
    return key === 'id' || key === 'projectId' ? undefined : value;
  });
  return JSON.parse(text);
}

test('every table and column is carried, or is listed as left out', () => {
  const db = openDatabase(databaseIn(scratchFolder()));
  const tables = Object.keys(rowsIn(db.name)).filter((name) => !TABLES_LEFT_OUT.includes(name));
  const about = (pragma, table) => db.pragma(`${pragma}(${table})`);
  const columnsOf = (table) => about('table_info', table).map(({ name }) => name);
  const known = {
    ...PIXEL_TABLES,
    ...Object.fromEntries(TABLES.map((t) => [t.name, Object.keys({ ...t.columns, ...t.leftOut })])),
  };
  expect(tables.sort()).toEqual(Object.keys(known).sort());
  for (const table of tables) expect(columnsOf(table).sort()).toEqual(known[table].toSorted());
  for (const { name, columns } of TABLES) {
    for (const key of about('foreign_key_list', name)) expect(columns[key.from].of).toBe(key.table);
  }
  db.close();
});

describe('what a release stored', () => {
  test.each([2, 4])('database %i opens, with every row and every answer', async (version) => {
    const { folder, answers } = storedStudio(version);
    const before = rowsIn(databaseIn(folder));
    const { ask } = startStudio(folder);
    expect(rowsIn(databaseIn(folder))).toMatchObject(before);
    expect(await allAnswers(ask, { cohorts: version >= 3 })).toMatchObject(answers);
    if (version === MIGRATIONS.length) return;
    expect(rowsIn(`${databaseIn(folder)}.v${version}.backup`)).toEqual(before);
  });

  test('archive 1 imports, with every answer of the database that it came from', async () => {
    const { answers } = storedStudio(4);
    const here = startStudio();
    const project = await imported(here, fixturePath('archive-1.hurst'));
    const found = withoutIds(await projectAnswers(here.ask, project));
    expect(found).toMatchObject(withoutIds(bone(answers.projects)));
  });
});

test('a project arrives whole beside others, without its trash, and reruns alike', async () => {
  const there = startStudio(storedStudio(4).folder);
  const original = await projectAnswers(there.ask, bone(await there.ask('projects.list')));
  const path = await exported(there, original.id);
  expect(contentsOf(readFileSync(path)).join()).not.toMatch(
    /Discarded|Abandoned|"name":"(Mistake|gone)/,
  );

  const here = startStudio(storedStudio(4).folder);
  const before = rowsIn(databaseIn(here.folder));
  const project = await imported(here, path);
  const copy = await projectAnswers(here.ask, project);
  const renamed = JSON.stringify(withoutIds(original)).replaceAll('"Bone"', '"Bone 2"');
  expect(withoutIds(copy)).toEqual(JSON.parse(renamed));
  for (const [table, rows] of Object.entries(rowsIn(databaseIn(here.folder)))) {
    expect(rows.slice(0, before[table].length), table).toEqual(before[table]);
  }
  await here.ask('projects.rename', { id: project.id, name: 'Copy' });
  const again = contentsOf(readFileSync(await exported(here, project.id)));
  const notProject = ([name]) => !name.includes('projects');
  expect(again.filter(notProject)).toEqual(contentsOf(readFileSync(path)).filter(notProject));

  // The original is rerun too, as an estimator may have been corrected since the fixture was made.
  const seen = new Set();
  for (const [index, { id, kind, method, imageId }] of copy.runs.entries()) {
    if ((kind === 'estimate' && imageId === null) || seen.has(kind + method)) continue;
    seen.add(kind + method);
    const first = await here.ask('runs.rerun', { id: original.runs[index].id });
    const second = await here.ask('runs.rerun', { id });
    expect(second.run.result).toEqual(first.run.result);
    if (kind === 'simulation') expect(second.identical).toBe(true);
  }
});

describe('an export', () => {
  /** A project of one-byte images, 1,000 pixels wide, with the given frames. */
  async function startWithImages(...images) {
    const started = startStudio();
    const { id: projectId } = await started.ask('projects.create', { name: 'Large' });
    const [{ header }] = bone(storedStudio(2).answers.projects).images;
    const db = openDatabase(databaseIn(started.folder));
    for (const [index, samples] of images.entries()) {
      const size = { width: 1000, height: samples[0].length / 1000 };
      const frames = samples.map((one) => greyFrame(size, new Uint8Array(one)));
      const facts = { name: `${index}`, sha256: `${index}`, projectId, frames };
      await addImage(
        db,
        { ...facts, header: { ...header, ...size, frames: frames.length } },
        () => {},
      );
    }
    db.close();
    return { ...started, projectId };
  }
  const noise = () => randomBytes(1_100_000);

  test('holds the project as it was when it began, whatever is deleted meanwhile', async () => {
    const there = await startWithImages([noise(), noise()], [noise()]);
    const { ask, studio, projectId } = there;
    const original = await projectAnswers(ask, (await ask('projects.list'))[0], { cohorts: false });
    let deleted;
    onJob(
      studio,
      ({ progress }) => progress > 0,
      () => {
        const put = ask('trash.put', { items: [{ kind: 'project', id: projectId }] });
        deleted = put.then(() => ask('trash.empty')).then(() => ask('jobs.list'));
      },
    );
    const path = await exported(there, projectId);
    expect(await deleted).toMatchObject([{ label: 'Exporting Large' }]);
    const copy = await projectAnswers(ask, await imported(there, path), { cohorts: false });
    expect(withoutIds(copy)).toEqual(withoutIds(original));
  });

  test('that is cancelled or fails leaves the older file, and no draft', async () => {
    const there = await startWithImages([noise()], [noise()]);
    const path = freshFile();
    writeFileSync(path, 'older');
    const attempt = (to = path) => exported(there, there.projectId, to);
    onJob(
      there.studio,
      ({ progress }) => progress > 0.4,
      ({ id }) => there.ask('jobs.cancel', { id }),
    );
    await expect(attempt()).rejects.toMatchObject({ code: 'cancelled' });
    await expect(attempt(databaseIn(there.folder))).rejects.toThrow(/is the database/);
    await expect(attempt(join(path, 'below.hurst'))).rejects.toThrow(/not a folder/);
    inDatabase(databaseIn(there.folder), (db) =>
      db.exec('DELETE FROM frame_chunks WHERE rowid = 4'),
    );
    await expect(attempt()).rejects.toThrow(/pixels of 1 are damaged/);
    inDatabase(databaseIn(there.folder), (db) => db.exec(`UPDATE images SET header = '{}'`));
    await expect(attempt()).rejects.toThrow(/number 1 of its images cannot be carried/);
    expect(readdirSync(dirname(path))).toEqual(['project.hurst']);
    expect(readFileSync(path, 'utf8')).toBe('older');
  });

  test('of a blank image is not taken for a zip bomb', async () => {
    const [image] = unzip(readFileSync(fixturePath('archive-1.hurst')))
      .filter(([name]) => name === 'tables/images.jsonl')
      .map(([, lines]) => JSON.parse(String(lines).split('\n')[0]));
    const row = { ...image, header: { ...image.header, width: 5000, height: 8000 } };
    const snapshot = {
      ids: () => [],
      rows: ({ name }) => (name === 'images' ? [{ id: 1, row }] : []),
      pixels: () => Array(80).fill(new Uint8Array(1e6)),
    };
    const size = await writeArchive(snapshot, { writeFile() {} }, new Pace({}));
    expect(unpackedLimit(size)).toBeGreaterThan(81e6);
  });

  test.each([
    ['Hips: left/right?', 'Hips  left right.hurst'],
    ['../..', 'Project.hurst'],
    ['con', '_con.hurst'],
    ['🦴'.repeat(100), `${'🦴'.repeat(60)}.hurst`],
  ])('of %s gets a name that any system takes', (name, file) =>
    expect(archiveName(name)).toBe(file),
  );
});
