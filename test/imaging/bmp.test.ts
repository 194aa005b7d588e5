import { describe, expect, it } from 'vitest';
import { buildBmp } from './support/files.ts';
import { readAll } from './support/read.ts';

const read = (options) => readAll(buildBmp({ width: 1, height: 1, ...options }));

describe('BMP', () => {
  it('runs upwards, unless its height is negative', async () => {
    const grey = { depth: 8, palette: [7, 7, 7, 0, 90, 90, 90, 0], rows: [[0], [1]] };
    expect((await read({ ...grey, height: 2 })).samples).toEqual([[90, 7]]);
    expect((await read({ ...grey, height: -2 })).samples).toEqual([[7, 90]]);
  });

  it.each([
    { depth: 4, rows: [[0x10]], palette: [0, 0, 0, 0, 0, 8, 255, 0] },
    { depth: 16, rows: [[0x20, 0x7c]] },
    { depth: 24, rows: [[0, 8, 255]] },
    { depth: 32, rows: [[0, 8, 255, 1]], headerBytes: 124 },
  ])('gives red, green and blue at $depth bits', async (options) => {
    expect((await read(options)).samples).toEqual([[255, 8, 0]]);
  });
});
