import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { samplesOn, scattered } from '../estimation/curved/samples.ts';
import { expectAccessible } from './accessibility.ts';
import { eventually, test } from './driver.ts';

function stations() {
  const [{ set, values }] = samplesOn(scattered('sphere', 200), { hurst: 0.3 }, 1, 1);
  const rows = [...values].map((value, i) => {
    const [x, y, z] = set.coordinates.values.subarray(3 * i);
    const angles = [Math.asin(z), Math.atan2(y, x)].map((angle) => (angle * 180) / Math.PI);
    return [`S${i}`, ...angles, i % 7, value].join();
  });
  return ['station,lat,lon,visits,rain', ...rows].join('\n');
}

test('values on a sphere are imported, measured, kept and rerun', async ({ studio }) => {
  const { page } = studio;
  const file = studio.path('stations.csv');
  writeFileSync(file, stations());
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const answer = () => page.getByTestId('answer').innerText();
  const [wanted] = await studio.hurst('estimate', file, '--space', 'sphere', '--column', 'rain');
  expect(Math.abs(wanted.hurst - 0.3)).toBeLessThan(4 * wanted.standardError);

  await press('Spheres and trees');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press('Choose the values'),
  ]);
  await chooser.setFiles(file);
  await page.getByLabel('Column').selectOption('rain');
  await eventually(answer).toContain(`H = ${wanted.hurst.toFixed(2)}`);
  await page.getByRole('region', { name: 'Viewer' }).waitFor();
  await press('Keep this estimate');
  await page.getByText('Saved as run 1').waitFor();
  await expectAccessible(page);

  await press('Experiments');
  await eventually(answer).toContain(`H = ${wanted.hurst.toFixed(2)}`);
  await press('Rerun');
  await page.getByText('The rerun is identical to run 1').waitFor();
  const [run] = await studio.hurst('runs', 'export', '1');
  expect(run.request.data.values).toHaveLength(200);
  expect(run.result.interval).toEqual(wanted.interval);
  await press('Show the values');
  await page.getByRole('region', { name: 'Viewer' }).waitFor();
});
