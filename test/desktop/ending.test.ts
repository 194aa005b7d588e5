import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, loaded, startDesktop } from './start-desktop.ts';

test("the page's last saves land before the database closes", async () => {
  const { page, call, quit, home } = await startDesktop();
  page.document.activeElement = {
    blur: () => call('preferences.set', { key: 'typed', value: 'half a note' }),
  };
  page.window.addEventListener('pagehide', async () => {
    const { id } = await call('projects.create');
    await call('projects.rename', { id, name: 'Last words' });
  });
  expect(await quit()).toBe(0);
  expect(readdirSync(home).filter((name) => name.endsWith('-wal'))).toEqual([]);

  const next = await startDesktop({ home });
  expect(await next.call('preferences.get', { key: 'typed' })).toBe('half a note');
  expect(await next.call('projects.list')).toMatchObject([{ name: 'Last words' }]);
});

test('a hung page cannot keep the app from quitting', async () => {
  const { page, quit } = await startDesktop();
  page.receive = () => {};
  expect(await quit()).toBe(0);
});

test('a dead page is loaded again, and gets the commands it missed', async () => {
  const desktop = await startDesktop();
  desktop.listen();
  await desktop.call('projects.create', { name: 'Kept' });
  desktop.window.contents.crash();
  const file = desktop.seen.menu.find(({ label }) => label === '&File');
  file.submenu[0].click();

  const { call, listen, dialog } = await loaded(desktop);
  const events = listen();
  expect(await call('projects.list')).toMatchObject([{ name: 'Kept' }]);
  await eventually(() => expect(events).toEqual([{ type: 'command', command: 'new-project' }]));
  expect(dialog.showMessageBox).not.toHaveBeenCalled();
});

test('a page that dies again at once leaves the choice to the user', async () => {
  const desktop = await startDesktop();
  desktop.dialog.showMessageBox.mockResolvedValue({ response: 1 });
  desktop.window.contents.crash();
  await loaded(desktop);
  desktop.window.contents.crash();
  expect(await desktop.exited).toBe(0);
  expect(desktop.dialog.showMessageBox).toHaveBeenCalledOnce();
});
