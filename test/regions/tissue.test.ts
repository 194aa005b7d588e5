import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { headerOf } from '#main/imaging/opened-image.ts';
import { findTissue } from '#shared/regions/tissue.ts';
import { brownianFrames, frameOf } from '../support/fields.ts';
import { hasPublicImages, publicImage } from '../support/public-images.ts';
import { phantom, plate, text, TOP } from '../support/tissue-phantom.ts';

const plainHeader = ({ width, height }, more = {}) =>
  headerOf({ format: 'npy', width, height, bitsStored: 64, ...more });

function pixelsOf({ width, height, runs }) {
  const pixels = new Uint8Array(width * height);
  for (let i = 0, start = 0; i < runs.length; start += runs[i++]) {
    pixels.fill(i % 2, start, start + runs[i]);
  }
  return pixels;
}

function judge(options) {
  const { frame, header, depth, marked } = phantom(options);
  const { shape, warnings } = findTissue(frame, header);
  const found = { marks: 0, skinOrAir: 0, kept: 0, tissue: 0, warnings };
  pixelsOf(shape).forEach((isIn, i) => {
    const inside = depth(i % frame.width, Math.floor(i / frame.width));
    found.marks += isIn & marked[i];
    if (inside < 3) found.skinOrAir += isIn;
    if (inside < 16 || marked[i]) return;
    found.tissue++;
    found.kept += isIn;
  });
  return found;
}

const NOISY = { air: 300, noise: 12 };
const LABELS = [text(310, 20, 3, TOP), text(255, 240, 3, TOP), text(60, 200, 3, TOP)];
const shadow = (isShaded, noise) => (x, y, random) =>
  isShaded(x, y) ? 3500 + noise * random.normal() : undefined;
const blurred = (mark) => (x, y, random) =>
  mark(x, y) === undefined ? undefined : mark(x, y) - 60 * random.uniform();

describe('a phantom', () => {
  it.each(
    Object.entries({
      'labels in the air, across the skin and on the tissue': { marks: LABELS },
      'air that is noisier than the tissue': { air: 600, airNoise: 120 },
      'those labels in noisy air and MONOCHROME1': { ...NOISY, marks: LABELS, isInverted: true },
      'hairline text, white, grey and black': {
        marks: [text(50, 150, 1, TOP), text(90, 250, 1, 2600), text(50, 350, 1, 0)],
      },
      'text whose pixels are no longer equal': { marks: [blurred(text(60, 200, 2, TOP))] },
      'a grey plate that touches the tissue': {
        ...NOISY,
        marks: [plate(255, 220, 100, 50, 1700), text(280, 235, 3, TOP)],
      },
      'a saturated implant': { marks: [plate(80, 220, 50, 60, TOP)] },
      'padding around noisy air': { ...NOISY, marks: [plate(340, 0, 60, 512, 0)] },
      'a slanted collimator': {
        ...NOISY,
        marks: [shadow((x, y) => y + 0.5 * x > 480 || y - 0.1 * x < 70, 8)],
      },
      'a collimator whose shadow is noisy': {
        ...NOISY,
        marks: [shadow((x, y) => y + 0.1 * x > 420, 100)],
      },
    }),
  )('gives its tissue alone: %s', (_, options) => {
    const { marks, skinOrAir, kept, tissue, warnings } = judge(options);
    expect({ marks, skinOrAir, warnings }).toEqual({ marks: 0, skinOrAir: 0, warnings: [] });
    expect(kept / tissue).toBeGreaterThan(0.85);
  });

  it.each(
    Object.entries({
      'it is inverted and does not say so': { isInverted: true, format: 'png' },
      'its collimator is round': {
        marks: [shadow((x, y) => Math.hypot(x - 170, y - 256) > 200, 8)],
      },
    }),
  )('is found, with a warning, if %s', (_, options) => {
    const found = judge({ ...NOISY, ...options });
    expect(found.skinOrAir + found.marks).toBe(0);
    expect(found.kept / found.tissue).toBeGreaterThan(0.85);
    expect(found.warnings[0].message).toContain('a bright area was taken for background');
  });
});

it.each([0.1, 0.9])('keeps all of a field with H = %f, also in 8 bits', (hurst) => {
  for (const frame of brownianFrames(hurst, 127, 1, 1)) {
    const sorted = frame.samples.toSorted();
    const level = (value) => Math.round((255 * (value - sorted[0])) / (sorted.at(-1) - sorted[0]));
    for (const samples of [frame.samples, Uint8Array.from(frame.samples, level)]) {
      expect(findTissue({ ...frame, samples }, plainHeader(frame))).toEqual({
        shape: { kind: 'mask', width: 127, height: 127, runs: [0, 127 ** 2] },
        warnings: [],
      });
    }
  }
});

it('leaves out NaN, refuses a blank image, and warns of what it cannot judge', () => {
  const [field] = brownianFrames(0.5, 64, 1, 1);
  const holed = frameOf(64, 64, (x, y) => (x === 30 && y === 30 ? NaN : field.samples[64 * y + x]));
  const pixels = pixelsOf(findTissue(holed, plainHeader(holed)).shape);
  expect([pixels[64 * 30 + 30], pixels[0]]).toEqual([0, 1]);
  for (const value of [7, NaN]) {
    const blank = frameOf(64, 64, () => value);
    expect(() => findTissue(blank, plainHeader(blank))).toThrow('No tissue was found');
  }
  const strip = frameOf(64, 8, (x, y) => x * y);
  expect(findTissue(strip, plainHeader(strip)).warnings[0].message).toContain('too small');
  const section = findTissue(field, plainHeader(field, { tags: { Modality: 'CT' } }));
  expect(section.warnings[0].code).toBe('tissue-unsure');
});

// The points, as x, y, x, y, …, are model-labelled.
describe.skipIf(!hasPublicImages)('a real image', () => {
  it.each([
    ['RG2_JPLY_fixed.dcm', [870, 850, 500, 300], [100, 900, 1600, 400, 1350, 300, 700, 1900]],
    ['mammo_nyu8_L-CC.png', [600, 1300, 200, 400], [1900, 70, 1700, 1500, 1305, 1555]],
  ])('gives its tissue, and all of a crop of that: %s', async (name, inside, outside) => {
    const { header, frame: read } = await openImage(readFileSync(publicImage(name)));
    const frame = await read(0);
    const { shape, warnings } = findTissue(frame, header);
    const pixels = pixelsOf(shape);
    const at = (points) =>
      new Set(points.flatMap((x, i) => (i % 2 ? [] : pixels[points[i + 1] * frame.width + x])));
    expect([at(inside), at(outside), warnings]).toEqual([new Set([1]), new Set([0]), []]);

    const corner = (inside[1] - 200) * frame.width + inside[0] - 200;
    const crop = frameOf(400, 400, (x, y) => frame.samples[corner + y * frame.width + x]);
    expect(findTissue(crop, header).shape.runs).toEqual([0, 400 ** 2]);
  });
});
