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

it('refuses a PNG with a wrong checksum', async () => {
  const file = buildPng({ width: 2, height: 1, depth: 8, samples: [1, 2] });
  file[file.indexOf('IDAT') + 7] ^= 1;
  expect((await refusalOf(file)).message).toContain('checksum');
});
