import { expect, test } from 'vitest';
import { commandSchema } from '#shared/contract/events.ts';
import { eventually, startDesktop } from './start-desktop.ts';

const itemsOf = (menu) => menu.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

test.each(['linux', 'darwin'])('the menu on %s sends every command once', async (platform) => {
  const { seen, listen, shell, home } = await startDesktop({ platform });
  const events = listen();
  const items = itemsOf(seen.menu);
  for (const item of items) item.click?.();
  await eventually(() => expect(events).toHaveLength(commandSchema.options.length));
  expect(events.map(({ command }) => command).sort()).toEqual(commandSchema.options.toSorted());
  expect(shell.openPath).toHaveBeenCalledExactlyOnceWith(home);

  const roles = items.map(({ role }) => role);
  expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll', 'quit']));
  expect(roles.includes('hide')).toBe(platform === 'darwin');
});

test('the shortcuts send their commands', async () => {
  const shortcuts = {
    N: 'new-project',
    O: 'import-files',
    'Shift+O': 'import-folder',
    Z: 'undo',
    1: 'show-start',
    2: 'show-analyse',
    3: 'show-simulate',
    4: 'show-study',
    5: 'show-experiments',
    6: 'show-spaces',
    '=': 'zoom-in',
    '-': 'zoom-out',
    0: 'zoom-fit',
  };
  const { seen, listen } = await startDesktop();
  const events = listen();
  const items = itemsOf(seen.menu);
  for (const keys of Object.keys(shortcuts)) {
    items.find(({ accelerator }) => accelerator === `CmdOrCtrl+${keys}`).click();
  }
  await eventually(() => {
    expect(events.map(({ command }) => command)).toEqual(Object.values(shortcuts));
  });
});
