import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { drawOn } from '../support/spaces.ts';
import {
  button,
  enter,
  expectCount,
  expectShown,
  field,
  result,
  runRows,
  showScreen,
} from './actions.ts';
import { eventually, test } from './driver.ts';

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const view = (page, name) => page.getByRole('application', { name, exact: true });
const readout = async (page) => (await page.getByTestId('readout').allTextContents()).join();
const expectAnswer = (page, pattern) =>
  eventually(() =>
    result(page)
      .and(page.locator('[aria-busy="false"]'))
      .getByTestId('answer')
      .first()
      .textContent(),
  ).toMatch(pattern);
const expectAlert = (page, pattern) =>
  expectShown(page.getByRole('alert').filter({ hasText: pattern }).first());

/** Enter finds a point only once the view is painted. */
const expectCentre = (page, name, pattern) =>
  eventually(async () => (await view(page, name).press('Enter'), readout(page))).toMatch(pattern);

test('grids on the sphere, the disc and the circle are shown, bounded and exported', async ({
  studio,
}) => {
  const { page } = studio;
  await showScreen(page, 'Simulate');
  await choose(page, 'Sphere');
  await enter(page, 'Points on a ring', 36);
  await enter(page, 'Rings', 9);
  await expectAnswer(page, /^Exact\s+Fourier transform along rings, 36 × 9 points/);
  await expectCount(page.getByRole('radiogroup', { name: 'Model' }).getByRole('radio'), 7);
  await expectCount(page.getByText('Topothesy'), 0);
  const { values } = drawOn('fbm', 'sphere', [36, 9], { hurst: 0.5 });

  await expectCentre(page, 'Globe', /^20.00°N 0.00°, value/);
  await view(page, 'Globe').press('Shift+ArrowLeft');
  await expectCentre(page, 'Globe', /^20.00°N [5-9]0.00°E/);
  await button(page, 'Map').click();
  await expectCentre(page, 'Map', /^0.00° 0.00°, value/);
  const shown = (await readout(page)).split('value ')[1].replace('−', '-');
  expect(Number(shown)).toBeCloseTo(values[4 * 36], 3);

  for (const [name, file] of [
    [/^CSV/, 'field.csv'],
    [/^Coordinates/, 'points.npy'],
  ]) {
    await button(page, 'Export').click();
    await studio.host.save(studio.path(file), () => page.getByRole('button', { name }).click());
  }
  const rows = readFileSync(studio.path('field.csv'), 'utf8').trim().split('\n').slice(1);
  expect(Number(rows[4 * 36].split(',').at(-1))).toBe(values[4 * 36]);
  expect(readFileSync(studio.path('points.npy'), 'latin1')).toContain('(9, 36, 3');

  await field(page, 'Method').selectOption('series');
  await expectAnswer(page, /^Truncated/);
  await expectShown(page.getByText('Not drawn: 64 degrees with no power.'));
  await enter(page, 'Hurst index', 0.6);
  await expectAlert(page, /only for H up to 0.5/);

  await choose(page, 'Circle');
  await choose(page, 'Stable field');
  await enter(page, 'Stability α', 2);
  await expectAlert(page, /up to 1\/α = 0.5/);
  expect(await field(page, 'Hurst index, slider').getAttribute('max')).toBe('0.5');
  await field(page, 'Preset').selectOption('Sub-Gaussian');
  await expectShown(page.getByText(/by its random factor/));
  await expectShown(page.getByText(/Robust colours/));
  await expectCentre(page, 'Ring', /^angle \S+°, value/);
  expect(await field(page, 'Hurst function').inputValue()).toBe('');

  await choose(page, 'Hyperbolic');
  await expectCentre(page, 'Poincaré disc', /^distance 0\.\d+, angle/);
  await button(page, 'Hyperboloid').click();
  await expectCentre(page, 'Hyperboloid', /^distance [12]\.\d+, angle/);
});

test('a user’s own space is read, bounded, saved and remembered', async ({ studio }) => {
  let { page } = studio;
  const written = (name, text) => (writeFileSync(studio.path(name), text), studio.path(name));
  await showScreen(page, 'Simulate');
  await choose(page, 'Metric');
  const bent = written('bent.csv', '0,1,5\n1,0,1\n5,1,0\n');
  await studio.host.choose([bent], () => button(page, 'Choose a file').click());
  await expectAlert(page, /bent.csv.*triangle inequality/);

  // As a matrix this is no metric, and as edges its first length is 1.25 or 1250.
  await studio.drop(written('either.csv', '0;1;1.250\n2;0;3\n1;2;0\n'));
  await expectAlert(page, /either.csv.*Choose the decimal mark\.$/);
  await field(page, 'Decimal mark').selectOption('point');
  await expectAlert(page, /could be an edge list or a matrix.*from, to, length\.$/);
  await field(page, 'Read the table as').selectOption('edges');
  await expectShown(button(page, 'either.csv'));
  await expectCount(page.getByRole('alert').filter({ hasText: 'either.csv' }), 0);
  expect(await field(page, 'Decimal mark').inputValue()).toBe('point');

  // The metric square has the fractional index 1.
  await studio.drop(written('square.csv', '0,1,2,1\n1,0,1,2\n2,1,0,1\n1,2,1,0\n'));
  await expectShown(page.getByText(/Fractional index 1, so the largest H is 0.5/));
  await expectShown(page.getByText(/A 2D embedding/));
  await expectCount(field(page, 'Read the table as'), 0);
  await enter(page, 'Hurst index', 0.7);
  await expectAlert(page, /does not exist on this metric/);
  await button(page, 'Use the largest H').click();
  await expectAnswer(page, /^Exact\s+Cholesky, 4 points/);

  await choose(page, 'Tree');
  // A drop is lost if the element under it is replaced in that instant.
  await expectAnswer(page, /127 points/);
  await studio.drop(written('apes.nwk', "((Human:1,Chimpanzee:1):1,'<b>Gibbon</b>':3);"));
  await expectShown(view(page, 'Tree').getByText('<b>Gibbon</b>'));
  await enter(page, 'Points inside each edge', 3);
  await expectAnswer(page, /17 points/);
  await view(page, 'Tree').press('PageUp');
  await eventually(() => readout(page)).toMatch(/^3\/4 from .* to .*, value/);
  await button(page, 'Save run').click();
  await expectShown(page.getByText(/^Saved as run 1/));

  await studio.quit();
  await studio.start();
  ({ page } = studio);
  await expectAnswer(page, /17 points/);
  await button(page, 'Clear the file').click();
  await expectAnswer(page, /505 points/);
  await showScreen(page, 'Experiments');
  await runRows(page).first().getByRole('button').first().click();
  await button(page, 'Open in Simulate').click();
  await expectShown(view(page, 'Tree').getByText('Chimpanzee'));
});
