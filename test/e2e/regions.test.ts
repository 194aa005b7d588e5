import { expect } from 'vitest';
import {
  button,
  chart,
  dragOnImage,
  enter,
  expectAnswer,
  expectCount,
  expectRunsKept,
  expectShown,
  field,
  locate,
  openFile,
  picture,
  readAnswer,
  readBox,
  result,
  runRows,
  showScreen,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { SIZE, writePattern, writeTexture } from './made-images.ts';

const corners = (page) => field(page, 'Corner').locator('option');

test('every kind of region can be drawn and edited with the mouse', async ({ studio }) => {
  const { page } = studio;
  const { path } = writeTexture(studio.path('texture.png'));
  await openFile(studio, path);

  await dragOnImage(page, SIZE, [100, 70], [200, 160]);
  expect(await readBox(page)).toEqual([100, 70, 60, 58]);
  await dragOnImage(page, SIZE, [130, 100], [120, 90]);
  await dragOnImage(page, SIZE, [90, 60], [80, 56]);
  expect(await readBox(page)).toEqual([80, 56, 70, 62]);
  const [moved] = await studio.hurst('estimate', path, '--roi', '80,56,70,62');
  expectAnswer(await readAnswer(page), moved);

  await button(page, 'Ellipse').click();
  await dragOnImage(page, SIZE, [70, 50], [10, 4]);
  await expectShown(result(page).getByText('Region 2'));
  expect(await readBox(page)).toEqual([10, 4, 60, 46]);

  await button(page, 'Polygon').click();
  for (const point of [
    [6, 60],
    [70, 60],
    [70, 120],
    [6, 120],
    [6, 60],
  ])
    await page.mouse.click(...(await locate(page, SIZE, point)));
  await expectCount(corners(page), 4);
  const [square] = await studio.hurst('estimate', path, '--roi', '6,60,64,60');
  expectAnswer(await readAnswer(page), square);
  await dragOnImage(page, SIZE, [38, 60], [38, 52]);
  await expectCount(corners(page), 5);
  expect(await readBox(page)).toEqual([6, 52, 64, 68]);

  const mask = writePattern(studio.path('disc.png'), (x, y) =>
    Number(Math.hypot(x - 80, y - 64) < 50),
  );
  await studio.host.choose([mask], () => button(page, 'Import a mask').click());
  await expectShown(page.getByText('A mask stays where its file puts it'));
  expectAnswer(await readAnswer(page), (await studio.hurst('estimate', path, '--mask', mask))[0]);

  const small = writePattern(studio.path('small.png'), () => 1, { width: 9, height: 9 });
  await studio.host.choose([small], () => button(page, 'Import a mask').click());
  await expectShown(page.getByRole('log').getByText(/small\.png.*9×9/));

  await button(page, 'Whole image as a region').click();
  await eventually(() => readBox(page)).toEqual([0, 0, 160, 128]);
  await showScreen(page, 'Experiments');
  await expectCount(runRows(page), 5);
});

test('a region can be made and edited by keyboard, and a series of nudges is one run', async ({
  studio,
}) => {
  const { page } = studio;
  await openFile(studio, writeTexture(studio.path('texture.png')).path);
  await page.keyboard.press('r');
  await page.keyboard.press('Enter');
  const [x, y, width, height] = await readBox(page);
  await expectRunsKept(studio, 1);

  // Sent in one go, so that a slow machine cannot put a pause between them.
  await picture(page).evaluate((stage) => {
    const press = (key, more) =>
      stage.dispatchEvent(new KeyboardEvent('keydown', { key, ...more }));
    for (let i = 0; i < 5; i++) press('ArrowRight');
    press('ArrowUp', { shiftKey: true });
    press('ArrowDown', { altKey: true });
  });
  expect(await readBox(page)).toEqual([x + 5, y - 10, width, height + 1]);
  await expectRunsKept(studio, 2);

  await enter(page, 'Width', 9999);
  expect((await readBox(page))[2]).toBe(SIZE.width - x - 5);

  await picture(page).press('p');
  await page.keyboard.press('Enter');
  await expectCount(corners(page), 5);
  const top = Number(await field(page, 'Corner y').inputValue());
  for (const key of ['.', 'Shift+ArrowUp']) await page.keyboard.press(key);
  expect(await field(page, 'Corner y').inputValue()).toBe(String(top - 10));
  await page.keyboard.press('i');
  await expectCount(corners(page), 6);
  await page.keyboard.press('Delete');
  await expectCount(corners(page), 5);

  for (const key of ['Escape', 'Delete']) await page.keyboard.press(key);
  await expectCount(button(tree(page), 'Region 2'), 0);
  await expectShown(button(page, 'Undo'));
  await studio.host.undo();
  await expectCount(corners(page), 5);
});

test('the fitted range and the settings change the estimate, and can be reset', async ({
  studio,
}) => {
  const { page } = studio;
  const { path } = writeTexture(studio.path('texture.png'));
  await openFile(studio, path);
  await button(page, 'Use the whole image').click();
  const initial = await readAnswer(page);

  const upper = page.getByRole('slider', { name: 'Largest fitted scale' });
  await eventually(async () => Number(await upper.getAttribute('aria-valuemax'))).toBeGreaterThan(
    8,
  );
  const plot = await chart(result(page)).boundingBox();
  await upper.hover();
  await page.mouse.down();
  await page.mouse.move(plot.x, plot.y + 50, { steps: 4 });
  await page.mouse.up();
  expect(await field(page, 'Lags').inputValue()).toBe('1, 2');
  await upper.press('ArrowRight');
  await page.getByRole('slider', { name: 'Smallest fitted scale' }).press('End');
  expect(await field(page, 'Lags').inputValue()).toBe('2, 3');

  await field(page, 'Order').selectOption({ label: 'First' });
  const [expected] = await studio.hurst('estimate', path, '--order', '1', '--lags', '2,3');
  expectAnswer(await readAnswer(page), expected);
  expect(await readAnswer(page)).toContain('scales 2 to 4.2 px');

  await enter(page, 'Lags', '5');
  await expectShown(page.getByRole('alert').getByText('at least two'));
  await button(page, 'Reset to defaults').click();
  expect(await readAnswer(page)).toBe(initial);
  await expectCount(page.getByRole('alert'), 0);
});

test('a region that cannot be measured says why, and shows no earlier number', async ({
  studio,
}) => {
  const { page } = studio;
  const { data } = writeTexture(studio.path('texture.png'));
  await openFile(
    studio,
    writePattern(studio.path('half.png'), (x, y) => (x < 80 ? data[160 * y + x] >> 7 : 9)),
  );
  await dragOnImage(page, SIZE, [4, 20], [64, 90]);
  await readAnswer(page);
  await enter(page, 'Left', 90);
  await expectShown(result(page).getByRole('alert').getByText('H could not be measured'));
  expect(await page.getByTestId('answer').count()).toBe(0);
});

test('an edit made just before the page closes is kept', async ({ studio }) => {
  const { page } = studio;
  await openFile(studio, writeTexture(studio.path('texture.png')).path);
  await dragOnImage(page, SIZE, [20, 20], [100, 100]);
  await expectRunsKept(studio, 1);
  await picture(page).press('Shift+ArrowRight');
  await page.reload();
  expect(await readBox(page)).toEqual([30, 20, 80, 80]);
  await expectRunsKept(studio, 2);
});
