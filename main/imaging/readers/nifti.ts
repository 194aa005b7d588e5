import { NIFTI1, NIFTI2 } from 'nifti-reader-js';
import { HurstError } from '#shared/errors.ts';
import type { PixelSpacing } from '#shared/raster/header.ts';
import { textAt, viewOf } from '../bytes.ts';
import { ALPHA_NOTE, frameOf, keepChannels } from '../channels.ts';
import { inflate, inflateStart } from '../codecs/inflate.ts';
import {
  decodedBytes,
  readNumbers,
  storedBytes,
  viewNumbers,
  type NumberType,
} from '../numbers.ts';
import { headerOf, type OpenImage } from '../opened-image.ts';
import { checkSize, damaged, truncated, unsupported } from '../refusals.ts';

type NiftiHeader = NIFTI1 | NIFTI2;

const NIFTI1_BYTES = 348;
const NIFTI2_BYTES = 540;
const REMEDY = 'Save it as one .nii file of real numbers.';

/** The type of a sample and the samples in a voxel, by `datatype` code. */
const DATA_TYPES: Partial<Record<number, [NumberType, number]>> = {
  2: ['uint8', 1],
  4: ['int16', 1],
  8: ['int32', 1],
  16: ['float32', 1],
  64: ['float64', 1],
  128: ['uint8', 3],
  256: ['int8', 1],
  512: ['uint16', 1],
  768: ['uint32', 1],
  1024: ['int64', 1],
  1280: ['uint64', 1],
  2304: ['uint8', 4],
};

/** By the low three bits of `xyzt_units`: metres, millimetres, micrometres. */
const UNIT_MM: Partial<Record<number, number>> = { 1: 1000, 2: 1, 3: 0.001 };

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const gzipped = bytes[0] === 0x1f;
  const nifti = parseHeader(gzipped ? await inflateStart(bytes, 'gzip', NIFTI2_BYTES) : bytes);
  const dataType = DATA_TYPES[nifti.datatypeCode];
  if (!dataType) throw unsupported('complex, 1-bit or 128-bit NIfTI voxels', REMEDY);
  const [type, stored] = dataType;
  const [rank, ...axes] = nifti.dims;
  const lengths = axes.slice(0, rank);
  if (rank < 1 || rank > 7 || lengths.some((length) => length < 0)) {
    throw damaged('its NIfTI header gives no valid size');
  }
  const [width, height = 1, ...later] = lengths;
  const size = { width, height };
  const frames = later.reduce((product, length) => product * length, 1);
  checkSize(size, stored * decodedBytes(type), frames);

  // The voxels never start before the header and its four bytes of extension flags end.
  const headerBytes = nifti instanceof NIFTI1 ? NIFTI1_BYTES : NIFTI2_BYTES;
  const start = Math.max(Math.trunc(nifti.vox_offset) || 0, headerBytes + 4);
  const frameBytes = width * height * stored * storedBytes(type);
  const end = start + frames * frameBytes;
  const file = gzipped ? await inflate(bytes, 'gzip', end) : bytes;
  if (file.length < end) throw truncated();

  const pixelSpacingMm = spacingOf(nifti);
  const notes = stored === 4 ? [ALPHA_NOTE] : [];
  if (pixelSpacingMm && !UNIT_MM[nifti.xyzt_units & 7]) {
    notes.push('The file gives no unit for its spacing, so millimetres are assumed.');
  }
  // A slope of zero or NaN means that the values are not scaled, and colour never is.
  const isScaled = stored === 1 && Number.isFinite(nifti.scl_slope) && nifti.scl_slope !== 0;
  const intercept = Number.isFinite(nifti.scl_inter) ? nifti.scl_inter : 0;
  return {
    header: headerOf({
      format: 'nifti',
      ...size,
      frames,
      pixelSpacingMm,
      spacingSource: pixelSpacingMm && 'pixdim',
      ...(pixelSpacingMm && later[0] > 1 && sliceSpacingOf(nifti)),
      ...(later[0] > 1 && later[0] < frames && { slices: later[0] }),
      photometric: stored === 1 ? 'MONOCHROME2' : 'RGB',
      bitsStored: 8 * storedBytes(type),
      notes,
    }),
    async frame(index) {
      const data = file.subarray(start + index * frameBytes, start + (index + 1) * frameBytes);
      // What was inflated for a single frame is nobody else's, so it needs no copy.
      const read = gzipped && frames === 1 ? viewNumbers : readNumbers;
      const samples = read(data, type, nifti.littleEndian);
      const frame = frameOf(size, keepChannels(samples, stored, Math.min(stored, 3)));
      return isScaled ? { ...frame, slope: nifti.scl_slope, intercept } : frame;
    },
  };
}

function parseHeader(bytes: Uint8Array): NiftiHeader {
  const view = viewOf(bytes);
  const claimed = bytes.length < 4 ? [] : [view.getInt32(0, true), view.getInt32(0, false)];
  const length = claimed.find((value) => value === NIFTI1_BYTES || value === NIFTI2_BYTES);
  if (!length) {
    throw new HurstError('unknown-format', 'This gzip file holds no NIfTI image. Unpack it first.');
  }
  if (bytes.length < length) throw truncated('its header');
  if (!/n\+[12]/.test(textAt(bytes, length === NIFTI1_BYTES ? 344 : 4, 3))) {
    throw unsupported('Analyze or NIfTI pairs of .hdr and .img files', REMEDY);
  }
  const header = length === NIFTI1_BYTES ? new NIFTI1() : new NIFTI2();
  header.readHeader(new Uint8Array(bytes.subarray(0, length)).buffer);
  return header;
}

function spacingOf({ dims, pixDims, xyzt_units: units }: NiftiHeader): PixelSpacing {
  const [down, along] = [2, 1].map((axis) => Math.abs(pixDims[axis]) * (UNIT_MM[units & 7] ?? 1));
  return dims[0] > 1 && down * along > 0 && Number.isFinite(down * along) ? [down, along] : null;
}

function sliceSpacingOf({ pixDims, xyzt_units: units }: NiftiHeader): { sliceSpacingMm?: number } {
  const sliceSpacingMm = Math.abs(pixDims[3]) * (UNIT_MM[units & 7] ?? 1);
  return sliceSpacingMm > 0 && Number.isFinite(sliceSpacingMm) ? { sliceSpacingMm } : {};
}
