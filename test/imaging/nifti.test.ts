import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { buildNifti } from './support/files.ts';
import { readAll, refusalOf } from './support/read.ts';

const volume = { dims: [2, 1, 2], datatype: 4, data: Int16Array.of(-300, 2, 3, 4) };

describe.each([
  { version: 1, bigEndian: false },
  { version: 1, bigEndian: true },
  { version: 2, bigEndian: false },
  { version: 2, bigEndian: true },
])('NIfTI-$version (big endian: $bigEndian)', (kind) => {
  it('is scaled, gzipped or not', async () => {
    const file = buildNifti({ ...kind, ...volume, slope: 0.5, intercept: 1 });
    for (const bytes of [file, gzipSync(file)]) {
      expect((await readAll(bytes)).values.flat()).toEqual([-149, 2, 2.5, 3]);
    }
  });

  it.each([0, NaN])('is left as stored by a slope of %d', async (slope) => {
    const file = buildNifti({ ...kind, ...volume, slope, intercept: 9 });
    expect((await readAll(file)).values.flat()).toEqual([...volume.data]);
  });

  it('gives its spacing in millimetres, rows first', async () => {
    const file = buildNifti({ ...kind, ...volume, pixdim: [250, 500], units: 3 + 8 });
    expect((await readAll(file)).header.pixelSpacingMm).toEqual([0.5, 0.25]);
  });
});

it('reads RGB voxels, and refuses complex ones', async () => {
  const voxel = { dims: [1, 1], data: Uint8Array.of(1, 2, 3) };
  expect((await readAll(buildNifti({ ...voxel, datatype: 128 }))).samples).toEqual([[1, 2, 3]]);
  expect((await refusalOf(buildNifti({ ...voxel, datatype: 32 }))).message).toContain('complex');
});
