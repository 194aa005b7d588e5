import { expect } from 'vitest';
import { hasPublicImages, publicImage } from '../support/public-images.ts';
import {
  button,
  dragOnImage,
  enter,
  expectAnswer,
  expectShown,
  field,
  locate,
  openFile,
  picture,
  readAnswer,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { SIZE, writePattern, writeStack, writeTexture } from './made-images.ts';

/** The red, green and blue on show in the middle of the picture. */
function middleColour(page) {
  return picture(page)
    .locator('canvas')
    .first()
    .evaluate((canvas) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
      return [...data.slice(0, 3)];
    });
}

async function showLevel(page, level) {
  await button(page, 'Display').click();
  await enter(page, 'Level', level);
}

test('zoom, window and colour map change the display, and never the values', async ({ studio }) => {
  const { page } = studio;
  const { path, data } = writeTexture(studio.path('texture.png'));
  await openFile(studio, path);
  await button(page, 'Use the whole image').click();
  const answer = await readAnswer(page);
  const bar = page.getByRole('img', { name: /^Scale bar/ });
  const fittedBar = await bar.textContent();

  await showLevel(page, -1e6);
  await eventually(() => middleColour(page)).toEqual([255, 255, 255]);
  await field(page, 'Colour map').selectOption({ label: 'Viridis' });
  await eventually(() => middleColour(page)).toEqual([253, 231, 37]);
  await page.keyboard.press('Escape');

  await page.mouse.move(...(await locate(page, SIZE, [30.5, 90.5])));
  await page.mouse.wheel(0, -300);
  await page.mouse.wheel(0, -300);
  await eventually(() => bar.textContent()).not.toBe(fittedBar);
  expect(await page.getByTestId('readout').textContent()).toBe(
    `x 30, y 90, value ${data[90 * SIZE.width + 30]}`,
  );
  await page.keyboard.press('0');
  await eventually(() => bar.textContent()).toBe(fittedBar);
  expect(await readAnswer(page)).toBe(answer);
});

test('dragging pans the picture, and sets its window and level', async ({ studio }) => {
  const { page } = studio;
  await openFile(
    studio,
    writePattern(studio.path('ramp.png'), (x) => x),
  );
  const grey = async () => (await middleColour(page))[0];
  await eventually(grey).toBeGreaterThan(100);
  const middle = await grey();

  await button(page, 'Pan').click();
  await dragOnImage(page, SIZE, [120.5, 40.5], [80.5, 64.5]);
  await eventually(() => page.getByTestId('readout').textContent()).toBe('x 120, y 40, value 120');
  await eventually(grey).toBeGreaterThan(middle + 50);

  await button(page, 'Window and level').click();
  await dragOnImage(page, SIZE, [80, 10], [80, 120]);
  await eventually(grey).toBe(0);
});

test('a colour image is shown in colour', async ({ studio }) => {
  await openFile(
    studio,
    writePattern(studio.path('colour.png'), () => [200, 90, 30]),
  );
  await eventually(() => middleColour(studio.page)).toEqual([200, 90, 30]);
});

test.runIf(hasPublicImages)('MONOCHROME1 shows high values as black', async ({ studio }) => {
  await openFile(studio, publicImage('CR-MONO1-10-chest.dcm'));
  await showLevel(studio.page, 1e6);
  await eventually(() => middleColour(studio.page)).toEqual([255, 255, 255]);
  await enter(studio.page, 'Level', -1e6);
  await eventually(() => middleColour(studio.page)).toEqual([0, 0, 0]);
});

test('stepping through frames measures the region on each, and it keeps its frame', async ({
  studio,
}) => {
  const { page } = studio;
  const path = writeStack(studio.path('stack.npy'), [0.2, 0.5, 0.8]);
  await openFile(studio, path);
  await button(page, 'Use the whole image').click();
  expectAnswer(await readAnswer(page), (await studio.hurst('estimate', path, '--frame', '0'))[0]);
  await button(page, 'Next frame').click();
  await page.keyboard.press('PageDown');
  const [last] = await studio.hurst('estimate', path, '--frame', '2');
  expectAnswer(await readAnswer(page), last);
  await page.reload();
  await expectShown(page.getByText('Frame 3 of 3'));
  expectAnswer(await readAnswer(page), last);
});
