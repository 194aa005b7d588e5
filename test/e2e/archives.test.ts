import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { contentsOf } from '../archive/zips.ts';
import { fixturePath } from '../fixtures/stored.ts';
import { button, expectCount, expectShown, pictureShown, tree } from './actions.ts';
import { test } from './driver.ts';

test('a project is imported, exported and dropped, and a cut one is refused', async ({
  studio,
}) => {
  const { page, host } = studio;
  const original = fixturePath('archive-1.hurst');
  await host.choose([original], () =>
    page.getByRole('button', { name: /^Import a project/ }).click(),
  );
  await expectShown(page.getByText(/^Imported “Bone”, with \d+ images and \d+ runs/));
  await pictureShown(page);

  const saved = studio.path('Saved 1%.hurst');
  await host.save(saved, () => button(tree(page), 'Export the open project').press('Enter'));
  await expectShown(page.getByText(/^Exported “Bone” \(\d+ kB\)/));
  const pixelsOf = (path) =>
    contentsOf(readFileSync(path)).filter(([name]) => name.startsWith('pixels'));
  expect(pixelsOf(saved)).toEqual(pixelsOf(original));

  await studio.drop(saved);
  await expectShown(button(tree(page), 'Bone 2'));

  const cut = studio.path('cut.hurst');
  writeFileSync(cut, readFileSync(saved).subarray(0, 5000));
  await host.choose([cut], () => button(tree(page), 'Import an archive').click());
  await expectShown(page.getByText('cut.hurst: The archive is cut short.'));
  await expectCount(tree(page).getByRole('button', { name: /^Bone/ }), 2);
});
