import { constants, gzipSync } from 'node:zlib';
import { NIFTI1 } from 'nifti-reader-js';
import type { Field } from '#shared/raster/field.ts';
import type { EncodedField } from './encoded-field.ts';
import { floatFile } from './floats.ts';

const VOXEL_START = 352;

/** NIfTI's first axis varies fastest, so its axes are the field's in reverse. */
export function encodeNifti({ shape, values }: Field): EncodedField {
  const { bytes, bits } = floatFile(values, VOXEL_START);
  const axes = shape.toReversed().slice(0, 7);
  const header = new NIFTI1();
  header.littleEndian = true;
  header.magic = 'n+1';
  header.dims = [axes.length, ...axes, ...Array<number>(7 - axes.length).fill(1)];
  header.pixDims = Array<number>(8).fill(1);
  header.datatypeCode = bits === 32 ? NIFTI1.TYPE_FLOAT32 : NIFTI1.TYPE_FLOAT64;
  header.numBitsPerVoxel = bits;
  header.vox_offset = VOXEL_START;
  header.scl_slope = 1;
  bytes.set(new Uint8Array(header.toArrayBuffer()));
  return { bytes, notes: [] };
}

export function encodeGzippedNifti(field: Field): EncodedField {
  const { bytes, notes } = encodeNifti(field);
  // Floats seldom repeat except in runs, and to look only for runs is several times quicker.
  // One chunk, larger than the worst case, saves zlib from joining many into a second copy.
  const chunkSize = Math.ceil(1.01 * bytes.length) + 1024;
  return { bytes: gzipSync(bytes, { strategy: constants.Z_RLE, chunkSize }), notes };
}
