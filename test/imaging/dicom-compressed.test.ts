import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { buildDicom, SYNTAX } from '../support/dicom-builder.ts';
import { compress, losslessJpeg, rleFrame } from './support/codestreams.ts';
import { inRows, scattered } from './support/numbers.ts';
import { readAll, refusalOf } from './support/read.ts';

const size = { width: 40, height: 36 };
const count = size.width * size.height;
const smooth = (Type, base) =>
  Type.from(scattered(count, 8), (noise, i) => base + noise + (i >> 4));

describe.each(['jpegLs', 'jpeg2000', 'htJpeg2000', 'jpegLossless'])('DICOM in %s', (name) => {
  const syntax = SYNTAX[name];
  const encode = (pixels) =>
    name === 'jpegLossless'
      ? losslessJpeg({ ...size, pixels, bits: 8 * pixels.BYTES_PER_ELEMENT })
      : compress(name, { ...size, pixels });
  const pixels = smooth(Uint16Array, 40_000);
  const file = (options) => buildDicom({ ...size, pixels, syntax, ...options });

  it.each([smooth(Uint8Array, 100), smooth(Int16Array, -50), pixels])(
    'keeps samples of type %#',
    async (original) => {
      const fragments = [await encode(original)];
      const { header, frames } = await readAll(file({ pixels: original, fragments }));
      expect(frames[0].samples).toEqual(original);
      expect(frames[0].samples.buffer.byteLength).toBe(original.byteLength);
      expect(header.lossy).toBe(false);
    },
  );

  it('finds frames that span fragments with no offset table', async () => {
    const originals = [pixels, smooth(Uint16Array, 7)];
    const streams = await Promise.all(originals.map(encode));
    const fragments = streams.flatMap((stream) => inRows(stream, 200));
    const { frames } = await readAll(file({ frames: 2, fragments }));
    expect(frames.map(({ samples }) => samples)).toEqual(originals);
  });

  it('is refused at once if a later frame is cut or missing', async () => {
    const stream = await encode(pixels);
    for (const fragments of [[stream, stream.subarray(0, -6)], [stream]]) {
      await expect(openImage(file({ frames: 2, fragments }))).rejects.toMatchObject({
        code: 'truncated-file',
      });
    }
  });

  it('is refused if the codestream is not the size that the header says', async () => {
    const fragments = [await encode(pixels)];
    expect((await refusalOf(file({ width: 39, fragments }))).message).toMatch(/39 × 36.*40 × 36/);
    const [stream] = fragments;
    const sizeStart = name.endsWith('2000') ? 8 : stream.indexOf(Buffer.of(16, 0, 36, 0, 40)) + 1;
    stream.fill(0x7f, sizeStart, sizeStart + 4);
    expect((await refusalOf(file({ fragments }))).code).toBe('too-large');
  });

  it('prints nothing and never fails internally, whichever byte is spoilt', async () => {
    const stream = await encode(pixels);
    const spies = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
    for (let position = 0; position < 200; position += 7) {
      const spoilt = Uint8Array.from(stream).with(position, stream[position] ^ 0x5a);
      expect((await refusalOf(file({ fragments: [spoilt] }))).code).not.toBe('internal');
    }
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    expect((await readAll(file({ fragments: [stream] }))).frames[0].samples).toEqual(pixels);
  });
});

it('keeps negative 8-bit samples in JPEG 2000', async () => {
  const unsigned = smooth(Uint8Array, 80);
  const stream = await compress('jpeg2000', { ...size, pixels: unsigned });
  stream[42] |= 0x80;
  const pixels = Int8Array.from(unsigned, (value) => value - 128);
  const file = buildDicom({ ...size, pixels, syntax: SYNTAX.jpeg2000, fragments: [stream] });
  expect((await readAll(file)).frames[0].samples).toEqual(pixels);
});

describe('lossless JPEG', () => {
  it('is exact with any predictor, restart interval and point transform', () => {
    const cases = fc.record({
      values: fc.array(fc.oneof(fc.nat(65535), fc.nat(1)), { minLength: 20, maxLength: 20 }),
      restartRows: fc.integer({ min: 1, max: 5 }),
      shift: fc.nat(2),
      predictor: fc.constantFrom(4, 7),
    });
    const isExact = async ({ values, ...coding }) => {
      const file = losslessJpeg({ width: 4, height: 5, pixels: values, bits: 16, ...coding });
      const { samples } = await readAll(file);
      expect(samples).toEqual([values.map((value) => (value >> coding.shift) << coding.shift)]);
    };
    return fc.assert(fc.asyncProperty(cases, isExact), { seed: 1, numRuns: 200 });
  });

  it('is refused if its data stop early, even with an end marker', async () => {
    const whole = losslessJpeg({ ...size, pixels: smooth(Uint16Array, 9), bits: 16 });
    const cut = Buffer.concat([whole.subarray(0, -100), whole.subarray(-2)]);
    expect((await refusalOf(cut)).code).toBe('truncated-file');
  });
});

describe('DICOM in RLE', () => {
  const file = (segments) =>
    buildDicom({ width: 3, height: 1, syntax: SYNTAX.rle, fragments: [rleFrame(segments)] });
  const threeOnes = [254, 1];

  it('joins high and low bytes', async () => {
    expect((await readAll(file([threeOnes, [128, 2, 5, 6, 7]]))).values).toEqual([[261, 262, 263]]);
  });

  it('is refused if a segment is short or long', async () => {
    expect((await refusalOf(file([threeOnes, [255, 5]]))).code).toBe('truncated-file');
    expect((await refusalOf(file([threeOnes, [200, 5]]))).code).toBe('damaged-file');
  });
});

describe.each([
  [
    6,
    '/9j/9wALBgAMAAwBAREA/9oACAEBAAAAAJjTMpjWAAE4QSMXQIAfT5q7gASddbmABbe9sAAAWSHIQWJQlAAZwo2NeZNe9cAAL73kJ77+zrnyjQjmI0hHU7D/2Q==',
  ],
  [
    7,
    '/9j/9wALBwAMAAwBAREA/9oACAEBAAAAAJjTMpjWAAE4QSMXQIAfT5q7gASddbmABbe9sAAAJm9e5gAF717AAHfu4AAW79sT938mXI0iChHBEYAQEM58/9k=',
  ],
])('%i-bit JPEG-LS', (bits, writtenByDcmtk) => {
  const pixels = Uint8Array.from({ length: 144 }, (_, i) => (i + ((i * i) % 7)) % 2 ** bits);

  it('is read with the thresholds of dcmcjpls +pc', async () => {
    const { frames } = await readAll(Buffer.from(writtenByDcmtk, 'base64'));
    expect(frames[0].samples).toEqual(pixels);
  });

  it("is read with the standard's thresholds", async () => {
    const original = smooth(Uint8Array, 0).map((value) => value % 2 ** bits);
    const stream = await compress('jpegLs', { ...size, pixels: original, bits });
    expect((await readAll(stream)).frames[0].samples).toEqual(original);
  });
});

it('refuses a JPEG-LS stream that both sets of thresholds decode, to different pixels', async () => {
  const pixels = Uint8Array.from({ length: 144 }, (_, i) => (i + ((i * i) % 7)) % 128);
  const stream = await compress('jpegLs', { width: 12, height: 12, pixels, bits: 7 });
  expect((await refusalOf(stream)).message).toContain('different pixels');
});
