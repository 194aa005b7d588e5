import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { compress, lzw } from './support/codestreams.ts';
import { buildTiff } from './support/files.ts';
import { inRows, packBits, scattered, toBytes } from './support/numbers.ts';
import { readAll, refusalOf } from './support/read.ts';

const page = (width, height, bits, blocks, tags = {}) => ({
  blocks: blocks.map((block) => Buffer.from(block)),
  tags: { 256: width, 257: height, 258: bits, 262: 1, ...tags },
});

describe.each([
  { bigEndian: false, bigTiff: false },
  { bigEndian: true, bigTiff: false },
  { bigEndian: true, bigTiff: true },
])('TIFF (big endian: $bigEndian, BigTIFF: $bigTiff)', (options) => {
  const read = (...pages) => readAll(buildTiff(pages, options));
  const stored = (numbers) => toBytes(numbers, options.bigEndian);

  it.each([
    [1, Uint16Array],
    [2, Int8Array],
    [2, Int32Array],
    [3, Float64Array],
  ])('keeps samples of format %i in uneven strips', async (format, Type) => {
    const pixels = Type.from(scattered(15, 9999), (value) => value - 5000.5);
    const strips = inRows(pixels, 6).map(stored);
    const bits = 8 * Type.BYTES_PER_ELEMENT;
    const { frames } = await read(page(3, 5, bits, strips, { 278: 2, 339: format }));
    expect(frames[0].samples).toEqual(pixels);
  });

  it('undoes LZW and the horizontal predictor', async () => {
    const pixels = scattered(12_000, 700).fill(300, 100, 900);
    const steps = Uint16Array.from(pixels, (value, i) => value - (i % 100 ? pixels[i - 1] : 0));
    const { values } = await read(page(100, 120, 16, [lzw(stored(steps))], { 259: 5, 317: 2 }));
    expect(values).toEqual([pixels]);
  });

  it('undoes deflate and the floating-point predictor', async () => {
    // 1.5 is 3FC00000 and −2 is C0000000, so the row is 3F C0 C0 00 00 00 00 00.
    const strip = deflateSync(Buffer.of(0x3f, 0x81, 0, 0x40, 0, 0, 0, 0));
    const { values } = await read(page(2, 1, 32, [strip], { 259: 8, 317: 3, 339: 3 }));
    expect(values).toEqual([[1.5, -2]]);
  });

  it.each([1, 4, 12])('unpacks %i-bit rows', async (bits) => {
    const pixels = scattered(15, 2 ** bits);
    const strip = Buffer.concat(inRows(pixels, 5).map((row) => packBits(row, bits)));
    expect((await read(page(5, 3, bits, [strip]))).values).toEqual([pixels]);
  });

  it('ignores what pads a tile of 64-bit integers, but refuses such a pixel', async () => {
    const tile = stored(BigInt64Array.of(-7n, 2n ** 60n + 1n));
    const tiled = (width) => page(width, 1, 64, [tile], { 322: 2, 323: 1, 339: 2 });
    expect((await read(tiled(1))).values).toEqual([[-7]]);
    expect((await refusalOf(buildTiff([tiled(2)], options))).message).toContain('too large');
  });

  it('assembles planar tiles, and drops alpha with a note', async () => {
    const tiles = [0, 10, 20, 30].flatMap((base) => [
      [base + 1, base + 2, 0, 0],
      [base + 3, 0, 0, 0],
    ]);
    const tags = { 262: 2, 277: 4, 284: 2, 322: 2, 323: 2, 338: 2 };
    const { samples, header } = await read(page(3, 1, 8, tiles, tags));
    expect(samples).toEqual([[1, 11, 21, 2, 12, 22, 3, 13, 23]]);
    expect(header.notes).toEqual([expect.stringContaining('alpha')]);
  });
});

describe('TIFF', () => {
  const read = (...pages) => readAll(buildTiff(pages));

  it('reports WhiteIsZero without inverting', async () => {
    expect(await read(page(2, 1, 8, [[255, 9]], { 259: 32773, 262: 0 }))).toMatchObject({
      header: { photometric: 'MONOCHROME1' },
      values: [[9, 9]],
    });
  });

  it('applies a palette', async () => {
    const { samples } = await read(page(2, 1, 1, [[0x80]], { 262: 3, 320: [1, 2, 3, 4, 5, 6] }));
    expect(samples).toEqual([[2, 4, 6, 1, 3, 5]]);
  });

  it('is lossy if it holds JPEG', async () => {
    const pixels = new Uint8Array(32 * 32).fill(70);
    const strip = await compress('jpeg', { width: 32, height: 32, pixels });
    const { header, values } = await read(page(32, 32, 8, [strip], { 259: 7 }));
    expect(header.lossy).toBe(true);
    expect(values).toEqual([[...pixels]]);
  });

  it('makes frames of pages, but not of thumbnails or pages of another size', async () => {
    const [first, second, wide] = [[1], [2], [3, 4]].map((row) => page(row.length, 1, 8, [row]));
    const { values, header } = await read(page(1, 1, 8, [[9]], { 254: 1 }), first, wide, second);
    expect(values).toEqual([[1], [2]]);
    expect(header.notes).toEqual([expect.stringContaining('left out')]);
  });

  it('reads an ImageJ stack that describes only its first page', async () => {
    const stack = (images) =>
      buildTiff([page(1, 1, 8, [[5, 6, 7]], { 270: `ImageJ=1.54\nimages=${images}\n`, 279: 1 })]);
    expect((await readAll(stack(3))).values).toEqual([[5], [6], [7]]);
    expect((await refusalOf(stack(5000))).code).toBe('truncated-file');
  });

  it.each([
    ['CCITT', { 259: 4 }],
    ['CMYK', { 262: 5, 277: 4 }],
    ['YCbCr', { 262: 6, 277: 3 }],
    ['complex', { 339: 6 }],
    ['uint24', { 258: 24 }],
    ['predictor', { 317: 2 }],
    ['cut short', { 257: 9 }],
  ])('is refused by name for %s', async (name, tags) => {
    expect((await refusalOf(buildTiff([page(1, 1, 8, [[1]], tags)]))).message).toContain(name);
  });

  it('is refused if its pages form a loop', async () => {
    const file = buildTiff([page(1, 1, 8, [[1]])]);
    file.copy(file, file.length - 4, 4, 8);
    expect((await refusalOf(file)).code).toBe('damaged-file');
  });
});
