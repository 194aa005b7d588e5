import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { maskFromFrame } from '#shared/regions/mask.ts';
import { intersectRows, rasterise } from '#shared/regions/spans.ts';
import { frameOf } from '../support/fields.ts';

const columnsOf = (row) =>
  row.flatMap((start, i) =>
    i % 2 ? [] : Array.from({ length: row[i + 1] - start }, (_, n) => start + n),
  );

it('a mask keeps exactly its non-zero pixels', () => {
  const pictures = fc
    .array(fc.constantFrom(0, 0, 1, -3, NaN), { minLength: 35, maxLength: 35 })
    .filter((values) => values.some(Boolean));
  const keepsPixels = (values) => {
    const frame = frameOf(7, 5, (x, y) => values[7 * y + x]);
    const { box, rows } = rasterise(maskFromFrame(frame), frame);
    const kept = rows.flatMap((row, j) => columnsOf(row).map((x) => 7 * (box.y + j) + box.x + x));
    expect(kept).toEqual(values.flatMap((value, n) => (value ? [n] : [])));
  };
  fc.assert(fc.property(pictures, keepsPixels), { seed: 1 });
});

it('rows intersect as sets do', () => {
  const rows = fc
    .uniqueArray(fc.nat(30), { maxLength: 8 })
    .map((ends) => ends.toSorted((a, b) => a - b).slice(ends.length % 2));
  const agrees = (row, other, shift) => {
    const expected = columnsOf(row).filter((x) => columnsOf(other).includes(x + shift));
    expect(columnsOf(intersectRows(row, other, shift))).toEqual(expected);
  };
  fc.assert(fc.property(rows, rows, fc.integer({ min: -9, max: 9 }), agrees), { seed: 1 });
});
