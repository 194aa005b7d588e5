import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  expectCount,
  expectShown,
  field,
  openFile,
  pictureShown,
  readAnswer,
  result,
  showScreen,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { UNDER_ELECTRON } from './hosts.ts';
import { writePattern, writeTexture } from './made-images.ts';

const imageRows = (page) => tree(page).getByRole('list', { name: 'Images' }).locator('> li');

test('bad files in a dropped folder are named, and the good ones go on', async ({ studio }) => {
  const { page } = studio;
  mkdirSync(studio.path('scans/deeper'), { recursive: true });
  const { path } = writeTexture(studio.path('scans/good.png'));
  writeTexture(studio.path('scans/deeper/no-extension'), 0.7);
  writeFileSync(studio.path('scans/cut.png'), readFileSync(path).subarray(0, 5000));
  writeFileSync(studio.path('scans/empty.dcm'), '');
  writeFileSync(studio.path('notes.txt'), 'This is no image at all.');
  await showScreen(page, 'Experiments');
  await studio.drop(studio.path('scans'), studio.path('notes.txt'));

  const failures = page
    .getByRole('region', { name: 'Files that could not be imported' })
    .getByRole('listitem');
  await expectCount(failures, 3);
  await expectCount(imageRows(page), 2);
  await pictureShown(page);
  expect((await failures.allInnerTexts()).sort()).toEqual([
    expect.stringMatching(/^cut\.png: .*cut short/),
    expect.stringMatching(/^empty\.dcm: .*empty/),
    expect.stringMatching(/^notes\.txt: \w/),
  ]);
  await expectAccessible(page);
  await button(failures.first(), 'Dismiss').click();
  await expectCount(failures, 2);

  await studio.host.choose([path], () => button(page, 'Add images').click());
  await expectShown(page.getByText('already held 1 file'));
  expect(await imageRows(page).count()).toBe(2);
});

test.skipIf(UNDER_ELECTRON)(
  'cancelling an import stops the files that wait',
  async ({ studio }) => {
    const { page } = studio;
    const held = [];
    await page.route('**/images.import', (route) => held.push(route));
    await studio.drop(
      ...[1, 2, 3, 4, 5].map((n) => writePattern(studio.path(`${n}.png`), (x) => n * x)),
    );
    await eventually(() => held.length).toBe(2);
    await button(page, 'Cancel the import').click();
    await Promise.all(held.map((route) => route.continue()));
    await expectShown(page.getByText('The import was stopped'));
    expect(held).toHaveLength(2);
  },
);

test('projects are made, renamed and deleted, and deletions are undone', async ({ studio }) => {
  const { page } = studio;
  await button(page, 'New project').click();
  await field(page, 'Name of the project').fill('Bones');
  await page.keyboard.press('Enter');
  await openFile(studio, writeTexture(studio.path('heel.png')).path);
  await button(page, 'Use the whole image').click();
  const answer = await readAnswer(page);
  await button(tree(page), 'Bones').press('F2');
  await field(page, 'Name of the project').fill('Heels');
  await page.keyboard.press('Enter');

  await button(tree(page), 'heel.png').press('Delete');
  await expectShown(page.getByText('This project has no images yet'));
  await button(tree(page), 'Delete Heels').click();
  await expectShown(page.getByText('No projects yet'));
  await studio.host.undo();
  await expectShown(button(tree(page), 'Heels'));
  await showScreen(page, 'Start');
  await button(page, 'Restore heel.png').click();
  await expectShown(button(tree(page), 'heel.png'));
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Heels/ })
    .click();
  expect(await readAnswer(page)).toBe(answer);

  await button(tree(page), 'Delete Heels').click();
  await showScreen(page, 'Start');
  await expectShown(button(page, 'Empty'));
  await expectAccessible(page);
  await button(page, 'Empty').click();
  await button(page, 'Remove for good').click();
  await expectCount(page.getByText('Recently deleted'), 0);
  await studio.host.undo();
  await expectShown(page.getByText('There is no deletion to undo'));
});

test('the sample project is labelled as simulated, and takes no real images', async ({
  studio,
}) => {
  const { page } = studio;
  await page.getByRole('button', { name: /^Sample project/ }).click();
  expect(await readAnswer(page)).toMatch(/^H = 0\./);
  await expectShown(result(page).getByText('Simulated'));
  await studio.drop(writeTexture(studio.path('real.png')).path);
  await expectShown(button(tree(page), 'real.png'));
  expect(await imageRows(page).count()).toBe(1);
  await button(page, 'About Hurst Studio').click();
  await expectShown(page.getByRole('dialog').getByText('a research tool, not a medical device'));
});

test('the theme follows the system', async ({ studio }) => {
  const { page } = studio;
  const paleness = () =>
    page.evaluate(() =>
      Number(globalThis.getComputedStyle(globalThis.document.body).backgroundColor.match(/\d+/)[0]),
    );
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(paleness).toBeLessThan(64);
  await page.emulateMedia({ colorScheme: 'light' });
  await eventually(paleness).toBeGreaterThan(192);
});

test.skipIf(UNDER_ELECTRON)('a lost server is reported', async ({ studio }) => {
  await studio.host.stopServer();
  await expectShown(
    studio.page.getByRole('alert').getByText('The connection to Hurst Studio is lost'),
  );
});
