import { expect } from 'vitest';
import { fitView, toScreen } from '../../renderer/viewer/view.ts';
import { eventually } from './driver.ts';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const tree = (page) => page.getByRole('navigation', { name: 'Projects' });
export const picture = (page) => page.getByRole('application', { name: 'Picture' });
export const result = (page) => page.getByRole('region', { name: 'Result', exact: true });
export const chart = (scope) => scope.getByRole('img', { name: /^Log-log chart/ });
export const runRows = (page) => page.getByRole('table', { name: 'Runs' }).locator('tbody tr');

export const showScreen = (page, name) =>
  button(page.getByRole('navigation', { name: 'Screens' }), name).click();

export const pictureShown = (page) => page.getByRole('img', { name: /^Scale bar/ }).waitFor();

/** Drops a file, and waits until it is on show. */
export async function openFile(studio, path) {
  await studio.drop(path);
  await pictureShown(studio.page);
}

/** Where a point of the image is on the page, while the image is fitted to the viewer. */
export async function locate(page, size, point) {
  const stage = await picture(page).boundingBox();
  const [x, y] = toScreen(fitView(size, null, stage), point);
  return [stage.x + x, stage.y + y];
}

export async function dragOnImage(page, size, from, to) {
  await page.mouse.move(...(await locate(page, size, from)));
  await page.mouse.down();
  await page.mouse.move(...(await locate(page, size, to)), { steps: 4 });
  await page.mouse.up();
}

export async function enter(page, name, text) {
  await field(page, name).fill(String(text));
  await field(page, name).press('Enter');
}

/** The selected region's left, top, width and height. */
export function readBox(page) {
  return Promise.all(
    ['Left', 'Top', 'Width', 'Height'].map(async (name) =>
      Number(await field(page, name).inputValue()),
    ),
  );
}

/** The sentence that gives H, once it is up to date. */
export async function readAnswer(page) {
  const settled = result(page).and(page.locator('[aria-busy="false"]'));
  return (await settled.getByTestId('answer').textContent()).trim();
}

/** The sentence gives the estimate and its interval, rounded to the digits that it shows. */
export function expectAnswer(sentence, { hurst, interval }) {
  const pattern = /^H = (\S+) \(95% interval (\S+) to (\S+)\), scales \S+ to \S+ (mm|px)$/;
  expect(sentence).toMatch(pattern);
  const shown = sentence.replaceAll('−', '-').match(pattern).slice(1, 4);
  const decimals = shown[0].split('.')[1].length;
  expect(shown).toEqual([hurst, ...interval].map((value) => value.toFixed(decimals)));
  expect(shown[1]).not.toBe(shown[2]);
}

export const expectShown = (locator) => eventually(() => locator.isVisible()).toBe(true);
export const expectCount = (locator, count) => eventually(() => locator.count()).toBe(count);

/** Each look starts a process, so they are spaced out to leave the app its share of the machine. */
export const expectRunsKept = (studio, count) =>
  eventually(() => studio.hurst('runs', 'list'), 400).toHaveLength(count);
