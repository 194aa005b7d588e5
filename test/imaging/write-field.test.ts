import { describe, expect, it } from 'vitest';
import { checkWritable, encodeField } from '#main/imaging/write-field.ts';
import { readAll } from './support/read.ts';

const field = (shape, values) => ({ shape, values: Float64Array.from(values) });
const textOf = async (content) =>
  Buffer.from((await encodeField('a.csv', content)).bytes).toString();

describe.each(['a.npy', 'a.tif', 'A.TIFF', 'a.nii', 'a.Nii.Gz'])('%s', (name) => {
  it.each([Math.sin, (i) => i / 4 - 1])('keeps every value, with frames first', async (valueAt) => {
    const values = Array.from({ length: 30 }, (_, i) => valueAt(i)).with(7, NaN);
    const { bytes, notes } = await encodeField(name, field([3, 2, 5], values));
    const image = await readAll(bytes);
    expect(image.header).toMatchObject({ width: 5, height: 2, frames: 3 });
    expect(image.values.flat()).toEqual(values);
    expect(notes).toEqual([]);
  });
});

describe.each(['a.png', 'a.pgm'])('%s', (name) => {
  it('keeps whole numbers that fit 16 bits', async () => {
    const { bytes, notes } = await encodeField(name, field([1, 2, 2], [3, 258, 65535, 7]));
    expect((await readAll(bytes)).values).toEqual([[3, 258, 65535, 7]]);
    expect(notes).toEqual([]);
  });

  it('scales other values, and gives the way back', async () => {
    const values = [-1.25, 0.3, 2];
    const { bytes, notes } = await encodeField(name, field([4], [...values, NaN]));
    const [offset, step] = /value = (\S+) \+ (\S+) × level/.exec(notes[0]).slice(1).map(Number);
    const [levels] = (await readAll(bytes)).values;
    values.forEach((value, i) => {
      expect(Math.abs(offset + step * levels[i] - value)).toBeLessThanOrEqual(step / 2);
    });
    expect(levels).toEqual([0, expect.any(Number), 65535, 0]);
    expect(notes[1]).toContain('not finite (1)');
  });
});

it('writes .npy as float64 in C order, aligned to 64 bytes', async () => {
  const file = Buffer.from((await encodeField('a.npy', field([2], [1, 2]))).bytes);
  expect(file.toString()).toContain("{'descr': '<f8', 'fortran_order': False, 'shape': (2,), }");
  expect(file.length).toBe(128 + 16);
});

it('writes .csv with a line for each row, or for each value of a signal', async () => {
  expect(await textOf(field([2, 2], [0.1, -2, 1e-9, NaN]))).toBe('0.1,-2\n1e-9,NaN\n');
  expect(await textOf(field([2], [1, 2]))).toBe('1\n2\n');
});

it.each([
  ['a.jpg', undefined, '.npy, .tif, .tiff, .png, .pgm, .nii, .nii.gz, .csv'],
  ['a.png', [2, 4, 4], 'cannot hold 3 axes'],
  ['a.csv', [2, 4, 4], 'cannot hold 3 axes'],
  ['a.nii', [40_000], 'more than 32767'],
])('refuses to write %s of shape %j', (name, shape, words) => {
  expect(() => checkWritable(name, shape)).toThrow(
    expect.objectContaining({ code: 'invalid-parameter', message: expect.stringContaining(words) }),
  );
});
