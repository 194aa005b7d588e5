import { describe, expect, it } from 'vitest';
import { buildDicom, PATIENT_TAGS, SYNTAX } from '../support/dicom-builder.ts';
import { scattered } from './support/numbers.ts';
import { readAll, refusalOf } from './support/read.ts';

const pair = { width: 2, height: 1, pixels: Uint16Array.of(10, 20) };
const read = (options) => readAll(buildDicom({ ...pair, ...options }));
const refusal = (options) => refusalOf(buildDicom({ ...pair, ...options }));

it.each(['implicit', 'explicit', 'bigEndian'])(
  'recognises %s DICOM with no preamble',
  async (name) => {
    expect((await read({ syntax: SYNTAX[name], preamble: false })).values).toEqual([[10, 20]]);
  },
);

describe.each(['implicit', 'explicit', 'deflated', 'bigEndian'])('%s DICOM', (name) => {
  const syntax = SYNTAX[name];
  const types = [Uint8Array, Int8Array, Uint16Array, Int16Array];
  if (name !== 'bigEndian') types.push(Uint32Array, Int32Array);

  it.each([...types, Float32Array, Float64Array])('keeps frames of $name', async (Type) => {
    const pixels = Type.from(scattered(18, 1e5), (value) => value - 50_000.25);
    const { frames } = await read({ width: 3, height: 3, frames: 2, pixels, syntax });
    expect(frames.map(({ samples }) => samples)).toEqual([pixels.slice(0, 9), pixels.slice(9)]);
  });

  it('applies a Modality LUT, and holds values beyond it at its ends', async () => {
    const table = {
      '00283002': ['SS', [3, -1, 16]],
      '00283006': ['OW', Uint16Array.of(7, 800, 9)],
    };
    const pixels = Int16Array.of(-5, -1, 0, 1, 6);
    const { values } = await read({
      width: 5,
      pixels,
      syntax,
      tags: { '00283000': ['SQ', [table]] },
    });
    expect(values).toEqual([[7, 7, 800, 9, 9]]);
  });

  it('takes rescaling and spacing from functional groups', async () => {
    const rescale = (slope) => ({
      '00289145': ['SQ', [{ '00281052': ['DS', '-1'], '00281053': ['DS', slope] }]],
    });
    const tags = {
      '52009229': ['SQ', [{ '00289110': ['SQ', [{ '00280030': ['DS', '0.5\\0.25'] }]] }]],
      '52009230': ['SQ', [rescale('2'), rescale('0.5')]],
    };
    const { header, values } = await read({ width: 1, frames: 2, syntax, tags });
    expect(values).toEqual([[19], [9]]);
    expect(header.pixelSpacingMm).toEqual([0.5, 0.25]);
  });
});

describe('DICOM samples', () => {
  it.each([
    { highBit: 11, signed: 0, expected: [0xffe, 0x005] },
    { highBit: 11, signed: 1, expected: [-2, 5] },
    { highBit: 15, signed: 0, expected: [0xaff, 0x500] },
    { highBit: 15, signed: 1, expected: [0xaff - 0x1000, 0x500] },
  ])(
    'lose the junk around bit $highBit (signed: $signed)',
    async ({ highBit, signed, expected }) => {
      const tags = {
        '00280101': ['US', 12],
        '00280102': ['US', highBit],
        '00280103': ['US', signed],
      };
      expect((await read({ pixels: Uint16Array.of(0xaffe, 0x5005), tags })).values).toEqual([
        expected,
      ]);
    },
  );

  it('of one bit run on from frame to frame', async () => {
    const tags = { '00280100': ['US', 1], '00280101': ['US', 1], '00280102': ['US', 0] };
    const { values } = await read({ width: 5, frames: 2, pixels: Uint8Array.of(0x31, 0x02), tags });
    expect(values.map((frame) => frame.join(''))).toEqual(['10001', '10001']);
  });

  it('are interleaved if planar', async () => {
    const pixels = Uint8Array.of(1, 2, 3, 4, 5, 6);
    const { samples } = await read({ photometric: 'RGB', pixels, tags: { '00280006': ['US', 1] } });
    expect(samples).toEqual([[1, 3, 5, 2, 4, 6]]);
  });

  it('become RGB if stored as YBR_FULL_422', async () => {
    const pixels = Uint8Array.of(76, 255, 85, 255);
    const { samples } = await read({ photometric: 'YBR_FULL_422', pixels });
    expect(samples).toEqual([[254, 0, 0, 255, 179, 179]]);
  });

  it('go through a palette', async () => {
    const tags = {};
    for (const c of [1, 2, 3]) {
      tags[`0028110${c}`] = ['US', [2, 19, 16]];
      tags[`0028120${c}`] = ['OW', Uint16Array.of(c, 1000 * c)];
    }
    const { samples } = await read({ photometric: 'PALETTE COLOR', tags });
    expect(samples).toEqual([[1, 2, 3, 1000, 2000, 3000]]);
  });
});

describe('a DICOM header', () => {
  it('falls back on the detector’s spacing where PixelSpacing is zero', async () => {
    const tags = { '00280030': ['DS', '0\\0'], '00181164': ['DS', '0.1\\0.2'] };
    expect((await read({ tags })).header).toMatchObject({
      pixelSpacingMm: [0.1, 0.2],
      spacingSource: 'ImagerPixelSpacing',
    });
  });

  it('remembers lossy compression that has been undone', async () => {
    expect((await read({ tags: { '00282110': ['CS', '01'] } })).header.lossy).toBe(true);
  });

  it('may hold an extended offset table', async () => {
    const tags = { '7fe00001': ['OV', BigUint64Array.of(0n)] };
    expect((await read({ tags })).values).toEqual([[10, 20]]);
  });

  it('yields technical tags and nothing about the patient', async () => {
    const technical = {
      '00180015': ['CS', 'hip of Zephyrine'],
      '00180060': ['DS', '28'],
      '00281050': ['DS', '40\\300'],
      '00281051': ['DS', '400\\1500'],
    };
    const { header } = await read({ tags: { ...PATIENT_TAGS, ...technical } });
    expect(header.tags).toEqual({
      Modality: 'OT',
      KVP: 28,
      WindowCenter: 40,
      WindowWidth: 400,
      TransferSyntax: 'Explicit VR little endian',
      TransferSyntaxUID: SYNTAX.explicit,
    });
    for (const [, value] of Object.values(PATIENT_TAGS)) {
      expect(JSON.stringify(header)).not.toContain(value);
    }
  });

  it.each([
    ['unsupported-encoding', { photometric: 'ZEPHYRINE' }],
    ['unsupported-encoding', { syntax: 'Zephyrine' }],
    ['damaged-file', { tags: { '00281053': ['DS', 'Zephyrine'] } }],
    ['damaged-file', { frames: 'Zephyrine' }],
  ])('is never quoted when refused as %s', async (code, options) => {
    expect(await refusal(options)).toEqual({ code, message: expect.not.stringMatching(/zephyr/i) });
  });

  it.each([
    ['JPEG XL', { syntax: '1.2.840.10008.1.2.4.110' }],
    ['YBR_PARTIAL_422', { photometric: 'YBR_PARTIAL_422' }],
    ['12 bits allocated', { tags: { '00280100': ['US', 12] } }],
    ['segmented palette', { photometric: 'PALETTE COLOR', tags: { '00281221': ['US', 1] } }],
    ['word order', { syntax: SYNTAX.bigEndian, pixels: Uint32Array.of(1, 2) }],
    ['no pixel data', { pixels: undefined }],
  ])('is refused by name for %s', async (name, options) => {
    expect((await refusal(options)).message).toContain(name);
  });
});
