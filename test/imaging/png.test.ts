import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { buildPng } from './support/files.ts';
import { inRows, scattered } from './support/numbers.ts';
import { readAll, refusalOf } from './support/read.ts';

describe.each([false, true])('PNG (interlaced: %s)', (interlaced) => {
  const size = { width: 11, height: 9, interlaced };

  it.each([1, 2, 4, 8, 16])('keeps %i-bit grey as stored', async (depth) => {
    const samples = scattered(99, 2 ** depth);
    expect((await readAll(buildPng({ ...size, depth, samples }))).values).toEqual([samples]);
  });

  it.each([1, 2, 4, 8])('applies a %i-bit palette', async (depth) => {
    const indices = scattered(99, 2 ** depth);
    const palette = scattered(3 * 2 ** depth, 256);
    const file = buildPng({ ...size, depth, colourType: 3, samples: indices, palette });
    const colours = inRows(palette, 3);
    expect((await readAll(file)).samples).toEqual([indices.flatMap((index) => colours[index])]);
  });

  it.each([
    { colourType: 2, stored: 3, kept: 3 },
    { colourType: 4, stored: 2, kept: 1 },
    { colourType: 6, stored: 4, kept: 3 },
  ])('keeps $kept of $stored channels', async ({ colourType, stored, kept }) => {
    const samples = scattered(99 * stored, 65536);
    const image = await readAll(buildPng({ ...size, depth: 16, colourType, samples }));
    expect(image.samples).toEqual([inRows(samples, stored).flatMap((all) => all.slice(0, kept))]);
    expect(image.header.notes).toHaveLength(stored - kept);
  });
});

describe('a filtered row below [10, 200, 30]', () => {
  const file = (filter) => {
    const compressed = deflateSync(Buffer.of(0, 10, 200, 30, filter, 250, 7, 9));
    return buildPng({ width: 3, height: 2, depth: 8, compressed });
  };

  it.each([
    ['Sub', 1, [250, 1, 10]],
    ['Up', 2, [4, 207, 39]],
    ['Average', 3, [255, 234, 141]],
    ['Paeth', 4, [4, 207, 39]],
  ])('is restored from %s', async (_, filter, row) => {
    expect((await readAll(file(filter))).values).toEqual([[10, 200, 30, ...row]]);
  });

  it('is refused if its filter is unknown', async () => {
    expect((await refusalOf(file(5))).message).toContain('filter');
  });
});

it('takes the left, the upper or the corner neighbour under Paeth, whichever is nearest', async () => {
  const rows = Buffer.of(0, 50, 51, 200, 150, 4, 40, 1, 50, 2);
  const file = buildPng({ width: 4, height: 2, depth: 8, compressed: deflateSync(rows) });
  expect((await readAll(file)).values[0].slice(4)).toEqual([90, 91, 250, 202]);
});

it('refuses a PNG with a wrong checksum', async () => {
  const file = buildPng({ width: 2, height: 1, depth: 8, samples: [1, 2] });
  file[file.indexOf('IDAT') + 7] ^= 1;
  expect((await refusalOf(file)).message).toContain('checksum');
});
