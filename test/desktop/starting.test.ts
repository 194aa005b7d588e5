import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { STARTED, WATCHED } from '#main/launch/started.ts';
import { noiseImage, scratchFolder } from '../launch/scratch.ts';
import { eventually, launchDesktop, loaded, startDesktop } from './start-desktop.ts';

function images(...names) {
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, noiseImage()])));
  return names.map((name) => join(folder, name));
}
const opened = (events) => events.flatMap(({ files = [] }) => files.map(({ name }) => name));

test('files given at the start wait until the page listens', async () => {
  const [a, b, c] = images('a.pgm', 'b.pgm', 'c.pgm');
  const desktop = launchDesktop({ args: ['--switch', relative('.', a), pathToFileURL(b).href] });
  desktop.app.emit('open-file', new Event('open-file'), c);
  const { call, listen } = await loaded(desktop);
  await call('projects.list');
  const events = listen();
  await eventually(() => expect(opened(events)).toEqual(['a.pgm', 'b.pgm', 'c.pgm']));
});

test('a second instance hands its files to the first, and leaves', async () => {
  const first = await startDesktop();
  const events = first.listen();
  const second = launchDesktop({ home: first.home, firstInstance: false, args: images('a.pgm') });
  expect(await second.exited).toBe(0);
  expect(second.seen.windows).toEqual([]);

  first.window.isMinimized.mockReturnValue(true);
  const [data] = second.app.requestSingleInstanceLock.mock.lastCall;
  first.app.emit('second-instance', {}, [], '/', data);
  await eventually(() => expect(opened(events)).toEqual(['a.pgm']));
  expect(first.window.restore).toHaveBeenCalledOnce();
});

test("Electron's own files move with the data folder", async () => {
  const { app, home, call } = await startDesktop();
  expect(app.getPath('userData')).toBe(join(home, 'window'));
  expect(await call('app.info')).toMatchObject({ dataFolder: home });
});

test('a database from a newer version is explained in an error box', async () => {
  const first = await startDesktop();
  await first.quit();
  const name = readdirSync(first.home).find((file) => /\.(sqlite3?|db)$/.test(file));
  new Database(join(first.home, name)).exec('PRAGMA user_version = 9999').close();

  const { exited, dialog, seen } = launchDesktop({ home: first.home });
  expect(await exited).toBe(1);
  expect(dialog.showErrorBox.mock.lastCall[1]).toMatch(/newer/);
  expect(seen.windows).toEqual([]);
});

test('so is a data folder that cannot be made', async () => {
  const home = join(scratchFolder({ taken: '' }), 'taken');
  const { exited, dialog } = launchDesktop({ home });
  expect(await exited).toBe(1);
  expect(dialog.showErrorBox.mock.lastCall[1]).toContain(home);
});

test('the waiting command hears of a start only if the page loads', async () => {
  const env = { [WATCHED]: '1' };
  expect((await startDesktop({ env })).printed).toEqual([STARTED]);
  const { exited, printed } = launchDesktop({ env, loadFails: true });
  expect(await exited).toBe(1);
  expect(printed).toEqual([expect.stringContaining('ERR_FAILED')]);
});
