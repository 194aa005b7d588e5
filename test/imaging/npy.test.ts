import { describe, expect, it } from 'vitest';
import { buildNpy } from './support/files.ts';
import { readAll, refusalOf } from './support/read.ts';

describe('a NumPy array', () => {
  it.each([
    ['b1', Uint8Array.of(1, 0), [1, 0]],
    ['i1', Int8Array.of(-128, 5), [-128, 5]],
    ['u2', Uint16Array.of(65534, 1), [65534, 1]],
    ['i4', Int32Array.of(-70_000, 1), [-70_000, 1]],
    ['i8', BigInt64Array.of(-3n, 2n ** 60n), [-3, 2 ** 60]],
    ['f2', Uint16Array.of(0xc100, 1, 0x7c00, 0x7e00), [-2.5, 2 ** -24, Infinity, NaN]],
    ['f8', Float64Array.of(0.1, NaN), [0.1, NaN]],
  ])('of type %s is one row, in either byte order', async (type, data, expected) => {
    for (const order of '<>') {
      const { header, values } = await readAll(buildNpy(order + type, [data.length], data));
      expect(values).toEqual([expected]);
      expect(header.height).toBe(1);
    }
  });

  it.each([1, 2, 3])(
    'in Fortran order, version %i, has frames on leading axes',
    async (version) => {
      const data = Int16Array.from(Array(16).keys());
      const { values } = await readAll(
        buildNpy('<i2', [2, 2, 2, 2], data, { fortran: true, version }),
      );
      expect(values).toEqual(
        [0, 2, 1, 3].map((first) => [0, 8, 4, 12].map((step) => first + step)),
      );
    },
  );

  it('of shape (H, W, 3) is colour if unsigned, and frames if float, with a note', async () => {
    const colour = await readAll(buildNpy('|u1', [2, 4, 3], new Uint8Array(24)));
    const stack = await readAll(buildNpy('<f4', [2, 4, 3], new Float32Array(24)));
    expect(colour.header).toMatchObject({ width: 4, height: 2, frames: 1, photometric: 'RGB' });
    expect(stack.header).toMatchObject({ width: 3, height: 4, frames: 2 });
    expect([...colour.header.notes, ...stack.header.notes]).toHaveLength(2);
  });

  it.each([
    ['complex', buildNpy('<c8', [1], new Float32Array(2))],
    ['64-bit integers', buildNpy('<u8', [1], BigUint64Array.of(2n ** 53n + 1n))],
    ['no pixels', buildNpy('<f8', [0, 4], new Float64Array())],
  ])('is refused by name for %s', async (name, file) => {
    expect((await refusalOf(file)).message).toContain(name);
  });
});
