import { expect, test } from 'vitest';
import { geometryOf } from '#shared/layout/geometry.ts';
import { showField } from '#shared/raster/shown-field.ts';
import { pointSetOf } from '#shared/spaces/curved.ts';
import { picturesOf } from '../../../renderer/simulate/curved/pictures.ts';
import { FIRST_CAMERA, zoomed } from '../../../renderer/simulate/curved/scene.ts';
import { Sheet } from '../../../renderer/simulate/curved/sheet.ts';
import { fieldData } from '../../../renderer/simulate/field-data.ts';
import { cloudOf, graphOf } from '../../support/spaces.ts';

const SCREEN = { width: 400, height: 300 };
const table = new Uint32Array(256).map((_, shade) => shade);

test.each([
  ['circle', [24], {}],
  ['tree', [7], { treeShape: 'binary', treeSeed: 1, edgePoints: 2 }],
  [
    'metric',
    [3],
    { edgePoints: 2 },
    graphOf([
      [0, 1],
      [1, 2],
      [2, 0],
    ]),
  ],
  [
    'sphere',
    [2],
    {},
    cloudOf([
      [1, 0, 0],
      [0.6, 0, 0.8],
    ]),
  ],
])(
  'on the %s each point is painted in its colour where it lies',
  (space, size, settings, source) => {
    const set = pointSetOf({ space, size, settings, source });
    const values = new Float32Array(set.points).map((_, n) => 5 * n);
    for (const picture of picturesOf(geometryOf(set, size[0]))) {
      const scene = picture.scene(FIRST_CAMERA, SCREEN);
      const sheet = new Sheet(SCREEN, 1, { values, table, levels: { low: 0, high: 255 } });
      scene.paint(sheet);
      values.forEach((value, point) => {
        const [x, y] = scene.placeOf(point).map(Math.floor);
        expect(sheet.pointNear([x, y], 0)).toBe(point);
        if (point > 0) expect(Math.abs(sheet.pixels[y * sheet.width + x] - value)).toBeLessThan(9);
      });
    }
  },
);

test('zooming holds the place under the pointer', () => {
  expect(zoomed(FIRST_CAMERA, 3, [250, 100], SCREEN)).toMatchObject({ zoom: 3, pan: [-100, 100] });
});

test('outliers neither stretch the colours of a heavy-tailed field nor overflow', () => {
  const values = new Float64Array(100).map((_, n) => (n < 96 ? n : 1e60));
  const { levels, max } = fieldData({ ...showField([100], values), heavyTailed: true }, [100]);
  expect([levels, Number.isFinite(max)]).toEqual([{ low: 5, high: 94 }, true]);
});
