import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  chart,
  enter,
  expectCount,
  expectShown,
  field,
  openFile,
  readAnswer,
  result,
  runRows,
  showScreen,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { writeTexture } from './made-images.ts';

async function measureWhole(studio, name, hurst) {
  await studio.drop(writeTexture(studio.path(name), hurst).path);
  await button(studio.page, 'Use the whole image').click();
  return readAnswer(studio.page);
}

test('runs are searched, annotated, compared, rerun, exported and deleted', async ({ studio }) => {
  const { page } = studio;
  const rough = await measureWhole(studio, 'rough.png', 0.2);
  await measureWhole(studio, 'smooth.png', 0.8);
  await showScreen(page, 'Experiments');
  await expectCount(runRows(page), 2);
  await showScreen(page, 'Analyse');
  await enter(page, 'Lags', '1, 2');
  await showScreen(page, 'Experiments');
  await field(page, 'Latest of each region').uncheck();
  await expectCount(runRows(page), 3);
  await field(page, 'Latest of each region').check();
  await expectCount(runRows(page), 2);

  await field(page, 'Tick every run on this page').check();
  await button(page, 'Compare').click();
  const dialog = page.getByRole('dialog', { name: 'Compare runs' });
  await expectCount(chart(dialog), 2);
  await expectShown(dialog.getByRole('row', { name: /^Lags ?, differs 1, 2, 3, 4 1, 2$/ }));
  await page.keyboard.press('Escape');

  await button(runRows(page), 'rough.png').click();
  const details = page.getByRole('complementary', { name: 'Details of the run' });
  await expectShown(details.getByRole('heading', { name: /rough\.png/ }));
  await details.getByRole('button', { name: /^Copy the command/ }).click();
  await field(page, 'Note').press('ControlOrMeta+V');
  await eventually(() => field(page, 'Note').inputValue()).toMatch(/^hurst estimate rough\.png /);
  await enter(page, 'Add a tag', 'control');
  await field(page, 'Note').fill('Left heel');
  await field(page, 'Search the runs').fill('left heel');
  await expectCount(runRows(page), 1);
  await expectShown(runRows(page).getByText('control'));
  await expectAccessible(page, { dark: true });

  const path = studio.path('runs.csv');
  await studio.host.save(path, () => button(page, 'Export all listed runs as CSV').click());
  await expectShown(page.getByText('Exported 1 run'));
  expect(readFileSync(path, 'utf8').trim().split('\n')).toEqual([
    expect.stringContaining('hurst'),
    expect.stringMatching(/rough\.png.*control/),
  ]);

  await button(page, 'Delete this run').click();
  await expectShown(page.getByText('No runs match'));
  await button(page, 'Undo').click();
  await eventually(() => field(page, 'Note').inputValue()).toBe('Left heel');
  await button(page, 'Rerun').click();
  await expectShown(page.getByText('The rerun is identical'));

  await field(page, 'Search the runs').fill('rough');
  await button(page, 'Open in Analyse').click();
  await eventually(() => readAnswer(page)).toBe(rough);
  expect(await page.getByText('has changed since').count()).toBe(0);
});

test('a simulation is listed with its seed, and can be rerun', async ({ studio }) => {
  const { page } = studio;
  await studio.hurst(
    'simulate',
    'fbm',
    '--hurst',
    '0.3',
    '--size',
    '32',
    '--seed',
    '4711',
    '--out',
    studio.path('field.npy'),
    '--project',
    'Fields',
  );
  await showScreen(page, 'Experiments');
  await expectShown(runRows(page).getByText(/^Simulation/));
  await expectShown(page.getByRole('definition').getByText('4711', { exact: true }));
  await button(page, 'Rerun').click();
  await expectShown(page.getByText('The rerun is identical'));
});

test('markup in names stays text', async ({ studio }) => {
  const { page } = studio;
  const markup = '<i class="injected">a</i> & {b}';
  await openFile(studio, writeTexture(studio.path('&lt;b&gt;.png')).path);
  await button(page, 'Use the whole image').click();
  for (const [kind, name] of [
    ['region', 'Whole image'],
    ['project', 'Untitled project'],
  ]) {
    await button(tree(page), `Rename ${name}`).click();
    await enter(page, `Name of the ${kind}`, markup);
  }
  await expectShown(result(page).getByText(markup));
  expect(await page.locator('.injected').count()).toBe(0);
  await showScreen(page, 'Experiments');
  await enter(page, 'Add a tag', markup);
  await expectShown(runRows(page).getByText('&lt;b&gt;.png'));
  await expectShown(runRows(page).locator('.badge').getByText(markup));
  await button(tree(page), `Delete ${markup}`).first().click();
  await expectShown(page.getByRole('log').getByText(markup));
  expect(await page.locator('.injected').count()).toBe(0);
});
