import { copyFileSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { hasPublicImages, publicImage } from '../support/public-images.ts';
import {
  button,
  chart,
  dragOnImage,
  expectAnswer,
  expectCount,
  expectRunsKept,
  openFile,
  picture,
  pictureShown,
  readAnswer,
  readBox,
  result,
  runRows,
  showScreen,
  tree,
} from './actions.ts';
import { test } from './driver.ts';
import { writeTexture } from './made-images.ts';

const copyPublic = (path, name) => copyFileSync(publicImage(name), path);

const STORIES = [
  { name: 'texture.png', make: (path) => writeTexture(path), box: [20, 16, 100, 90] },
  ...(hasPublicImages
    ? [
        { name: 'RG3_J2KR.dcm', make: copyPublic, box: [770, 1250, 128, 128] },
        { name: 'mammo_nyu16_1_R_CC.png', make: copyPublic, box: [1850, 1500, 512, 512] },
      ]
    : []),
];

for (const { name, make, box } of STORIES) {
  test(`a region drawn on ${name} gives H, and outlives the app and the file`, async ({
    studio,
  }) => {
    const path = studio.path(name);
    make(path, name);
    const [header] = await studio.hurst('inspect', path);
    const [x, y, width, height] = box;
    let { page } = studio;

    await openFile(studio, path);
    await dragOnImage(page, header, [x, y], [x + width, y + height]);
    const answer = await readAnswer(page);
    const drawn = await readBox(page);
    // The mouse lands on whole screen pixels, each of which may cover several of the image's.
    const stage = await picture(page).boundingBox();
    const slack = 2 * Math.ceil(header.height / stage.height);
    drawn.forEach((value, i) => expect(Math.abs(value - box[i])).toBeLessThanOrEqual(slack));

    const [expected] = await studio.hurst('estimate', path, '--roi', drawn.join());
    expectAnswer(answer, expected);
    expect(answer.endsWith(header.pixelSpacingMm ? 'mm' : 'px')).toBe(true);
    const plot = await chart(result(page)).boundingBox();
    expect(plot.y + plot.height).toBeLessThan(stage.y + stage.height);
    expect(await chart(result(page)).textContent()).toMatch(/Scale \((mm|px)\)/);

    await expectRunsKept(studio, 1);
    await studio.quit();
    rmSync(path);
    await studio.start();
    ({ page } = studio);

    await pictureShown(page);
    expect(await readAnswer(page)).toBe(answer);
    expect(await readBox(page)).toEqual(drawn);
    expect(await button(tree(page), name).getAttribute('aria-current')).toBe('true');
    await showScreen(page, 'Experiments');
    await expectCount(runRows(page), 1);
    const details = page.getByRole('complementary', { name: 'Details of the run' });
    expectAnswer((await details.getByTestId('answer').textContent()).trim(), expected);
  });
}
