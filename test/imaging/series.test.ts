import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { groupSeries } from '#main/imaging/series/group-series.ts';
import { identifySlice } from '#main/imaging/series/identify-slice.ts';
import { decodeSeries as decode } from '#main/cohort/decode-series.ts';
import { seal } from '#shared/errors.ts';
import { frameValues } from '#shared/raster/frame.ts';
import { imageHeaderSchema } from '#shared/raster/header.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { buildDicom, PATIENT_TAGS, SYNTAX } from '../support/dicom-builder.ts';
import { mangled } from '../support/mangled.ts';

const UID = '2.25.424242424242';
const SAGITTAL = { '00200037': ['DS', '0\\1\\0\\0\\0\\-1'] };
let made = 0;

/** Every pixel holds `value`. Names and instance numbers run against the order of making. */
function slice(z, { value = 100 + z, at = [0, 0, z], folder = 'ct', side = 4, ...more } = {}) {
  const tags = {
    ...PATIENT_TAGS,
    '00080060': ['CS', 'CT'],
    '0020000e': ['UI', UID],
    '00200011': ['IS', '2'],
    '00200013': ['IS', String(9000 - ++made)],
    '00200032': ['DS', at.join('\\')],
    '00200037': ['DS', '1\\0\\0\\0\\1\\0'],
    '00280030': ['DS', '0.5\\0.5'],
    ...more.tags,
  };
  const pixels = new Int16Array(side ** 2).fill(value);
  const bytes = buildDicom({ width: side, height: side, pixels, tags, syntax: more.syntax });
  return { name: `${folder}/${9000 - made}.dcm`, bytes };
}

const stack = (heights, options = {}) => heights.map((z) => slice(z, options));
const valuesOf = ({ frames }) => frames.map((frame) => frameValues(frame)[0]);
const sizes = async (files) =>
  Object.fromEntries((await groupSeries(files)).map(({ name, files }) => [name, files.length]));

describe('a volume', () => {
  it('is in position order, with the rescale of each slice, however its files come', async () => {
    // The normal of these sagittal slices points to −x.
    const files = [5, 0, 7.5, 2.5].map((x, i) => {
      const rescale = { '00281052': ['DS', String(x)], '00281053': ['DS', String(i + 1)] };
      const syntax = [SYNTAX.explicit, SYNTAX.implicit, SYNTAX.deflated, SYNTAX.bigEndian][i];
      return slice(0, { value: 100, at: [x, 3, 4], syntax, tags: { ...SAGITTAL, ...rescale } });
    });
    expect(await sizes(files)).toEqual({ ct: 4 });
    const volume = await decode(files);
    expect(valuesOf(volume)).toEqual([307.5, 105, 402.5, 200]);
    expect(imageHeaderSchema.parse(volume.header)).toMatchObject({
      frames: 4,
      sliceSpacingMm: 2.5,
      stackOrder: [2, 0, 3, 1],
      notes: [],
    });
    expect(volume.header.tags).toEqual({ Modality: 'CT' });
    expect(JSON.stringify(volume.header)).not.toMatch(/2\.25\.|MRN|Zephyrine/);
    const renamed = files.toReversed().map(({ bytes }, i) => ({ name: `${i}`, bytes }));
    expect(await decode(renamed)).toEqual(volume);
    expect((await decode(files.slice(1))).sha256).not.toBe(volume.sha256);
  });

  it('keeps the place of a missing slice', async () => {
    const volume = await decode(stack([0, 2, 6, 8]));
    expect(valuesOf(volume)).toEqual([100, 102, NaN, 106, 108]);
    expect(volume.header).toMatchObject({ sliceSpacingMm: 2, stackOrder: [4, 3, 1, 0] });
    expect(volume.header.notes).toEqual([
      expect.stringContaining('Frame 2, counted from 0, is left blank'),
    ]);
  });

  it.each([[[0, 2, 5, 7]], [[0, 1, 2, 90]], [[0, 0.5, 5, 10, 15]]])(
    'has no slice spacing if its slices lie at %j',
    async (heights) => {
      const { header } = await decode(stack(heights));
      expect([header.frames, header.sliceSpacingMm]).toEqual([heights.length, undefined]);
      expect(header.notes).toEqual([expect.stringContaining('not evenly spaced')]);
    },
  );

  it('allows for rounded positions, and names a tilt', async () => {
    expect((await decode(stack([0, 0.63, 1.25, 1.88, 2.5]))).header.sliceSpacingMm).toBe(0.625);
    const tags = { '00200037': ['DS', '1\\0\\0\\0\\0.96593\\-0.25882'] };
    const { header } = await decode(stack([0, 3, 6], { tags }));
    expect(header).toMatchObject({ sliceSpacingMm: 3, notes: [expect.stringContaining('15.0°')] });
  });

  it('leaves out copies, and refuses other images at one position', async () => {
    const files = stack([0, 1, 2]);
    const copied = [...files, { ...files[1], name: 'ct/copy.dcm' }];
    expect(await sizes(copied)).toEqual({ ct: 4 });
    const volume = await decode(copied);
    expect(volume.sha256).toBe((await decode(files)).sha256);
    expect(volume.header.notes).toEqual(['Copies of slices (1) were left out.']);
    const recoded = slice(1, { syntax: SYNTAX.implicit });
    expect(valuesOf(await decode([...files, recoded]))).toEqual([100, 101, 102]);
    await expect(decode([...files, slice(1, { value: 7 })])).rejects.toMatchObject({
      code: 'invalid-series',
      message: expect.stringContaining('are different images at one position'),
    });
  });

  it('is refused if its files do not belong together, or one is cut short', async () => {
    const files = stack([0, 1]);
    await expect(decode([...files, slice(2, { side: 6 })])).rejects.toThrow('differ in size');
    await expect(decode([...files, slice(2, { tags: SAGITTAL })])).rejects.toThrow('orientation');
    const cut = { name: 'cut.dcm', bytes: slice(2).bytes.subarray(0, -6) };
    await expect(decode([...files, cut])).rejects.toThrow('cut.dcm: The file is cut short');
  });
});

describe('grouping', () => {
  it.each([
    ['mammogram views', { '00080060': ['CS', 'MG'] }],
    ['radiographs', { '00080016': ['UI', '1.2.840.10008.5.1.4.1.1.1.1'] }],
    ['localisers', { '00080008': ['CS', 'ORIGINAL\\PRIMARY\\LOCALIZER'] }],
    ['images with no position', { '00200032': null }],
  ])('leaves %s apart', async (_, tags) => {
    const files = [...stack([0, 1, 2], { tags }), { name: 'note.txt', bytes: Buffer.from('Hi') }];
    expect(await groupSeries(files)).toEqual(
      files.map((file) => ({ name: file.name, files: [file], failure: null })),
    );
  });

  const twice = (tag, vr, ...values) =>
    values.flatMap((value) => stack([0, 1, 2], { tags: { [tag]: [vr, value] } }));

  it.each([
    [twice('00180086', 'IS', '1', '2'), ['ct (echo 1)', 'ct (echo 2)']],
    [twice('00200100', 'IS', '1', '2'), ['ct (time point 1)', 'ct (time point 2)']],
    [twice('00080008', 'CS', 'M', 'P'), ['ct (m)', 'ct (p)']],
    [twice('00280030', 'DS', '1\\1', '2\\2'), ['ct (1×1 mm)', 'ct (2×2 mm)']],
    [twice('00100020', 'LO', 'A', 'B'), ['ct (series 2)', 'ct (series 2) 2']],
    [stack([0, 1, 2, 0, 1, 2]), ['ct (repeat 1)', 'ct (repeat 2)']],
    [
      [...stack([0, 1, 2]), ...stack([0, 1, 2], { folder: 'again' })],
      ['again', 'ct'],
    ],
    [
      [...stack([0, 1, 2]), ...stack([3, 4, 5], { side: 6 })],
      ['ct (4×4)', 'ct (6×6)'],
    ],
  ])('parts two volumes: %#', async (files, names) => {
    expect(await sizes(files)).toEqual({ [names[0]]: 3, [names[1]]: 3 });
  });

  it('parts off another orientation, and joins a series across folders', async () => {
    const scout = slice(0, { tags: SAGITTAL });
    expect(await sizes([scout, ...stack([0, 1, 2])])).toEqual({ [scout.name]: 1, 'ct (axial)': 3 });
    const spread = [0, 1, 2].map((z) => slice(z, { folder: `ct/${z}` }));
    expect(await sizes(spread)).toEqual({ ct: 3 });
  });

  it('is not shattered by a tag that changes with every slice', async () => {
    const files = [0, 1, 2, 0, 1, 2].map((z, i) =>
      slice(z, { tags: { '00200012': ['IS', `${i}`] } }),
    );
    expect(await sizes(files)).toEqual({ 'ct (repeat 1)': 3, 'ct (repeat 2)': 3 });
  });
});

it('identifies a slice from the start of its file, however long its header is', async () => {
  const { bytes } = slice(3, { side: 200, tags: { '00091001': ['OB', new Uint8Array(20_000)] } });
  const path = join(scratchFolder(), 'slice.dcm');
  writeFileSync(path, bytes.subarray(0, 21_000));
  expect((await identifySlice({ name: 'slice.dcm', path })).position).toEqual([0, 0, 3]);
  expect(await identifySlice({ name: 'gone', path: `${path}.gone` })).toBe(null);
});

it('gives a clear error or a sound result if a slice is cut or altered', async () => {
  const others = stack([0, 1, 3]);
  const middles = Object.values(SYNTAX)
    .slice(0, 4)
    .map((syntax) => slice(2, { syntax }).bytes);
  const property = fc.asyncProperty(fc.oneof(...middles.map(mangled)), async (bytes) => {
    const files = [...others, { name: 'ct/spoilt.dcm', bytes }];
    const groups = await groupSeries(files);
    expect(new Set(groups.flatMap((group) => group.files))).toEqual(new Set(files));
    for (const group of [...groups.map((one) => one.files), files]) {
      const outcome = await seal(() => decode(group));
      if (!outcome.ok) expect(outcome.error.code).not.toBe('internal');
      else
        expect(outcome.value.frames).toHaveLength(
          imageHeaderSchema.parse(outcome.value.header).frames,
        );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});
