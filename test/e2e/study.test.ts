import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { expectAccessible } from './accessibility.ts';
import { button, enter, expectCount, expectShown, field, openFile, showScreen } from './actions.ts';
import { eventually, test } from './driver.ts';
import { writeTexture } from './made-images.ts';

const expectState = (page, pattern) =>
  eventually(() => page.getByTestId('study-state').textContent()).toMatch(pattern);
const tableRows = (page) => page.getByRole('table', { name: 'Figures' }).locator('tbody tr');

test('studies are set up, run, extended, exported, stopped, renamed and deleted', async ({
  studio,
}) => {
  const { page } = studio;
  await openFile(studio, writeTexture(studio.path('bone.png')).path);
  await showScreen(page, 'Study');
  await enter(page, 'Values of Hurst index', '0.5, 1.5');
  await eventually(() => page.getByRole('alert').textContent()).toMatch(/^At hurst = 1.5: /);
  expect(await button(page, 'Run study').isDisabled()).toBe(true);
  await enter(page, 'Values of Hurst index', '0.3:0.7:0.4');
  await enter(page, 'Repeats', 2);
  await button(page, 'Run study').click();
  await expectState(page, /^Finished, 4 fields/);
  await expectCount(page.getByRole('img', { name: /^Chart of .* against Hurst index/ }), 4);

  await button(page, 'More repeats').click();
  await button(page, 'Extend').click();
  await expectState(page, /^Finished, 8 fields/);
  await expectAccessible(page);
  const path = studio.path('study.json');
  await studio.host.save(path, () => button(page, 'Export as JSON').click());
  const [shown] = await studio.hurst('study', 'show', '1');
  await eventually(() => JSON.parse(readFileSync(path, 'utf8'))).toEqual(shown);
  const rmse = await tableRows(page).first().locator('td').nth(4).textContent();
  expect(parseFloat(rmse)).toBeCloseTo(shown.rows[0].rmse, 2);

  const listed = page.getByRole('navigation', { name: 'Studies' }).getByRole('listitem');
  await listed.getByRole('button').press('F2');
  await enter(page, 'Name of the study', '<b>Mine</b>');
  await expectShown(page.getByRole('heading', { name: '<b>Mine</b>' }));
  await listed.getByRole('button').press('Delete');
  await expectShown(page.getByText('Deleted study “<b>Mine</b>”'));
  await expectCount(listed, 0);
  await studio.host.undo();
  await expectState(page, /^Finished, 8 fields/);

  await button(page, 'New study').click();
  await page.getByRole('button', { name: /^Spot detectability/ }).click();
  await enter(page, 'Radii', '3, 6');
  await enter(page, 'Size', 64);
  await field(page, 'Your image').selectOption({ label: 'bone.png' });
  await enter(page, 'Repeats', 50_000);
  await expectShown(page.getByText(/^150,001 fields/));
  await button(page, 'Run study').click();
  await expectShown(tableRows(page).filter({ hasText: /bone.png\s*6\s*\d/ }));
  await button(page, 'Stop').click();
  await expectState(page, /^Stopped, [\d,]+ of 150,001 fields/);
  const centre = () =>
    page
      .getByRole('img', { name: /^bone.png/ })
      .evaluate((canvas) => canvas.getContext('2d').getImageData(32, 32, 1, 1).data[0]);
  await enter(page, 'Spot contrast', 9);
  await eventually(centre).toBe(255);

  await button(page, 'Delete the study').click();
  await expectCount(listed, 1);
  await showScreen(page, 'Start');
  await button(page, 'Restore Spot detectability').click();
  await expectShown(page.getByText('Restored study “Spot detectability”'));
  await showScreen(page, 'Study');
  await expectShown(button(page, 'Resume'));
});
