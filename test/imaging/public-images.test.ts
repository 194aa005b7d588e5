import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openImage } from '#main/imaging/open-image.ts';
import { frameValues } from '#shared/raster/frame.ts';
import { imageHeaderSchema } from '#shared/raster/header.ts';
import { frameStatistics } from '#shared/raster/statistics.ts';
import { hasPublicImages, publicImage, publicTable } from '../support/public-images.ts';
import { refusalOf } from './support/read.ts';

const rows = publicTable('expected.json');
const images = rows.filter((row) => row.width);

function meanSquaredStep(values, { width, height }, across, down) {
  let sum = 0;
  for (let y = 0; y + down < height; y++) {
    for (let x = 0; x + across < width; x++) {
      sum += (values[(y + down) * width + x + across] - values[y * width + x]) ** 2;
    }
  }
  return sum / ((width - across) * (height - down));
}

describe.skipIf(!hasPublicImages)('the public images', () => {
  it.each(images)('$file gives its reference values', async (expected) => {
    const image = await openImage(readFileSync(publicImage(expected.file)));
    const { format, width, height, frames, pixelSpacingMm, photometric, lossy } = expected;
    expect(imageHeaderSchema.parse(image.header)).toMatchObject({
      ...{ format, width, height, frames, photometric, lossy },
      pixelSpacingMm: pixelSpacingMm?.map((mm) => expect.closeTo(mm, 6)) ?? null,
    });

    const frame = await image.frame(0);
    const values = frameValues(frame);
    const measured = {
      ...frameStatistics(frame),
      v1x: meanSquaredStep(values, frame, 1, 0),
      v1y: meanSquaredStep(values, frame, 0, 1),
    };
    // Two decoders of a lossy code may round a pixel differently.
    const tolerance = lossy ? 1e-3 : 1e-9;
    for (const [name, value] of Object.entries(measured)) {
      const error = Math.abs(value - expected[name]) / Math.max(Math.abs(expected[name]), 1e-3);
      expect(error, name).toBeLessThan(tolerance);
    }
  });

  it.each(images)('$file is refused when it is cut', async ({ file }) => {
    const bytes = readFileSync(publicImage(file));
    for (const share of [0.1, 0.25]) {
      const cut = bytes.subarray(0, Math.floor(share * bytes.length));
      expect((await refusalOf(cut)).code).toBe('truncated-file');
    }
  });

  it.each(rows.filter((row) => !row.width))('$file has no pixels', async ({ file }) => {
    expect((await refusalOf(readFileSync(publicImage(file)))).code).toBe('no-pixels');
  });
});
