import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { readPlan } from '#main/cli/study-plan.ts';
import { planOf, reportFor } from '../study/run.ts';
import { commandIn, csvRows } from './command.ts';

test('a study gives the same numbers on one thread, and stores nothing', async () => {
  const { json, home, folder } = commandIn();
  const {
    rows: [record],
  } = await json(
    'study fbm --space line --size 200 --hurst 0.3 --sweep noise=0:1:1 --bits 8 --repeats 4 ' +
      '--estimator variations:order=1:lags=1,2 --seed 7 --threads 1 --out a.csv',
  );
  const plan = planOf(
    'fbm',
    [200],
    { hurst: 0.3 },
    {
      sweep: [{ name: 'noise', values: [0, 1] }],
      detector: { bits: 8 },
      estimators: [{ method: 'variations', settings: { order: 1, lags: [1, 2] } }],
      repeats: 4,
      seed: 7,
    },
  );
  expect(record).toMatchObject({ complete: true, rows: reportFor(plan).rows });
  expect(csvRows(readFileSync(join(folder, 'a.csv'), 'utf8'))).toHaveLength(2);
  expect(existsSync(home)).toBe(false);
});

test.skipIf(process.platform === 'win32')(
  'finished fields outlast a kill, and Ctrl+C prints them',
  async () => {
    const { start, home } = commandIn();
    function stored() {
      const db = new Sqlite(join(home, 'studio.sqlite'), { fileMustExist: true });
      try {
        return db.prepare('SELECT count(*) FROM study_trials').pluck().get();
      } finally {
        db.close();
      }
    }
    const moreThan = (count) => expect.poll(stored, { timeout: 30_000 }).toBeGreaterThan(count);

    const first = start(
      'study fbm --space line --size 200 --repeats 200000 --threads 1 --project P',
    );
    await moreThan(0);
    first.kill('SIGKILL');
    await once(first, 'close');
    const kept = stored();
    expect(kept).toBeGreaterThan(0);

    const second = start('study resume 1 --threads 1 --json');
    const ended = Promise.all([text(second.stdout), text(second.stderr), once(second, 'close')]);
    await moreThan(kept);
    second.kill('SIGINT');
    const [stdout, stderr, [status]] = await ended;
    const { done, complete, rows } = JSON.parse(stdout);
    expect([status, complete, done]).toEqual([130, false, stored()]);
    expect(stderr).toMatch(/Stopped after \d+ of 200000 fields. Go on with "hurst study resume 1"/);
    expect(rows).toEqual(reportFor(planOf('fbm', [200], {}, { repeats: done })).rows);
  },
);

test('the spots preset takes an image, and writes its pictures', async () => {
  const { hurst, folder } = commandIn();
  const { stdout, status } = await hurst(
    'study --preset spots --size 32 --radii 2,4 --hurst 0.3 --repeats 2 --image a.dcm --pictures s.png --threads 1',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^a\.dcm +4 +\d/m);
  expect([3, 4].map((n) => existsSync(join(folder, `s-${n}.png`)))).toEqual([true, false]);
});

test('flags change a preset', () => {
  const sweep = [{ name: 'size', values: [64, 128] }];
  const plan = readPlan(undefined, { preset: 'three-quarters', sweep, hurst: '0.8' });
  expect(plan).toMatchObject({ sweep, source: { space: 'line', settings: { hurst: 0.8 } } });
});

test.each([
  [undefined, {}, /either a model/],
  ['fbm', { preset: 'spots' }, /either a model/],
  ['fbm', { intensity: '2' }, /no fbm setting "intensity"/],
  ['fbm', { noise: 'much' }, /Noise cannot be "much"/],
  ['fbm', { estimator: ['variations:order'] }, /NAME=VALUE/],
  ['fbm', { hurst: '0.3', sweep: [{ name: 'hurst', values: [0.1] }] }, /not both/],
  [undefined, { preset: 'spots', noise: '1' }, /--noise does not go with this preset/],
])('%s with %j is a wrong call', (model, options, message) => {
  expect(() => readPlan(model, options)).toThrow(message);
});
