import { readFileSync } from 'node:fs';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { headerOf } from '#main/imaging/opened-image.ts';
import { readMask, readRegionFile } from '#main/regions/read-region-file.ts';
import { seal } from '#shared/errors.ts';
import { shapeSchema } from '#shared/regions/shape.ts';
import { maskOf, rasterise } from '#shared/regions/spans.ts';
import { mangled } from '../support/mangled.ts';

const made = JSON.parse(readFileSync(new URL('imagej-regions.json', import.meta.url), 'utf8'));
const SET = Buffer.from(made.set, 'base64');
const ROIS = made.regions.map(({ roi }) => Buffer.from(roi, 'base64'));
const IMAGE = headerOf({ format: 'tiff', width: 40, height: 32, bitsStored: 8 });

const request = (bytes, image = {}, more = {}) => ({
  file: { name: 'regions/a.roi', bytes },
  image: { ...IMAGE, ...image },
  frame: 0,
  ...more,
});
const read = (bytes, image = {}) => readRegionFile(request(bytes, image));
const refusal = async (promise) => (await seal(() => promise)).error;

/** A region with no name of its own. `points` are absolute, and `place` is channel, slice, time. */
function roi({ type = 1, box = [2, 2, 10, 10], points = [], position = 0, place = [0, 0, 0] }) {
  const [x, y, width, height] = box;
  const second = 64 + 4 * points.length;
  const bytes = Buffer.alloc(second + 64);
  bytes.write('Iout');
  [228, type << 8, y, x, y + height, x + width, points.length].forEach((value, i) =>
    bytes.writeUInt16BE(value & 0xffff, 4 + 2 * i),
  );
  const offsets = [...points.map(([px]) => px - x), ...points.map(([, py]) => py - y)];
  offsets.forEach((value, i) => bytes.writeUInt16BE(value, 64 + 2 * i));
  bytes.writeInt32BE(position, 56);
  bytes.writeInt32BE(second, 60);
  place.forEach((value, i) => bytes.writeInt32BE(value, second + 4 + 4 * i));
  return bytes;
}

async function zipOf(files) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [name, bytes] of Object.entries(files)) {
    await zip.add(name, new Uint8ArrayReader(new Uint8Array(bytes)));
  }
  return Buffer.from(await zip.close());
}

describe('a .roi file', () => {
  it.each(made.regions)('covers the pixels that ImageJ fills: $kind', async (region) => {
    const [{ name, shape }] = await read(Buffer.from(region.roi, 'base64'));
    expect(name).toBe(region.kind);
    expect(maskOf(shape, IMAGE).runs.join(' ')).toBe(region.runs);
  });

  it('stays a polygon, and takes the centres on its right edge but not its left', async () => {
    const points = [4, 0, 8, 4, 0, 4].flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]]]));
    const [{ name, shape }] = await read(roi({ type: 0, box: [0, 0, 8, 4], points }));
    expect([name, shape.kind]).toEqual(['a', 'polygon']);
    const { box, rows } = rasterise(shape, IMAGE);
    expect(rows.map((row) => row.map((x) => x + box.x).join())).toEqual([
      '4,5',
      '3,6',
      '2,7',
      '1,8',
    ]);
  });

  it('is cut at the edge of the image, unless most of it lies outside', async () => {
    const [{ shape, warnings }] = await read(roi({ box: [-2, 25, 10, 10] }));
    expect(shape).toEqual({ kind: 'rectangle', x: 0, y: 25, width: 8, height: 7 });
    expect(warnings).toEqual([{ code: 'region-cut', message: expect.stringContaining('(44)') }]);
    expect(await refusal(read(roi({ type: 2, box: [36, 2, 10, 10] })))).toEqual({
      code: 'region-outside',
      message: expect.stringContaining('“a” lies mostly outside the 40×32 image'),
    });
  });

  it.each([
    [3, 'a straight line'],
    [4, 'a freehand line'],
    [5, 'a segmented line'],
    [9, 'an angle'],
    [10, 'a point selection'],
  ])('is refused by name if it has no area: type %i', async (type, what) => {
    expect(await refusal(read(roi({ type })))).toEqual({
      code: 'region-empty',
      message: `regions/a.roi: “a” is ${what}, which has no area to measure.`,
    });
  });

  it('finds its frame in a stack, a hyperstack and a series', async () => {
    const frameOf = async (where, image) => (await read(roi(where), image))[0].frame;
    expect(await frameOf({}, { frames: 12 })).toBe(null);
    expect(await frameOf({ position: 12 }, { frames: 12 })).toBe(11);
    expect(await frameOf({ place: [0, 5, 0] }, { frames: 12 })).toBe(4);
    expect(await frameOf({ place: [2, 1, 2] }, { frames: 12, hyperstack: [2, 3] })).toBe(7);
    expect(await frameOf({ place: [1, 2, 3] }, { frames: 12, slices: 4 })).toBe(9);
    expect(await frameOf({ position: 1 }, { frames: 3, stackOrder: [2, 1, 0] })).toBe(2);
    for (const [where, image] of [
      [{ position: 13 }, { frames: 12 }],
      [{ place: [2, 1, 1] }, { frames: 12 }],
      [{ position: 1 }, { frames: 3, stackOrder: [] }],
    ]) {
      expect((await refusal(frameOf(where, image))).code).toBe('no-such-frame');
    }
    const [{ frame, warnings }] = await read(roi({ position: 4 }));
    expect([frame, warnings[0].code]).toEqual([null, 'region-position']);
  });

  it("learns a hyperstack's axes from its TIFF", async () => {
    const description = Buffer.from('ImageJ=1.53t\nimages=12\nchannels=2\nslices=3\nframes=2\n\0');
    const tags = [256, 1, 257, 1, 258, 8, 262, 1, 270, 128, 273, 256, 279, 1];
    const tiff = Buffer.alloc(256 + 12);
    tiff.write('II*\0\x08\0\0\0\x07');
    for (let i = 0, at = 10; i < tags.length; i += 2, at += 12) {
      tiff.writeUInt16LE(tags[i], at);
      tiff.writeUInt16LE(tags[i] === 270 ? 2 : 4, at + 2);
      tiff.writeUInt32LE(tags[i] === 270 ? description.length : 1, at + 4);
      tiff.writeUInt32LE(tags[i + 1], at + 8);
    }
    description.copy(tiff, 128);
    expect((await openImage(tiff)).header).toMatchObject({ frames: 12, hyperstack: [2, 3] });
  });

  it('is refused if its outline would take too long to fill', async () => {
    const points = Array.from({ length: 400 }, (_, i) => [i, (i % 2) * 30_000]);
    const zigzag = roi({ type: 0, box: [0, 0, 400, 30_000], points });
    expect((await refusal(read(zigzag))).code).toBe('too-large');
  });
});

describe('a set', () => {
  it('gives each area with its name and frame, and says what it left out', async () => {
    const regions = await read(SET, { frames: 6, slices: 3 });
    expect(regions.map(({ name, frame, shape }) => [name, frame, shape.kind])).toEqual([
      ['Col fémoral', 2, 'rectangle'],
      ['0002-0016-0020', 1, 'ellipse'],
      ['Second time', 3, 'rectangle'],
    ]);
    const message = expect.stringMatching(
      /“Axis” is a straight line.*“Landmark” is a point.*“Shaft angle” is an angle/,
    );
    for (const { warnings } of regions) {
      expect(warnings).toEqual([{ code: 'regions-left-out', message }]);
    }
  });

  it('keeps like names apart, and names what is no region', async () => {
    const files = { 'x/a.roi': roi({}), 'y/a.ROI': roi({}), '__MACOSX/._a.roi': [0], 'n.txt': [1] };
    const regions = await read(await zipOf(files));
    expect(regions.map(({ name }) => name)).toEqual(['a', 'a (2)']);
    expect(regions[0].warnings[0].message).toMatch(/: “n.txt” is not a .roi file\.$/);
  });

  it('is refused whole if it is empty, damaged or a bomb', async () => {
    expect((await refusal(read(await zipOf({})))).code).toBe('unknown-format');
    const cut = await zipOf({ 'a.roi': roi({}), 'b.roi': roi({}).subarray(0, 70) });
    expect((await refusal(read(cut))).message).toMatch(/b\.roi: The file is cut short/);
    const claiming = async (size) => {
      const zip = await zipOf({ 'a.roi': Buffer.concat([roi({}), Buffer.alloc(1e6)]) });
      zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
      return (await refusal(read(zip))).code;
    };
    expect(await claiming(2e9)).toBe('too-large');
    expect(await claiming(65e6)).toBe('too-large');
    expect(await claiming(128)).toBe('damaged-file');
  });
});

describe('as a mask', () => {
  it('takes one region, alone or in a set', async () => {
    const mask = { kind: 'mask', width: 40, height: 32, runs: [42, 3, 37, 3, 1195] };
    const bytes = roi({ box: [2, 1, 3, 2] });
    expect(await readMask(request(bytes))).toEqual(mask);
    expect(await readMask(request(await zipOf({ 'a.roi': bytes })))).toEqual(mask);
  });

  it('refuses several selections, and one that belongs to another frame', async () => {
    const withLine = await zipOf({ 'a.roi': roi({}), 'b.roi': roi({ type: 3 }) });
    for (const bytes of [SET, withLine]) {
      expect((await refusal(readMask(request(bytes)))).message).toMatch(/several.*Unpack it/);
    }
    const beyond = await refusal(readMask(request(roi({ position: 3 }))));
    expect(beyond.message).toMatch(/image 3 of a stack.*manifest/);
    const on = (more) => readMask(request(roi({ position: 3 }), { frames: 4 }, more));
    expect((await refusal(on({}))).message).toMatch(/drawn on frame 2, .* not on frame 0/);
    expect(await on({ frame: 2 })).toEqual(await on({ volume: true }));
  });
});

it.each([
  ['regions', ROIS, 100],
  ['sets', [SET], 40],
])('gives a clear error or a sound result for cut and altered %s', async (_, files, numRuns) => {
  const property = fc.asyncProperty(fc.oneof(...files.map(mangled)), async (bytes) => {
    const outcome = await seal(() => read(bytes, { frames: 6 }));
    if (!outcome.ok) return void expect(outcome.error.code).not.toBe('internal');
    for (const { shape } of outcome.value) {
      expect(rasterise(shapeSchema.parse(shape), IMAGE).pixels).toBeGreaterThan(0);
    }
  });
  await fc.assert(property, { seed: 1, numRuns });
});
