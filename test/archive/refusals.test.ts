import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceOf } from '#main/archive/source.ts';
import { exportProject, importProject } from '#main/services/archives.ts';
import { Context } from '#main/services/context.ts';
import { seal } from '#shared/errors.ts';
import { fixturePath, rowsIn } from '../fixtures/stored.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { contentsOf, unzip, zipOf } from './zips.ts';

const ARCHIVE = readFileSync(fixturePath('archive-1.hurst'));
const ENTRIES = unzip(ARCHIVE);
const LAST_PIXELS = ENTRIES.findLast(([name]) => name.startsWith('pixels/'))[0];

const plus = (...entry) => zipOf([...ENTRIES, entry]);
const changed = (target, change, lies) =>
  zipOf(
    ENTRIES.map(([name, bytes]) => (name === target ? [name, change(bytes), lies] : [name, bytes])),
  );
const lying = (name, lies) => changed(name, (bytes) => bytes, lies);

function edited(name, edit) {
  return changed(name.includes('.') ? name : `tables/${name}.jsonl`, (bytes) => {
    const rows = String(bytes)
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    edit(rows[0], rows);
    return rows.map((row) => `${JSON.stringify(row)}\n`).join('');
  });
}

const importInto = (context, bytes) =>
  seal(() => importProject(context, 'x.hurst', () => sourceOf({ name: '', bytes })));

function expectNothingIn(folder) {
  const files = readdirSync(folder);
  if (files.length === 0) return;
  expect(files).toEqual(['studio.sqlite']);
  expect(Object.values(rowsIn(join(folder, 'studio.sqlite'))).flat()).toEqual([]);
}

// prettier-ignore
test.each([
  ['an empty file', /is empty/, () => Buffer.alloc(0)],
  ['text', /not a Hurst Studio project/, () => Buffer.from('Dear diary')],
  ['some other zip', /not a Hurst Studio project/, () => zipOf([['a.roi', 'Iout']])],
  ['a cut one', /cut short/, () => ARCHIVE.subarray(0, -1000)],
  ['a newer one', /newer Hurst Studio \(9\.0\).*update/, () =>
    edited('manifest.json', (m) => Object.assign(m, { version: 99, appVersion: '9.0', rows: 0 }))],
  ...['../x', 'pixels/../../x', '/x', '..\\x', 'C:x'].map((path) =>
    [`the path ${path}`, /leads outside it/, () => plus(path, 'x')]),
  ['a link', /is a link/, () => lying('pixels/1.bin', { mode: 0o120777 })],
  ['an entry twice', /holds "pixels\/1.bin" twice/, () => plus('pixels/1.bin', 'x')],
  ['a stranger', /"run.sh" does not belong/, () => plus('run.sh', 'x')],
  ['a missing entry', /is missing/, () => zipOf(ENTRIES.filter(([name]) => name !== LAST_PIXELS))],
  ['a password', /password/, () => lying('pixels/1.bin', { flags: 1 })],
  ['a bomb', /zip bomb/, () => lying('tables/runs.jsonl', { size: 4e9 })],
  ['a bomb that hides its size', /does not unpack/, () =>
    changed('tables/runs.jsonl', () => Buffer.alloc(2 ** 23, ' '), { size: 100 })],
  ['a wrong checksum on the last pixels', /does not unpack/, () => lying(LAST_PIXELS, { crc: 1 })],
  ['too few pixels', /not the size of its frames/, () => changed(LAST_PIXELS, (b) => b.subarray(1))],
  ['a line that is not JSON', /line 1 of tables\/runs.jsonl is not JSON/, () =>
    changed('tables/runs.jsonl', (bytes) => bytes.subarray(1))],
  ['a lost row', /does not have the rows/, () => edited('runs', (_, rows) => rows.pop())],
  ['two projects', /one project/, () => edited('manifest.json', (m) => (m.rows.projects = 2))],
  ['a wrong result', /result.hurst/, () => edited('runs', (run) => (run.result.hurst = 'high'))],
  ['a wrong date', /created_at/, () => edited('images', (image) => (image.created_at = 'May'))],
  ['an unknown column', /deleted_at/, () => edited('regions', (row) => (row.deleted_at = 'x'))],
  ['a vast image', /larger than an image/, () => edited('images', (i) => (i.header.width = 1e9))],
  ['a lost frame', /frames are miscounted/, () => edited('images', (i) => i.header.frames++)],
  ['an id twice', /its id/, () => edited('regions', (row) => (row.id = 2))],
  ["another project's image", /missing row of images/, () => edited('runs', (r) => (r.image_id = 99))],
  ['an endless study', /miscounted/, () => edited('studies', (study) => (study.repeats = 1e9))],
  ['a stray trial', /no such field/, () => edited('study_trials', (trial) => (trial.cell = 99))],
  ['a trial twice', /repeat or contradict/, () => edited('study_trials', (t, all) => (all[1] = t))],
  ['a wrong protocol', /protocol.region/, () => edited('cohorts', (row) => (row.protocol.region = 1))],
])('%s is refused whole, with its cause', async (_, cause, make) => {
  const context = new Context(scratchFolder(), () => {});
  const { error } = await importInto(context, make());
  await context.close();
  expect(error.message).toMatch(cause);
  expect(error.message).toMatch(/^x\.hurst: /);
  expect(error.code).not.toBe('internal');
  expectNothingIn(context.folder);
});

test.each([0.3, 0.95, 1])('an import that is cancelled at %d leaves nothing', async (share) => {
  const context = new Context(
    scratchFolder(),
    ([job]) => job?.progress >= share && context.jobs.cancelAll(),
  );
  expect((await importInto(context, ARCHIVE)).error.code).toBe('cancelled');
  await context.close();
  expectNothingIn(context.folder);
});

test('a cut or altered archive is refused whole, or else gives the very same project', async () => {
  const context = new Context(scratchFolder(), () => {});
  const path = join(scratchFolder(), 'again.hurst');
  const { db } = context;
  const counts = db
    .prepare(
      `SELECT (SELECT count(*) FROM projects), (SELECT count(*) FROM runs),
    (SELECT count(*) FROM frames WHERE image_id IS NOT NULL OR frame < 0)`,
    )
    .raw();
  const besidesName = (zip) => contentsOf(zip).filter(([name]) => !name.includes('projects'));
  // Half of the places are in the list of contents, where each byte has a meaning of its own.
  const listed = ARCHIVE.readUInt32LE(ARCHIVE.length - 6);
  const from = (min) => fc.noBias(fc.integer({ min, max: ARCHIVE.length - 1 }));
  const place = fc.oneof(from(0), from(listed));
  const flips = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 4,
  });
  const spoilt = fc.oneof(
    place.map((end) => ARCHIVE.subarray(0, end)),
    fc
      .tuple(place, place)
      .map(([a, b]) => Buffer.concat([ARCHIVE.subarray(0, a), ARCHIVE.subarray(b)])),
    {
      weight: 3,
      arbitrary: flips.map((all) =>
        all.reduce((zip, [at, bits]) => ((zip[at] ^= bits), zip), Buffer.from(ARCHIVE)),
      ),
    },
  );
  const property = fc.asyncProperty(spoilt, async (bytes) => {
    const before = counts.get();
    const { value, error } = await importInto(context, bytes);
    if (error) {
      expect(error.code, error.message).toMatch(/-file$|unknown-format|too-large|unsupported/);
      return void expect(counts.get()).toEqual(before);
    }
    await exportProject(context, value, path);
    expect(besidesName(readFileSync(path))).toEqual(besidesName(ARCHIVE));
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.HURST_FUZZ_RUNS ?? 40) });
  await context.close();
});
