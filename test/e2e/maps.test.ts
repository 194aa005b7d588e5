import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { colourTable } from '../../renderer/viewer/colour-maps.ts';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  enter,
  expectCount,
  expectShown,
  field,
  locate,
  openFile,
  picture,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { SIZE, writePattern, writeStack } from './made-images.ts';

const panel = (page) => page.getByRole('region', { name: 'Local H map' });
const overlay = (page) => page.getByTestId('map');
const readout = (page) => page.getByTestId('readout').textContent();

/** The map's colour at a point of the page, as its place on the colour bar, or −1 if it has none. */
async function shadeAt(page, point) {
  const colour = await overlay(page).evaluate((canvas, [x, y]) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    const [i, j] = [x - left, y - top].map((place) => (place * canvas.width) / width);
    return new Uint32Array(canvas.getContext('2d').getImageData(i, j, 1, 1).data.buffer)[0];
  }, point);
  return colourTable('viridis', false).indexOf(colour);
}

/** The readout and the colour under the pointer both give the command's H for that pixel. */
async function expectUnderPointer(page, point, values) {
  await page.mouse.move(...point);
  await eventually(() => readout(page)).toMatch(/local H \d/);
  const [x, y, , shown] = (await readout(page)).match(/[\d.]+/g);
  const hurst = values[Number(y) * SIZE.width + Number(x)];
  expect(shown).toBe(hurst.toFixed(2));
  // Two neighbours of the colour table can be the same colour.
  await eventually(async () => Math.abs((await shadeAt(page, point)) - 255 * hurst)).toBeLessThan(
    2,
  );
}

test('the map follows zoom and frame, is exported, and is remembered', async ({ studio }) => {
  const { page } = studio;
  const path = writeStack(studio.path('stack.npy'), [0.25, 0.7]);
  async function commandMap(frame) {
    const out = studio.path(`map-${frame}.npy`);
    const [summary] = await studio.hurst(
      'map',
      path,
      '--window',
      '21',
      '--frame',
      frame,
      '--out',
      out,
    );
    const bytes = readFileSync(out);
    return { summary, bytes, values: (await (await openImage(bytes)).frame(0)).samples };
  }
  const [first, second] = await Promise.all([
    commandMap('0'),
    commandMap('1'),
    openFile(studio, path),
  ]);
  const expectSummary = ({ summary: { mean, standardError } }) =>
    expectShown(
      page.getByText(
        `Mean ${mean.toFixed(2)} · standard error at a pixel ${standardError.toFixed(3)}`,
      ),
    );

  await page.keyboard.press('l');
  await enter(page, 'Map window', 20);
  await expectSummary(first);
  expect(await field(page, 'Map window').inputValue()).toBe('21');
  const border = await locate(page, SIZE, [5.5, 60.5]);
  await page.mouse.move(...border);
  await eventually(() => readout(page)).toMatch(/local H undefined$/);
  expect(await shadeAt(page, border)).toBe(-1);

  const point = (await locate(page, SIZE, [50.5, 40.5])).map(Math.floor);
  await expectUnderPointer(page, point, first.values);
  await picture(page).press('+');
  await picture(page).press('PageDown');
  await expectSummary(second);
  await expectAccessible(page, { dark: true });
  await expectUnderPointer(page, point, second.values);

  await button(panel(page), 'Export').click();
  await field(page, 'Map format').selectOption('npy');
  await studio.host.save(studio.path('saved.npy'), () => button(page, 'Export the map').click());
  expect(readFileSync(studio.path('saved.npy')).equals(second.bytes)).toBe(true);

  await page.getByRole('slider', { name: 'Opacity' }).press('ArrowLeft');
  await button(page, 'Options').click();
  await enter(page, 'To H', 0.5);
  await expectShown(page.getByRole('img', { name: 'Local H, values 0 to 0.5' }));

  await studio.drop(writePattern(studio.path('flat.png'), () => 7));
  await expectCount(panel(page), 0);
  await button(page, 'Local H').click();
  await expectShown(panel(page).getByText(/defined nowhere.*constant background/));
  await expectCount(overlay(page), 0);

  await page.reload();
  await button(page, 'stack.npy').click();
  await expectSummary(first);
  await expectShown(page.getByRole('img', { name: 'Local H, values 0 to 0.5' }));
  expect(await overlay(page).evaluate(({ style }) => style.opacity)).toBe('0.55');
});
