import { execFileSync } from 'node:child_process';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { modelFrames } from '../estimation/made-fields.ts';
import {
  button,
  dragOnImage,
  enter,
  expectAnswer,
  expectShown,
  field,
  openFile,
  readAnswer,
  readBox,
  result,
  runRows,
  showScreen,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { HURST } from './hosts.ts';
import { writePattern } from './made-images.ts';

const SIZE = { width: 256, height: 256 };
const [{ samples }] = modelFrames('fbm', { hurst: 0.5 }, [256, 256], 1, 1);

/** An 8-bit texture with H = ½, under noise of the given deviation in grey levels. */
function writeNoisy(path, gain, noise) {
  const random = new Random(2);
  const centre = samples[128 * 256 + 128];
  const shade = (x, y) => 128.5 + gain * (samples[y * 256 + x] - centre) + noise * random.normal();
  return writePattern(path, shade, SIZE);
}

async function measureMost(studio, path) {
  await openFile(studio, path);
  await dragOnImage(studio.page, SIZE, [4, 4], [252, 252]);
  await readAnswer(studio.page);
  return ['estimate', path, '--roi', (await readBox(studio.page)).join()];
}

const print = (...args) =>
  execFileSync(process.execPath, [HURST, ...args], { encoding: 'utf8', stdio: 'pipe' });
const view = (page, name) => result(page).getByRole('radio', { name });
const fact = (scope, name) => scope.locator(`dt:text-is("${name}") + dd`);

test('a noisy texture gets a suggested range, a rose and a corrected H', async ({ studio }) => {
  const { page } = studio;
  const call = await measureMost(studio, writeNoisy(studio.path('noisy.png'), 50, 1.5));
  const before = await readAnswer(page);
  await expectShown(result(page).getByText('Interval from 16 tiles'));

  await view(page, 'Log-log').press('ArrowRight');
  await expectShown(result(page).getByRole('img', { name: /local slope/ }));
  await button(page, 'Use this range').press('Enter');
  await eventually(() => readAnswer(page)).not.toBe(before);
  expect(await result(page).getByText('not straight').count()).toBe(0);
  await result(page).getByRole('slider', { name: 'Largest fitted scale' }).press('ArrowLeft');
  await expectShown(button(page, 'Use this range'));

  await enter(page, 'Lags', '4, 8');
  await view(page, 'Directions').check();
  await button(page, 'Measure every direction').click();
  await field(page, 'Compare').selectOption({ label: '26.6°' });
  const [{ rose }] = await studio.hurst(...call, '--lags', '4,8', '--compare', '27,90');
  const difference = 'H at 26.6° less H at 90°';
  const shown = await fact(result(page), difference).textContent();
  expect(parseFloat(shown.replace('−', '-'))).toBeCloseTo(rose.difference.value, 2);

  await showScreen(page, 'Experiments');
  const details = page.getByRole('complementary', { name: 'Details of the run' });
  await eventually(() => fact(details, difference).textContent()).toBe(shown);
  await expectShown(details.getByRole('img', { name: 'Rose of H by direction' }));

  await showScreen(page, 'Analyse');
  await field(page, 'Method').selectOption('whittle');
  await field(page, 'Noise').selectOption({ label: 'White' });
  const [corrected] = await studio.hurst(...call, '--method', 'whittle', '--noise');
  await expectShown(result(page).getByText('Its noise part'));
  expectAnswer(await readAnswer(page), corrected);
  expect(await result(page).getByTestId('plain-answer').textContent()).toContain(
    `Plain variations, uncorrected: H = ${corrected.plainHurst.toFixed(2)}`,
  );
  expect(await fact(result(page), 'Test of isotropy').textContent()).toMatch(/^p [=<] /);

  await field(page, 'Blur').selectOption({ label: 'Pixels' });
  await enter(page, 'Pixels', 0.3);
  await eventually(() => fact(result(page), 'Blur').textContent()).toBe('σ = 0.30 px, as given');
  expect(print(...call, '--rose')).toMatch(/26\.6° +2,1 +0\.\d{3}[^]*H at 0° less H at 90°/);
});

test('a fit that is no answer shows no H anywhere', async ({ studio }) => {
  const { page } = studio;
  const call = await measureMost(studio, writeNoisy(studio.path('coarse.png'), 10, 0));
  await field(page, 'Method').selectOption('log-variations');
  await eventually(() => readAnswer(page)).toBe('No confident H');
  await expectShown(result(page).getByText('of the increments are 0'));
  expect(await result(page).textContent()).not.toMatch(/H = |Fractal dimension|Horizontal/);

  await showScreen(page, 'Experiments');
  await expectShown(runRows(page).filter({ hasText: 'Log-variations' }).getByText('None'));

  const coarse = [...call, '--method', 'log-variations'];
  expect(print(...coarse)).toMatch(/^file +H +scales\n\S+ +none /);
  const [row] = Papa.parse(print(...coarse, '--csv'), { header: true }).data;
  expect(row).toMatchObject({ hurst: '', hurst_low: '', hurst_0: '', confident: 'false' });
});
