import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapeSchema } from '#shared/regions/shape.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import { regionAt } from '../../../renderer/viewer/hit-testing.ts';
import {
  addCorner,
  boxBetween,
  dragHandle,
  handlesOf,
  moveShape,
  removeCorner,
  resizeShape,
  shapeIn,
} from '../../../renderer/viewer/shape-editing.ts';

const image = { width: 100, height: 60 };
const rectangle = { kind: 'rectangle', x: 10, y: 10, width: 30, height: 20 };
const triangle = {
  kind: 'polygon',
  points: [
    [0, 0],
    [10, 0],
    [0, 10],
  ],
};

test('any series of edits leaves a valid shape on the image', () => {
  const coordinate = fc.double({ min: -300, max: 300, noNaN: true });
  const point = fc.tuple(coordinate, coordinate);
  const edits = {
    move: (shape, to) => moveShape(shape, to, image),
    resize: (shape, [width, height]) => resizeShape(shape, { width, height }, image),
    handle: (shape, to, index) => dragHandle(shape, index % handlesOf(shape).length, to, image),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), point, fc.nat(7)));
  fc.assert(
    fc.property(
      fc.constantFrom('rectangle', 'ellipse', 'polygon'),
      point,
      point,
      steps,
      (kind, a, b, series) => {
        let shape = shapeIn(kind, boxBetween(a, b, image));
        for (const [edit, to, index] of series) shape = edits[edit](shape, to, index);
        expect(() => checkShapeFits(shapeSchema.parse(shape), image)).not.toThrow();
      },
    ),
    { numRuns: 1000, seed: 1 },
  );
});

test('a shape stops at the edge with its size unchanged', () => {
  expect(moveShape(rectangle, [500, -500], image)).toEqual({ ...rectangle, x: 70, y: 0 });
});

test('a side dragged across the other turns the box over', () => {
  expect(dragHandle(rectangle, 3, [4, 55], image)).toEqual({ ...rectangle, x: 4, width: 6 });
});

test('a corner is added mid-side, and a triangle keeps its three', () => {
  expect(addCorner(triangle, 2).points.at(-1)).toEqual([0, 5]);
  expect(removeCorner(addCorner(triangle, 0), 1)).toEqual(triangle);
  expect(removeCorner(triangle, 0)).toEqual(triangle);
});

test('a click finds the smallest region that truly covers it', () => {
  const regions = [{ shape: rectangle }, { shape: { ...rectangle, kind: 'ellipse' } }];
  expect(regionAt(regions, [25, 20], image)).toBe(regions[1]);
  expect(regionAt(regions, [10.5, 10.5], image)).toBe(regions[0]);
  expect(regionAt(regions, [40.5, 20], image)).toBeUndefined();
});
