import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { models } from '#shared/models/registry.ts';
import { simulate } from '#shared/models/simulate.ts';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  enter,
  expectCount,
  expectShown,
  field,
  picture,
  readAnswer,
  runRows,
  showScreen,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { writePattern } from './made-images.ts';

const viewer = (page) => page.getByRole('region', { name: 'Viewer' });
const choose = (page, name) => page.getByRole('radio', { name: models[name].title }).click();
const moveTo = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const expectAnswer = (page, pattern) => eventually(() => readAnswer(page)).toMatch(pattern);
const painted = (page) =>
  viewer(page)
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

const valuesOf = (space, size, hurst, seed = 1) =>
  simulate({ model: 'fbm', space, size, seed, count: null, settings: { hurst } }).values;

async function expectReadout(page, value) {
  const read = async () =>
    Number((await page.getByTestId('readout').textContent()).split('value ')[1].replace('−', '-'));
  await eventually(read).toBeCloseTo(value, 3);
}

test('a field is previewed, exported, analysed, rerun and reopened', async ({ studio }) => {
  const { page } = studio;
  await page.getByRole('button', { name: /^Simulate a field/ }).click();
  await expectAnswer(page, /^Exact\s+Stein’s intrinsic embedding, 256 × 256 points/);
  const onPlane = Object.values(models).filter(({ spaces }) => spaces.includes('plane'));
  await expectCount(page.locator('canvas[data-drawn="true"]'), onPlane.length);
  await expectShown(page.getByRole('img', { name: /^Polar plot/ }));
  await expectShown(page.getByRole('img', { name: /^Measured and theoretical variogram/ }));
  await expectAccessible(page);

  // A preview may last only until the slider rests, so the slider goes on moving.
  const slider = await field(page, 'Hurst index, slider').boundingBox();
  await page.mouse.move(slider.x + slider.width / 2, slider.y + 10);
  await page.mouse.down();
  let moves = 0;
  await eventually(async () => {
    await page.mouse.move(slider.x + 30 + 10 * (moves++ % 5), slider.y + 10);
    return page.getByTestId('remark').allTextContents();
  }).toEqual(['Preview, 128 × 128 points']);
  await page.mouse.up();
  await expectCount(page.getByTestId('remark'), 0);
  expect(await field(page, 'Seed').inputValue()).toBe('1');

  await enter(page, 'Hurst index', 0.3);
  await enter(page, 'Seed', 7);
  await field(page, 'Square').uncheck();
  await enter(page, 'Height', 129);
  await expectAnswer(page, /256 × 129 points/);
  const values = valuesOf('plane', [256, 129], 0.3, 7);

  await picture(page).press('Enter');
  await picture(page).press('Shift+ArrowDown');
  await expectShown(page.getByText(/^Row 74,/));
  const column = Number((await page.getByText(/^Column \d+/).textContent()).match(/\d+/)[0]);
  await expectReadout(page, values[74 * 256 + column]);

  await button(page, 'Relief').click();
  await eventually(async () => (await painted(page)).length).toBeGreaterThan(50_000);
  const outline = () => viewer(page).getByRole('application').locator('path').getAttribute('d');
  const before = await outline();
  await page.getByRole('application', { name: 'Relief' }).press('ArrowLeft');
  await eventually(outline).not.toBe(before);

  await button(page, 'Send to Analyse').click();
  await expectAnswer(page, /^H = 0\.(2[6-9]|3[0-3])/);

  await showScreen(page, 'Simulate');
  await button(page, 'Export').click();
  const path = studio.path('field.npy');
  await studio.host.save(path, () => page.getByRole('button', { name: /^NumPy/ }).click());
  await expectShown(page.getByText(/^Exported fbm-256x129-seed-7.npy, and saved as run 1/));
  expect(
    readFileSync(path)
      .subarray(-values.byteLength)
      .equals(Buffer.from(new Uint8Array(values.buffer, values.byteOffset, values.byteLength))),
  ).toBe(true);
  await button(page, 'Export').click();
  await studio.host.save(studio.path('field.png'), () =>
    page.getByRole('button', { name: /^16-bit PNG/ }).click(),
  );
  await expectShown(page.getByText(/^fbm-256x129-seed-7.png: /));
  for (const [name, ending] of [
    [/^Float TIFF/, 'tif'],
    [/^NIfTI/, 'nii'],
    [/^CSV/, 'csv'],
  ]) {
    await button(page, 'Export').click();
    await studio.host.save(studio.path(`field.${ending}`), () =>
      page.getByRole('button', { name }).click(),
    );
    await expectShown(page.getByText(`Exported fbm-256x129-seed-7.${ending}`));
  }
  for (const ending of ['tif', 'nii']) {
    const bytes = readFileSync(studio.path(`field.${ending}`));
    const row = values.slice(256 * 74, 256 * 75);
    expect(
      [row, Float32Array.from(row)].some(({ buffer }) => bytes.includes(Buffer.from(buffer))),
    ).toBe(true);
  }
  const cells = readFileSync(studio.path('field.csv'), 'utf8')
    .trim()
    .split(/[,\s]+/);
  expect(Float64Array.from(cells)).toEqual(values.map((value) => value + 0));

  await enter(page, 'Seed', 8);
  await enter(page, 'Height', 64);
  await choose(page, 'poisson');
  await expectAnswer(page, /Random balls/);
  await showScreen(page, 'Experiments');
  await runRows(page).filter({ hasText: 'Simulation' }).getByRole('button').first().click();
  await expectShown(page.getByText('Stein’s intrinsic embedding'));
  await button(page, 'Rerun').click();
  await expectShown(page.getByText(/^The rerun is identical to run 1/));
  await button(page, 'Open in Simulate').click();
  await expectAnswer(page, /256 × 129 points/);
  expect(await field(page, 'Seed').inputValue()).toBe('7');
});

test('paths and volumes are shown, and refusals and cancelling are explained', async ({
  studio,
}) => {
  const { page } = studio;
  const failure = (text) => expectShown(viewer(page).getByRole('alert').getByText(text));
  await showScreen(page, 'Simulate');
  await moveTo(page, 'Line');
  await enter(page, 'Points', 2 ** 20);
  await expectAnswer(page, /1,048,576 points/);
  await expectShown(page.getByRole('application', { name: 'Path' }));

  await moveTo(page, 'Volume');
  await enter(page, 'Width', 17);
  await expectAnswer(page, /17 × 17 × 17 points/);
  await field(page, 'Slice axis').selectOption('Along x');
  await picture(page).press('PageDown');
  await picture(page).press('Enter');
  await expectReadout(page, valuesOf('volume', [17, 17, 17], 0.5)[9 + 17 * 8 + 17 * 17 * 8]);
  await button(page, 'Export').click();
  expect(await page.getByRole('button', { name: /^CSV/ }).isDisabled()).toBe(true);
  await page.keyboard.press('Escape');

  await enter(page, 'Width', 5000);
  await failure(/The largest that fits is \d+×\d+×\d+/);
  expect(await button(page, 'Save run').isDisabled()).toBe(true);
  await moveTo(page, 'Plane');
  await enter(page, 'Hurst index', 1.2);
  await failure(/strictly between 0 and 1/);

  await field(page, 'Preset').selectOption('Rough');
  await field(page, 'Method').selectOption('Cholesky');
  await expectAnswer(page, /Cholesky/);
  await enter(page, 'Width', 70);
  await expectShown(page.getByTestId('remark'));
  await button(page, 'Cancel: Simulating a field').click();
  await failure('The drawing was cancelled');
  await button(page, 'Draw again').click();
  await expectShown(button(page, 'Cancel: Simulating a field'));
  await field(page, 'Method').selectOption('Automatic');
  await expectAnswer(page, /embedding, 70 × 70 points/);
});

test('formulas, lists and pictures are settings, and outlast a restart', async ({ studio }) => {
  let { page } = studio;
  await showScreen(page, 'Simulate');
  await button(page, 'All models').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Angular density/ })
    .click();
  await expectAnswer(page, /^Variogram within 0\.\d+%/);
  await enter(page, 'Densities by sector', '1, 0, 2');
  await eventually(() => field(page, 'Density').isDisabled()).toBe(true);
  await enter(page, 'Densities by sector', '');
  await eventually(() => field(page, 'Density').isDisabled()).toBe(false);

  await choose(page, 'multifractional');
  await enter(page, 'Hurst function', '0.5 + foo');
  await expectShown(
    viewer(page)
      .getByRole('alert')
      .getByText(/"foo" is not known/),
  );
  await enter(page, 'Hurst function', '0.3 + 0.1*y');
  await expectShown(page.getByText(/^0.3 to 0.4,/));
  await expectCount(field(page, 'Range of the map'), 0);
  const map = writePattern(studio.path('map.png'), (x) => x);
  await studio.host.choose([map], () => button(page, 'Choose an image').click());
  await expectShown(page.getByText(/^The grey levels of map.png/));
  await expectShown(field(page, 'Range of the map'));
  await button(page, 'Save run').click();
  await expectShown(page.getByText('Saved as run 1 in “Untitled project”'));

  await studio.quit();
  await studio.start();
  ({ page } = studio);
  await expectShown(page.getByText(/^0.2 to 0.8,/));
  await button(page, 'Clear the image').click();
  await expectShown(page.getByText(/^0.3 to 0.4,/));
});
