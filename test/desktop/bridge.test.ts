import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unseal } from '#shared/errors.ts';
import { noiseImage, scratchFolder } from '../launch/scratch.ts';
import { drop, startDesktop } from './start-desktop.ts';

const refused = (code) => ({ ok: false, error: { code } });

test('a dropped image is measured, and the run is there after a restart', async () => {
  const first = await startDesktop();
  const events = first.listen();
  const project = await first.call('projects.create', { name: 'Hips' });
  const folder = scratchFolder({ 'noise.pgm': noiseImage() });
  const image = await drop(first, project.id, join(folder, 'noise.pgm'));
  const frame = await first.call('images.frame', { id: image.id, frame: 0 });
  expect([...frame.bytes]).toEqual([...noiseImage().subarray(-64 * 64)]);

  const region = await first.call('regions.create', {
    imageId: image.id,
    name: 'Neck',
    shape: { kind: 'rectangle', x: 0, y: 0, width: 64, height: 64 },
    frame: 0,
    method: 'variations',
    settings: {},
  });
  const run = await first.call('measure.region', { regionId: region.id });
  // Twice the 95% interval's width is about eight standard errors.
  expect(Math.abs(run.hurst)).toBeLessThan(2 * (run.interval[1] - run.interval[0]));
  expect(events.map(({ type }) => type)).toContain('jobs');
  expect(await first.quit()).toBe(0);

  const second = await startDesktop({ home: first.home });
  expect(await second.call('runs.get', { id: run.id })).toEqual(run);
});

test('the page is given six functions and nothing else', async () => {
  const { bridge } = await startDesktop();
  expect(Object.keys(bridge).sort()).toEqual([
    'admit',
    'call',
    'destination',
    'pick',
    'save',
    'subscribe',
  ]);
});

test('bad requests come back as failures, never as rejections', async () => {
  const { bridge } = await startDesktop();
  expect(await bridge.call('no.such.call', {})).toMatchObject(refused('invalid-call'));
  expect(await bridge.call('projects.create', { name: 7 })).toMatchObject(refused('invalid-call'));
  expect(await bridge.call('projects.list', new Proxy({}, {}))).toMatchObject(refused('internal'));
  expect(await bridge.pick('everything')).toMatchObject(refused('invalid-call'));
  expect(await bridge.save('runs.csv', 'text')).toMatchObject(refused('invalid-call'));
  expect(await bridge.admit({ name: 'pasted.png' })).toMatchObject(refused('unreadable-file'));
});

test("only the top frame of the app's own page is answered", async () => {
  const { seen, window, page } = await startDesktop();
  const ask = (sender, senderFrame) =>
    seen.handlers.get('call')({ sender, senderFrame }, { name: 'app.info', input: {} });
  expect(await ask(window.contents, page.frame)).toMatchObject({ ok: true });
  const strangers = [
    [{}, page.frame],
    [window.contents, null],
    [window.contents, { ...page.frame, parent: page.frame }],
    [window.contents, { parent: null, url: 'hurst://elsewhere/' }],
    [window.contents, { parent: null, url: 'file:///index.html' }],
  ];
  for (const stranger of strangers) {
    expect(await ask(...stranger)).toMatchObject(refused('invalid-call'));
  }
});

test('the folder dialog gives the files below the folder, and none if cancelled', async () => {
  const { bridge, dialog } = await startDesktop();
  const folder = scratchFolder({ 'a.pgm': noiseImage(), 'left/b.pgm': noiseImage() });
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [folder] });
  const names = unseal(await bridge.pick('folder')).map(({ name }) => name);
  expect(names).toEqual([expect.stringMatching(/a\.pgm$/), expect.stringMatching(/b\.pgm$/)]);
  expect(dialog.showOpenDialog.mock.lastCall[1].properties).toEqual(['openDirectory']);
  expect(unseal(await bridge.pick('images'))).toEqual([]);
});

test('saving writes where the user chose, and starts there the next time', async () => {
  const { bridge, dialog } = await startDesktop();
  const filePath = join(scratchFolder(), 'runs.csv');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  expect(unseal(await bridge.save('runs.csv', Buffer.from('hurst\n0.3\n')))).toBe(true);
  expect(unseal(await bridge.save('runs.csv', Buffer.from('cancelled')))).toBe(false);
  expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(filePath);
  expect(readFileSync(filePath, 'utf8')).toBe('hurst\n0.3\n');
});
