import type { DataSet, Element } from 'dicom-parser';
import type { Size } from '#shared/raster/frame.ts';
import { numberType, type NumberType } from '../../numbers.ts';
import { checkSize, damaged, unsupported } from '../../refusals.ts';
import { decimals, hasValue } from './data-set.ts';
import { DOUBLE_PIXELS, FLOAT_PIXELS } from './parse-file.ts';
import { DICOM_REMEDY } from './transfer-syntax.ts';

/** The Image Pixel module (PS3.3, C.7.6.3). */
export interface PixelFormat extends Size {
  frames: number;
  photometric: string;
  samplesPerPixel: number;
  planar: boolean;
  /** The cell that holds a sample. Integers are read as unsigned, and given their sign later. */
  cell: NumberType;
  bitsAllocated: number;
  bitsStored: number;
  highBit: number;
  signed: boolean;
}

const GREY_OR_INDEXED = ['MONOCHROME1', 'MONOCHROME2', 'PALETTE COLOR'];
const COLOUR = ['RGB', 'YBR_FULL', 'YBR_FULL_422', 'YBR_RCT', 'YBR_ICT'];
const REFUSED = ['YBR_PARTIAL_422', 'YBR_PARTIAL_420', 'HSV', 'ARGB', 'CMYK', 'XYB'];
const FLOAT_BITS: Partial<Record<string, number>> = { [FLOAT_PIXELS]: 32, [DOUBLE_PIXELS]: 64 };

export function readPixelFormat(dataSet: DataSet, pixelData: Element): PixelFormat {
  const short = (tag: string): number | undefined =>
    hasValue(dataSet, tag) ? dataSet.uint16(tag) : undefined;
  const size = { width: short('x00280011') ?? NaN, height: short('x00280010') ?? NaN };
  const [frameCount = 1] = decimals(dataSet, 'x00280008');
  const frames = frameCount === 0 ? 1 : frameCount;
  const samplesPerPixel = short('x00280002') ?? 1;
  const floatBits = FLOAT_BITS[pixelData.tag];
  const bitsAllocated = floatBits ?? short('x00280100') ?? 0;
  const photometric =
    dataSet.string('x00280004')?.toUpperCase() || (samplesPerPixel === 1 ? 'MONOCHROME2' : '');
  const isIndexed = photometric === 'PALETTE COLOR';
  checkSize(size, isIndexed ? 6 : samplesPerPixel * Math.ceil(bitsAllocated / 8), frames);

  if (![...GREY_OR_INDEXED, ...COLOUR].includes(photometric)) {
    const name = REFUSED.includes(photometric) ? photometric : 'an unknown kind of';
    throw unsupported(`DICOM in ${name} colour`, DICOM_REMEDY);
  }
  if (samplesPerPixel !== (COLOUR.includes(photometric) ? 3 : 1)) {
    throw damaged(`it is ${photometric}, but has ${samplesPerPixel} samples a pixel`);
  }
  const cell = numberType(floatBits ? 'float' : 'uint', bitsAllocated === 1 ? 8 : bitsAllocated);
  if (!cell || cell === 'uint64') {
    throw unsupported(`DICOM with ${bitsAllocated} bits allocated to a sample`, DICOM_REMEDY);
  }
  const bitsStored = floatBits ?? (short('x00280101') || bitsAllocated);
  if (bitsStored > bitsAllocated) throw damaged('it stores more bits than it allocates');
  // A HighBit that leaves no room for the stored bits is a known slip, and means no shift.
  const highBit = short('x00280102') ?? 0;
  return {
    ...size,
    frames,
    photometric,
    samplesPerPixel,
    planar: samplesPerPixel === 3 && short('x00280006') === 1,
    cell,
    bitsAllocated,
    bitsStored,
    highBit: highBit >= bitsStored && highBit < bitsAllocated ? highBit : bitsStored - 1,
    signed: bitsAllocated > 1 && short('x00280103') === 1,
  };
}
