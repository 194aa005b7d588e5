import { constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildDicom, SYNTAX } from '../support/dicom-builder.ts';
import { compress, lzw } from './support/codestreams.ts';
import { buildBmp, buildNifti, buildNpy, buildPng, buildTiff } from './support/files.ts';
import { inRows, scattered } from './support/numbers.ts';
import { refusalOf } from './support/read.ts';

const size = { width: 24, height: 16 };
const samples = scattered(24 * 16, 256);
const pixels = Uint8Array.from(samples);
const nifti = buildNifti({ dims: [24, 8, 2], datatype: 2, data: pixels });
const ramp = {
  width: 48,
  height: 32,
  pixels: new Uint8Array(48 * 32).map((_, i) => (i % 48) + (i >> 3)),
};
const jpeg = await compress('jpeg', ramp);
const tiffPage = { blocks: [lzw(pixels)], tags: { 256: 24, 257: 16, 258: 8, 259: 5 } };

const files = {
  DICOM: buildDicom({ ...size, pixels }),
  'deflated DICOM': buildDicom({ ...size, pixels, syntax: SYNTAX.deflated }),
  'JPEG DICOM': buildDicom({ ...ramp, syntax: SYNTAX.jpeg, fragments: [jpeg] }),
  PNG: buildPng({ ...size, depth: 8, samples }),
  TIFF: buildTiff([tiffPage, tiffPage]),
  NIfTI: nifti,
  'gzipped NIfTI': gzipSync(nifti),
  'binary PGM': Buffer.concat([Buffer.from('P5 24 16 255\n'), pixels]),
  'text PGM': Buffer.from(`P2 24 16 255\n${samples.with(-1, 123).join(' ')}`),
  JPEG: jpeg,
  BMP: buildBmp({ width: 8, height: 16, depth: 24, rows: inRows(samples, 24) }),
  NumPy: buildNpy('|u1', [16, 24], pixels),
};

describe.each(Object.entries(files))('a %s file', (name, file) => {
  // Inside its header, a DICOM file cut between two elements is a whole file with no pixels.
  const shortest = name.includes('DICOM') ? 310 : 2;

  it('is refused as cut, wherever it is cut', async () => {
    expect((await refusalOf(file)).code).toBe('not refused');
    const isRefused = async (length) =>
      void expect((await refusalOf(file.subarray(0, length))).code).toBe('truncated-file');
    const lengths = fc.integer({ min: shortest, max: file.length - 1 });
    const examples = [1, 2, 3, 9].map((missing) => [file.length - missing]);
    await fc.assert(fc.asyncProperty(lengths, isRefused), { seed: 2, numRuns: 80, examples });
  });

  it('never fails internally when a byte of its header is changed', () => {
    const isExplained = async (position, byte) => {
      const { code } = await refusalOf(Uint8Array.from(file).with(position, byte));
      expect(code).not.toBe('internal');
    };
    const property = fc.asyncProperty(
      fc.nat(Math.min(350, file.length - 1)),
      fc.nat(255),
      isExplained,
    );
    return fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

it.each([
  ['empty-file', ''],
  ['unknown-format', 'BMI,age\n24.1,63\n25.0,58\n'],
  ['unknown-format', '\0'.repeat(500)],
  ['unknown-format', gzipSync('a letter')],
  ['unsupported-encoding', 'GIF89a......'],
])('refuses other content as %s', async (code, content) => {
  expect((await refusalOf(Buffer.from(content))).code).toBe(code);
});

it('names a sampling of colour that the JPEG codec cannot decode', async () => {
  const frame = [0xff, 0xc0, 0, 17, 8, 0, 8, 0, 8, 3, 1, 0x31, 0, 2, 0x11, 0, 3, 0x11, 0];
  const file = Buffer.of(0xff, 0xd8, ...frame, 0xff, 0xda, 0, 2, 0xff, 0xd9);
  expect((await refusalOf(file)).message).toContain('4:2:0');
});

describe('is too large:', () => {
  const huge = { width: 13_000, height: 12_000 };
  const hugeJpeg = Buffer.from(jpeg);
  const sizeStart = hugeJpeg.indexOf(Buffer.of(8, 0, ramp.height, 0, ramp.width)) + 1;
  hugeJpeg.fill(0x7f, sizeStart, sizeStart + 4);

  it.each(
    Object.entries({
      DICOM: buildDicom({ ...huge, pixels }),
      'deflated DICOM': buildDicom({ ...huge, pixels, syntax: SYNTAX.deflated }),
      'DICOM frames': buildDicom({ width: 4000, height: 4000, frames: 100, pixels }),
      PNG: buildPng({ ...huge, depth: 8, compressed: deflateSync(pixels) }),
      TIFF: buildTiff([{ ...tiffPage, tags: { 256: huge.width, 257: huge.height } }]),
      'TIFF tiles': buildTiff([{ ...tiffPage, tags: { 256: 1, 257: 1, 322: 1e5, 323: 1e5 } }]),
      NIfTI: gzipSync(buildNifti({ dims: [999, 999, 9999], datatype: 2, data: pixels })),
      PGM: Buffer.from('P2 13000 12000 255\n1'),
      JPEG: hugeJpeg,
      BMP: buildBmp({ ...huge, depth: 24, rows: [] }),
      NumPy: buildNpy('<f8', [1e6, 100, 100], pixels),
    }),
  )('the claim of a %s header', async (_, file) => {
    expect((await refusalOf(file)).code).toBe('too-large');
  });

  // Blocks that end in a full flush can be joined, so 1.6 GB of zeros cost 16 MB to make.
  const zeros = deflateRawSync(Buffer.alloc(16e6), { finishFlush: constants.Z_FULL_FLUSH });
  const bomb = Buffer.concat(Array(100).fill(zeros));
  const zlibBomb = Buffer.concat([Buffer.of(0x78, 0x9c), bomb]);
  const deflated = files['deflated DICOM'];
  const metaEnd = deflated.indexOf(SYNTAX.deflated) + SYNTAX.deflated.length;

  it.each(
    Object.entries({
      gzip: Buffer.concat([gzipSync(nifti, { finishFlush: constants.Z_FULL_FLUSH }), bomb]),
      DICOM: Buffer.concat([deflated.subarray(0, metaEnd), bomb]),
      PNG: buildPng({ width: 12_000, height: 12_000, depth: 16, compressed: zlibBomb }),
      TIFF: buildTiff([
        { blocks: [zlibBomb], tags: { 256: 12_000, 257: 12_000, 258: 16, 259: 8 } },
      ]),
    }),
  )('an inflate bomb in %s, found out in little memory', async (_, file) => {
    const peakKilobytes = process.resourceUsage().maxRSS;
    expect((await refusalOf(file)).code).toBe('too-large');
    expect(process.resourceUsage().maxRSS - peakKilobytes).toBeLessThan(150_000);
  });
});
