import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { decode, encode } from '@msgpack/msgpack';
import { expect, test } from 'vitest';
import { HTTP_ROUTES } from '#shared/contract/bridge.ts';
import { unseal } from '#shared/errors.ts';
import { openDatabase } from '#main/store/database.ts';
import { OWN_CLAIM, reclaimSpace, releaseAbandonedFrames } from '#main/store/reclaim.ts';
import { contentsOf, withLargeImage } from '../archive/zips.ts';
import { fixturePath, inDatabase, rowsIn } from '../fixtures/stored.ts';
import { commandIn } from './command.ts';

const ARCHIVE = readFileSync(fixturePath('archive-1.hurst'));
const LARGE = withLargeImage(ARCHIVE, 3e6);

test('hurst projects imports, lists and exports', async () => {
  const files = { 'in.hurst': ARCHIVE, 'cut.hurst': ARCHIVE.subarray(0, 999) };
  const { hurst, json, folder } = commandIn(files);
  const { status, rows, stderr } = await json('projects import in.hurst cut.hurst in.hurst');
  expect(rows).toMatchObject([
    { file: 'in.hurst', name: 'Bone' },
    { file: 'cut.hurst', error: { code: 'truncated-file' } },
    { file: 'in.hurst', name: 'Bone 2' },
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: cut.hurst: .*cut short/)]);
  const { stdout } = await hurst('projects');
  expect(stdout).toMatch(RegExp(`^Bone 2 +${rows[0].imageCount} +${rows[0].runCount} `, 'm'));

  const [{ file, size }] = (await json('projects export Bone')).rows;
  const written = readFileSync(join(folder, file));
  expect([file, size]).toEqual(['Bone.hurst', written.length]);
  expect(contentsOf(written)).toEqual(contentsOf(ARCHIVE));
  expect((await hurst('projects export Bone')).stderr).toMatch(/Bone.hurst exists/);
});

/** Holds an import inside its last transaction, with nearly every row written, for a minute or so. */
const STALL = `
  CREATE VIEW long AS
    WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 5e8) SELECT n FROM up;
  CREATE TRIGGER stall AFTER INSERT ON cohort_rows BEGIN SELECT count(*) FROM long; END`;

test('an import that is killed leaves nothing behind', async () => {
  const { start, hurst, home } = commandIn({ 'large.hurst': LARGE });
  const path = join(home, 'studio.sqlite');
  const db = openDatabase(path).exec(STALL);
  const child = start('projects import large.hurst');
  const frames = db.prepare('SELECT count(DISTINCT frame_id) FROM frame_chunks').pluck();
  const all = contentsOf(ARCHIVE)
    .join()
    .match(/"sample_type"/g).length;
  await expect.poll(() => frames.get(), { timeout: 60_000, interval: 30 }).toBe(all);
  child.kill('SIGKILL');
  await once(child, 'close');
  db.close();
  expect((await hurst('projects')).stderr).toMatch(/no projects/);
  expect(Object.values(rowsIn(path)).flat()).toEqual([]);
  expect(readdirSync(home)).toEqual(['studio.sqlite']);
  expect(statSync(path).size).toBeLessThan(1e6);
});

test("the frames of another process's import are not cleared away while it lives", async () => {
  const db = openDatabase(join(commandIn().home, 'studio.sqlite'));
  const insert = db.prepare(`INSERT INTO frames VALUES (NULL, NULL, ?, 1, 'uint8', 1, 0)`);
  for (const claim of [-process.ppid, OWN_CLAIM, 0]) insert.run(claim);
  releaseAbandonedFrames(db);
  await reclaimSpace(db);
  expect(db.prepare('SELECT frame FROM frames').pluck().all()).toEqual([-process.ppid]);
  db.close();
});

test('the app and the command write to one database at the same time', async () => {
  const { start, json, home } = commandIn({ 'large.hurst': LARGE });
  const server = start('serve');
  const [address] = await once(createInterface(server.stdout), 'line');
  async function post(route, body) {
    const response = await fetch(address + route, { method: 'POST', body });
    return unseal(decode(await response.arrayBuffer()));
  }
  const ask = (name, input) => post(HTTP_ROUTES.call + name, encode(input));
  const file = await post(`${HTTP_ROUTES.upload}large.hurst`, LARGE);

  const path = join(home, 'studio.sqlite');
  let ended = false;
  const byCommand = json('projects import large.hurst').finally(() => (ended = true));
  const byApp = ask('archives.import', { file });
  let made = 0;
  for (; !ended; await pause(20)) await ask('projects.create', { name: `Made ${++made}` });
  const { status, rows } = await byCommand;
  const { name } = await byApp;
  expect(await ask('projects.list', {})).toHaveLength(made + 2);
  expect([status, ...[name, rows[0].name].sort()]).toEqual([0, 'Bone', 'Bone 2']);

  // The app sends what the command wrote.
  const { size, download } = await ask('archives.export', { projectId: rows[0].id });
  const fetched = () => fetch(address + HTTP_ROUTES.download + download);
  const sent = Buffer.from(await (await fetched()).arrayBuffer());
  expect([sent.length, (await fetched()).status]).toEqual([size, 404]);
  const besidesName = (zip) =>
    contentsOf(zip)
      .filter(([entry]) => !entry.includes('projects'))
      .join();
  expect(besidesName(sent) === besidesName(LARGE)).toBe(true);
  expect(inDatabase(path, (db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
  server.kill();
  await once(server, 'close');
  expect(readdirSync(home).filter((name) => !name.startsWith('studio.sqlite'))).toEqual([]);
});
