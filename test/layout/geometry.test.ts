import { expect, test } from 'vitest';
import { embed } from '#shared/layout/embedding.ts';
import { geometryOf } from '#shared/layout/geometry.ts';
import { layOutTree } from '#shared/layout/tree-layout.ts';
import { samplesOf } from '#shared/raster/frame.ts';
import { pointSetOf } from '#shared/spaces/curved.ts';
import { cloudOf, graphOf, matrixOf } from '../support/spaces.ts';

function geometryOn(space, source, settings = {}) {
  const size = [source.labels.length];
  return geometryOf(pointSetOf({ space, size, source, settings }), size[0]);
}

test('a tree has its depths, a row for each tip, and forks between their children', () => {
  const { places, tips } = layOutTree(5, [
    [0, 1, 1],
    [2, 1, 2],
    [1, 3, 0.5],
    [0, 4, 4],
  ]);
  expect([...tips]).toEqual([2, 3, 4]);
  expect([...places]).toEqual([0, 1.25, 1, 0.5, 3, 0, 1.5, 1, 4, 2]);
});

test('points inside edges leave the layout of the nodes as it is', () => {
  const source = graphOf([
    [0, 1, 2],
    [2, 1, 4],
  ]);
  const [plain, cut] = [0, 3].map((edgePoints) => geometryOn('tree', source, { edgePoints }));
  expect(cut).toEqual({ ...plain, inner: 3 });
  expect([...samplesOf(cut.edges, 'int32')]).toEqual([0, 1, 2, 1]);
});

test.each([30, 6000])('%i points of a plane are embedded as they lie', (points) => {
  const at = (n) => [3 * ((n * 0.7549) % 1), (n * 0.5698) % 1];
  const distance = (i, j) => Math.hypot(at(i)[0] - at(j)[0], at(i)[1] - at(j)[1]);
  const { places, stress } = embed({ points, distance });
  const scaleOf = (j) =>
    Math.hypot(places[0] - places[2 * j], places[1] - places[2 * j + 1]) / distance(0, j);
  expect(stress).toBeLessThan(0.03);
  expect(scaleOf(points - 1) / scaleOf(1)).toBeCloseTo(1, 1);
});

test('a metric that no plane holds has the stress of its best picture', () => {
  // Four points all 1 apart are best drawn as a square of side (2 + √2)/4.
  const side = (2 + Math.SQRT2) / 4;
  const best = Math.sqrt((4 * (1 - side) ** 2 + 2 * (Math.SQRT2 * side - 1) ** 2) / 6);
  expect(embed({ points: 4, distance: (i, j) => Number(i !== j) }).stress).toBeCloseTo(best, 2);
});

test.each([
  [
    'sphere',
    cloudOf([
      [0, 0, 1],
      [0, 1, 0],
    ]),
    'dots',
    [0, 0, Math.PI / 2, Math.PI / 2],
  ],
  [
    'hyperbolic',
    cloudOf([
      [0, 0, 1],
      [-Math.sinh(2), 0, Math.cosh(2)],
    ]),
    'dots',
    [0, 0, 2, Math.PI],
  ],
  [
    'sphere',
    cloudOf([
      [0, 0, 0, 1],
      [0, 1, 0, 0],
    ]),
    'embedding',
  ],
  [
    'projective',
    cloudOf([
      [0, 0, 1],
      [0, 1, 0],
    ]),
    'embedding',
  ],
  [
    'metric',
    matrixOf([
      [0, 1],
      [1, 0],
    ]),
    'embedding',
  ],
  [
    'metric',
    graphOf([
      [0, 1],
      [1, 2],
      [2, 0],
    ]),
    'graph',
  ],
])('own points on the %s space are drawn as suits them (%#)', (space, source, kind, places) => {
  const geometry = geometryOn(space, source);
  const found = [...samplesOf(geometry.places, 'float32')];
  expect([geometry.kind, found.every(Number.isFinite)]).toEqual([kind, true]);
  if (places) expect(found).toEqual(places.map(Math.fround));
});
