import { button, expectCount, readAnswer, runRows, showScreen, tree } from './actions.ts';
import { eventually, test } from './driver.ts';
import { writeTexture } from './made-images.ts';

const focusedName = (page) =>
  page.evaluate(() => {
    const focused = globalThis.document.activeElement;
    return focused.getAttribute('aria-label') ?? focused.title;
  });

test('deleting a row from the keyboard moves the focus to a neighbour', async ({ studio }) => {
  const { page } = studio;
  for (const [index, name] of ['a.png', 'b.png', 'c.png'].entries()) {
    await studio.drop(writeTexture(studio.path(name), 0.3 + index / 10).path);
    await button(page, 'Use the whole image').click();
    await readAnswer(page);
  }
  async function deleteAndReach(name) {
    await page.keyboard.press('Delete');
    await eventually(() => focusedName(page)).toBe(name);
  }

  await showScreen(page, 'Experiments');
  await expectCount(runRows(page), 3);
  await button(runRows(page), 'b.png').click();
  await deleteAndReach('a.png');
  await eventually(() => button(runRows(page), 'a.png').getAttribute('aria-current')).toBe('true');
  await deleteAndReach('c.png');

  await button(tree(page), 'Whole image').focus();
  await deleteAndReach('c.png');
  await button(tree(page), 'a.png').focus();
  await deleteAndReach('b.png');
  await button(tree(page), 'c.png').focus();
  await deleteAndReach('b.png');
  await deleteAndReach('Untitled project');
  await deleteAndReach('New project');
});
