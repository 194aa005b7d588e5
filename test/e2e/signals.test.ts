import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { brownianPaths, stepsOf, tableOf } from '../signals/files.ts';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  enter,
  expectCount,
  expectShown,
  field,
  openFile,
  readAnswer,
  result,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';

const [PATH, OTHER] = brownianPaths(0.7, 2001, 2, 1);
const comma = (value) => String(value).replace('.', ',');

async function expectHurst(page, { hurst }) {
  const shown = async () => Number(/H = (\S+)/.exec(await readAnswer(page))[1]);
  await eventually(async () => Math.abs((await shown()) - hurst)).toBeLessThanOrEqual(0.005);
}

test('a column of a spreadsheet is imported, read either way, and measured in part', async ({
  studio,
}) => {
  const { page } = studio;
  const path = studio.path('flow.csv');
  const table = tableOf('Gauge 7\nTime;Level;Flow', stepsOf(OTHER), (step, i) =>
    [i / 4, PATH[i], step].map(comma).join(';'),
  );
  writeFileSync(path, Buffer.from(`\uFEFF${table}`, 'utf16le'));
  await studio.drop(path);

  const dialog = page.getByRole('dialog', { name: 'Import flow.csv' });
  const radio = (name) => dialog.getByRole('radio', { name });
  await eventually(() => radio(/^Level/).isChecked()).toBe(true);
  expect(await radio(/^A path Suggested/).isChecked()).toBe(true);
  await radio(/^Level/).press('ArrowRight');
  await eventually(() => radio(/^Increments Suggested/).isChecked()).toBe(true);
  await radio(/^A path/).check();
  await expectShown(dialog.getByText(/taken as a path, but/));
  await expectAccessible(page);
  await radio(/^Increments/).check();
  await button(dialog, 'Import').click();

  const [whole] = await studio.hurst('estimate', path, '--column', 'flow');
  expect(whole).toMatchObject({
    column: 'Flow',
    series: 'increments',
    warnings: [{ code: 'series-assumed' }],
  });
  await expectHurst(page, whole);
  await field(page, 'The values are').selectOption({ label: 'A path' });
  await expectShown(result(page).getByText(/taken as a path, but/));
  await field(page, 'The values are').selectOption({ label: 'Increments' });

  const { x, y, width } = await page.getByRole('application', { name: 'Signal' }).boundingBox();
  await page.mouse.move(x + width / 4, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 50, { steps: 3 });
  await page.mouse.up();
  await expectCount(tree(page).getByText('Stretch 1'), 1);
  expect(Math.abs((await field(page, 'First sample').inputValue()) - 500)).toBeLessThan(5);
  await enter(page, 'First sample', 600);
  await enter(page, 'Samples', 700);
  const call = ['--column', 'Flow', '--stretch', '600,700', '--series', 'increments'];
  const [part] = await studio.hurst('estimate', path, ...call, '--project', 'Kept');
  await expectHurst(page, part);
  const [again] = await studio.hurst('runs', 'rerun', String(part.run));
  expect(again).toMatchObject({ identical: true });
  expect(JSON.stringify(again)).toContain('"series":"increments"');
});

test('a stack is measured on one frame, and then along its three axes', async ({ studio }) => {
  const { page } = studio;
  const path = studio.path('cube.nii');
  await studio.hurst(
    'simulate',
    'fbm',
    '--space',
    'volume',
    '--size',
    '32',
    '--hurst',
    '0.4',
    '--seed',
    '1',
    '--out',
    path,
  );
  await openFile(studio, path);
  await button(page, 'Use the whole image').click();
  await expectShown(result(page).getByText(/Only one of the 32 frames/));
  await field(page, 'Measure').selectOption({ label: 'All frames, in 3D' });

  const [volume] = await studio.hurst('estimate', path, '--volume', '--project', 'Kept');
  expect(volume.axes.map(({ axis }) => axis)).toEqual(['x', 'y', 'z']);
  expect(Math.abs(volume.hurst - 0.4)).toBeLessThan(4 * volume.standardError);
  await expectCount(result(page).getByText(/Only one of/), 0);
  await expectHurst(page, volume);
  await button(page, 'Next frame').click();
  await expectShown(page.getByText('Frame 2 of 32'));
  await expectHurst(page, volume);
  expect(await studio.hurst('runs', 'rerun', String(volume.run))).toMatchObject([
    { identical: true },
  ]);
});
