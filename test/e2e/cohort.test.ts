import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { decode } from 'fast-png';
import Papa from 'papaparse';
import { mean } from 'simple-statistics';
import { expect } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { patternFile } from '../support/texture-files.ts';
import { expectAccessible } from './accessibility.ts';
import {
  button,
  dragOnImage,
  enter,
  expectCount,
  expectShown,
  field,
  picture,
  pictureShown,
  readAnswer,
  result,
  showScreen,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { UNDER_ELECTRON } from './hosts.ts';
import { SIZE, writeTexture } from './made-images.ts';

const grid = (page) => page.getByRole('grid', { name: 'Cohort' });
const rows = (page) => grid(page).getByRole('rowgroup').getByRole('row');
const cellsOf = (row) => row.getByRole('gridcell').allInnerTexts();
const expectText = (page, id, text) =>
  eventually(() => page.getByTestId(id).innerText()).toContain(text);
const showView = (page, name) => page.getByRole('radio', { name }).check();

/** The desktop writes the file only after its dialog has closed. */
async function saved(studio, name, start) {
  await studio.host.save(studio.path(name), start);
  await eventually(() => readFileSync(studio.path(name)).length).toBeGreaterThan(0);
  return readFileSync(studio.path(name));
}

function writeStudy(studio) {
  const paths = Object.entries({ control: 0.6, 'fracture & co': 0.4 }).flatMap(
    ([group, hurst], g) => {
      mkdirSync(studio.path(`study/${group}`), { recursive: true });
      return [1, 2, 3].map(
        (n) => writeTexture(studio.path(`study/${group}/${n}.png`), hurst, 10 * g + n).path,
      );
    },
  );
  writeFileSync(studio.path('study/control/cut.png'), readFileSync(paths[0]).subarray(0, 5000));
  return paths;
}

test('a folder is measured, reviewed, compared and reported', async ({ studio }) => {
  const { page } = studio;
  const { keyboard } = page;
  const paths = writeStudy(studio);
  await showScreen(page, 'Cohort');
  await studio.host.choose([studio.path('study')], () => button(page, 'Choose a folder').click());
  await button(page, 'Measure 7 rows').click();
  await expectText(page, 'cohort-state', '6 measured, 1 failed');
  const hursts = (await studio.hurst('estimate', ...paths)).map(({ hurst }) => hurst);
  expect((await cellsOf(rows(page).first())).slice(0, 3)).toEqual([
    'control/1.png',
    'control',
    hursts[0].toFixed(3),
  ]);
  await field(page, 'Show').selectOption('failed');
  await eventually(() => rows(page).allInnerTexts()).toEqual([
    expect.stringMatching(/cut\.png.*cut short/s),
  ]);
  await expectAccessible(page);
  await field(page, 'Show').selectOption('all');

  await button(page, 'Compare the groups').click();
  const difference = mean(hursts.slice(3)) - mean(hursts.slice(0, 3));
  await expectText(page, 'answer', difference.toFixed(3).replace('-', '−'));
  await field(page, 'Compare').and(page.getByRole('combobox')).selectOption('control');
  await expectText(page, 'answer', `+${(-difference).toFixed(3)}`);
  const save = button(page, 'Save the chart: Vertical against horizontal H');
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(() => page.locator('figure [fill="#56b4e9"]').count()).toBeGreaterThan(0);
  await save.press('Enter');
  const svg = String(await saved(studio, 'chart.svg', () => keyboard.press('Enter')));
  for (const text of ['fracture &amp; co', 'Horizontal H', 'Vertical H'])
    expect(svg).toContain(`>${text}<`);
  expect(svg).not.toMatch(/var\(|class=|style=/);
  // On white, and in the light theme's colours.
  expect(svg).toMatch(/<rect [^>]*fill="#ffffff"[^]*#0072b2/);
  expect(svg).not.toMatch(/#56b4e9|#e4e8ee/);
  await keyboard.press('Enter');
  await keyboard.press('ArrowDown');
  const png = decode(await saved(studio, 'chart.png', () => keyboard.press('Enter')));
  expect(png.width).toBe(4 * Number(svg.match(/<svg[^>]* width="(\d+)"/)[1]));
  expect(png.data[3]).toBe(255);
  expect(new Set(png.data).size).toBeGreaterThan(100);
  await expectAccessible(page);

  await field(page, 'Quantity').selectOption('vertical');
  await expectText(page, 'answer', 'Mean vertical H');
  await showView(page, 'Table');
  await page.getByRole('combobox', { name: 'Regions' }).selectOption('template');
  await pictureShown(page);
  await button(page, 'Rectangle').click();
  await dragOnImage(page, SIZE, [20, 10], [120, 100]);
  await expectText(page, 'template', '100 × 90 px at 20, 10');
  await button(page, 'Save the protocol').click();
  await enter(page, 'Name', 'Heels');
  await button(page, 'Measure again').click();
  await button(page, 'Compare the groups').waitFor();

  const before = await readAnswer(page);
  await picture(page).press('Shift+ArrowRight');
  await expectShown(result(page).getByText('Adjusted'));
  await keyboard.press('Delete');
  await expectCount(result(page).getByText('Adjusted'), 0);
  await eventually(() => readAnswer(page)).toBe(before);
  await keyboard.press('PageDown');
  await expectShown(result(page).getByText('100 × 90 px at 20, 10'));
  await pictureShown(page);
  await dragOnImage(page, SIZE, [60, 60], [70, 65]);
  // The step comes before the region has rested, and must not lose the change.
  await keyboard.press('Alt+ArrowDown');
  await keyboard.press('PageDown');
  await keyboard.press('x');
  await expectText(page, 'cohort-state', '5 measured, 1 failed, 1 excluded');
  await keyboard.press('Escape');
  await keyboard.press('End');
  await keyboard.press('Shift+ArrowUp');
  await button(page, 'Set group').click();
  await enter(page.getByRole('dialog'), 'Group', '<b>late</b>');
  await eventually(() => cellsOf(rows(page).last())).toContain('<b>late</b>');

  const csv = String(await saved(studio, 'table.csv', () => button(page, 'Export CSV').click()));
  const { data } = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true });
  const late = '<b>late</b>';
  expect(data).toMatchObject([
    { file: 'control/1.png', x: 20, y: 10, width: 100, height: 90, adjusted: false },
    { x: 30, y: 15, width: 100, height: 91, adjusted: true, status: 'measured' },
    { excluded: true },
    { status: 'failed' },
    { group: 'fracture & co' },
    { group: late },
    { group: late },
  ]);
  const report = String(
    await saved(studio, 'report.html', () => button(page, 'Save the report').click()),
  );
  expect(
    ['control/2.png', 'Vertical H by group', 'late', late].map((text) => report.includes(text)),
  ).toEqual([true, true, true, false]);

  await page.getByRole('combobox', { name: 'Regions' }).selectOption('whole');
  await field(page, 'Saved protocol').selectOption({ label: 'Heels' });
  await expectText(page, 'template', '100 × 90 px at 20, 10');
  await rows(page).nth(1).click();
  await button(page, 'Open in Analyse').click();
  await eventually(() => field(page, 'Left').inputValue()).toBe('30');
});

test('a series, a manifest and an archive each find their way in', async ({ studio }) => {
  const { page } = studio;
  mkdirSync(studio.path('series'));
  for (const z of [0, 1, 2]) {
    const { data } = writeTexture(studio.path(`${z}.png`), 0.5, z);
    const tags = {
      '00080060': ['CS', 'CT'],
      '0020000e': ['UI', '2.25.1'],
      '00200032': ['DS', `0\\0\\${z}`],
      '00200037': ['DS', '1\\0\\0\\0\\1\\0'],
    };
    writeFileSync(studio.path(`series/IM${z}`), buildDicom({ ...SIZE, pixels: data, tags }));
  }
  await studio.drop(studio.path('series'));
  await expectShown(page.getByText('160 × 128 px, 3 frames'));

  mkdirSync(studio.path('listed/scans'), { recursive: true });
  writeTexture(studio.path('listed/scans/a.png'), 0.3, 7);
  const manifest = studio.path('listed/list.csv');
  writeFileSync(manifest, 'Image;Group;age\nscans/a.png;old;71\nscans/gone.png;old;80\n');
  await showScreen(page, 'Cohort');
  await studio.host.choose([manifest], () => button(page, 'Add a manifest').click());
  if (!UNDER_ELECTRON)
    await studio.host.choose([studio.path('listed')], () =>
      button(page, 'Choose the folder').click(),
    );
  await expectText(page, 'cohort-state', '2 waiting, 1 failed');
  await rows(page).nth(1).click();
  await expectShown(page.getByText('age: 71'));
  await expectCount(button(page, 'Remove'), 0);
  await page.keyboard.press('End');
  await page.keyboard.press('Delete');
  await button(page.getByRole('dialog', { name: 'Remove 1 failed row?' }), 'Remove').press('Enter');
  await expectCount(rows(page), 2);
  await expectCount(grid(page).and(page.locator(':focus')), 1);

  const archive = studio.path('copy.hurst');
  await studio.hurst('projects', 'export', 'Untitled project', '--out', archive);
  await studio.drop(archive);
  await expectShown(page.getByText(/^Imported “.*”, with 2 images/));
});

/** Holds back the calls that match, until the function that it gives is called. */
async function holdBack(page, name, matches = () => true) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(`**/${name}`, async (route) => {
    if (matches(route.request())) await promise;
    await route.continue();
  });
  return resolve;
}

// Under Electron no call goes over the network, where it could be held back.
test.skipIf(UNDER_ELECTRON)(
  'a large project opens with its first rows, and counts nothing until all are there',
  async ({ studio }) => {
    const { page } = studio;
    const random = new Random(1);
    const noise = () => patternFile(() => 255 * random.uniform(), { width: 24, height: 24 });
    const files = Array.from({ length: 120 }, noise);
    mkdirSync(studio.path('many'));
    // The last is a copy of the first: it has a row, but its image is kept once.
    [...files, files[0]].forEach((bytes, n) => writeFileSync(studio.path(`many/${n}.pgm`), bytes));
    await studio.hurst('estimate', studio.path('many'), '--project', 'Many');
    await page.reload();
    const isWhole = (request) => !request.postDataBuffer().includes('limit');
    const sendImages = await holdBack(page, 'images.list', isWhole);
    const sendRows = await holdBack(page, 'cohort.get');

    await button(tree(page), 'Many').click();
    await pictureShown(page);
    const images = tree(page).getByRole('list', { name: 'Images' }).locator('> li');
    expect(await images.first().getAttribute('aria-setsize')).toBe('120');
    sendImages();
    await eventually(() => images.last().innerText()).toMatch(/\b119\.pgm/);
    await images.last().getByRole('button').first().press('Enter');

    await showScreen(page, 'Cohort');
    const current = grid(page).getByRole('row', { selected: true });
    await eventually(() => current.innerText()).toMatch(/\b119\.pgm/);
    const table = page.getByRole('region', { name: 'Table' });
    expect(await table.getByRole('search').textContent()).not.toMatch(/\d/);
    await expectCount(page.getByTestId('cohort-state'), 0);
    await field(page, 'Search the rows').fill('20.pgm');
    await expectCount(rows(page), 0);
    await expectCount(page.getByText('No rows match'), 0);
    await field(page, 'Search the rows').fill('');
    await grid(page).press('End');
    sendRows();
    await expectText(page, 'cohort-state', '121 measured');
    await expectShown(page.getByText('2 rows share their pixels'));
    await expectShown(page.getByRole('region', { name: 'Selection' }).getByText(/\b120\.pgm$/));
  },
);
