import axe from 'axe-core';
import { expect } from 'vitest';

/** Colours that are still fading from one theme to the other would be misjudged. */
const NO_FADING =
  '*, ::before, ::after { transition: none !important; animation: none !important }';

async function violations(page, options) {
  const { violations: found } = await page.evaluate(
    (chosen) => globalThis.axe.run({ resultTypes: ['violations'], ...chosen }),
    options,
  );
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Runs every rule of axe on the page as it stands. `dark` checks that theme's contrast too. */
export async function expectAccessible(page, { dark = false } = {}) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) {
    await page.evaluate(axe.source);
    await page.addStyleTag({ content: NO_FADING });
  }
  expect(await violations(page, {})).toEqual([]);
  if (dark) {
    await page.emulateMedia({ colorScheme: 'dark' });
    // The page hears of the change with its next frame.
    await page.evaluate(() => new Promise(globalThis.requestAnimationFrame));
    expect(await violations(page, { runOnly: ['color-contrast'] })).toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });
  }
}
