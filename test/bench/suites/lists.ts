import { join } from 'node:path';
import { openStudio } from '#main/services/studio.ts';
import { unseal } from '#shared/errors.ts';
import { Random } from '#shared/numerics/random.ts';
import { closeBrowser, startHost } from '../../e2e/hosts.ts';
import { patternFile } from '../../support/texture-files.ts';
import { median } from '../measure.ts';
import { inScratchFolder } from '../programs.ts';
import { atMost, printHeading, printRow } from '../report.ts';

const SIZE = { width: 48, height: 48 };
const SCREEN = (name) => `nav[aria-label=Screens] button:text-is("${name}")`;
const RUN_ROW = 'table[aria-label=Runs] tbody tr';
const IMAGE_ROW = 'ul[aria-label=Images] > li';
const COHORT_ROW = '[role=grid] [role=rowgroup] [role=row]';

/** One project, whose images are each measured in `passes` regions. */
async function fill(home: string, images: number, passes: number) {
  const studio = openStudio(home);
  const ask = async (name, input) => unseal(await studio.call(name, input));
  const random = new Random(1);
  const files = Array.from({ length: images }, (_, n) => ({
    name: `image-${n}.pgm`,
    bytes: patternFile(() => 255 * random.uniform(), SIZE),
  }));
  const { id: projectId } = await ask('projects.create', { name: 'Bench' });
  await ask('cohort.import', { projectId, files });
  for (let x = 0; x < passes; x++) {
    const shape = { kind: 'rectangle', x, y: 0, width: 40, height: 40 };
    const region = { kind: 'template', shape, ...SIZE, placing: 'pixels' };
    const protocol = { region, frame: 0, method: 'variations', settings: {}, scalesMm: null };
    await ask('cohort.measure', { projectId, protocol });
  }
  const { total } = await ask('runs.list', { limit: 1 });
  await studio.close();
  if (total !== images * passes) throw new Error(`${total} runs were kept`);
}

/** From a click to the first painted frame in which the first `row` reads otherwise. */
const untilChanged = (page, control: string, row: string) =>
  page.locator(control).evaluate(async (button, row) => {
    const read = () => globalThis.document.querySelector(row)?.textContent;
    const [before, start] = [read(), performance.now()];
    button.click();
    do await new Promise(globalThis.requestAnimationFrame);
    while (read() === undefined || read() === before);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  }, row);

/** The mean time of a frame, while the list that holds `row` scrolls by a row in each. */
const scrollFrame = (page, row: string) =>
  page
    .locator(row)
    .first()
    .evaluate(async (element) => {
      while (!/auto|scroll/.test(globalThis.getComputedStyle(element).overflowY)) {
        element = element.parentElement;
      }
      element.scrollTop = 0;
      const start = performance.now();
      for (let frame = 0; frame < 60; frame++) {
        element.scrollTop += 30;
        await new Promise(globalThis.requestAnimationFrame);
      }
      return (performance.now() - start) / 60;
    });

async function oneRound(page) {
  const settled = async (time) => (await page.waitForTimeout(300), time());
  const click = (control, row) => settled(() => untilChanged(page, control, row));
  await page.locator(SCREEN('Start')).click();
  return {
    'open Experiments': await click(SCREEN('Experiments'), RUN_ROW),
    'turn its page': await click('[aria-label="Next page"]', RUN_ROW),
    'turn back': await click('[aria-label="Previous page"]', RUN_ROW),
    'scroll the tree, a frame': await settled(() => scrollFrame(page, IMAGE_ROW)),
    'open Cohort': await click(SCREEN('Cohort'), COHORT_ROW),
    'scroll the cohort, a frame': await settled(() => scrollFrame(page, COHORT_ROW)),
  };
}

async function timeLists(home: string) {
  const host = await startHost(home, () => undefined);
  try {
    const { page } = host;
    const rounds = [];
    for (let round = 0; round < 7; round++) {
      await page.locator(SCREEN('Start')).click();
      await page.locator('nav[aria-label=Projects] [aria-label="New project"]').click();
      await page.keyboard.press('Escape');
      await page.waitForTimeout(300);
      const opening = await untilChanged(page, '[data-tree-row][title=Bench]', IMAGE_ROW);
      rounds.push({ 'open the project': opening, ...(await oneRound(page)) });
    }
    return Object.keys(rounds[0]).map((name) => [name, median(rounds.map((one) => one[name]))]);
  } finally {
    await host.quit();
  }
}

export default () =>
  inScratchFolder(async (folder) => {
    const [small, large] = [join(folder, 'small'), join(folder, 'large')];
    await fill(small, 100, 1);
    await fill(large, 2000, 5);
    try {
      const baseline = Object.fromEntries(await timeLists(small));
      const times = await timeLists(large);
      printHeading('10,000 runs of 2,000 images, against 100 of 100');
      for (const [measure, ours] of times) {
        printRow({ measure, ours, baseline: baseline[measure], unit: 'ms', target: atMost(1.5) });
      }
    } finally {
      await closeBrowser();
    }
  });
