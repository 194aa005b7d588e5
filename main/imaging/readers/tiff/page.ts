import type { Size } from '#shared/raster/frame.ts';
import { decodedBytes, numberType, type NumberType } from '../../numbers.ts';
import { checkSize, damaged, truncated, unsupported } from '../../refusals.ts';
import { decompressorFor, JPEG, UNCOMPRESSED } from './compression.ts';
import type { Directory } from './directory.ts';
import { FLOATING_POINT } from './predictors.ts';

/** How one page is laid out. A block is a strip or a tile. */
export interface Page extends Size {
  directory: Directory;
  littleEndian: boolean;
  photometric: string;
  storedSamples: number;
  channels: 1 | 3;
  bits: number;
  /** Absent if the samples are packed, as at 1, 4 or 12 bits. */
  type?: NumberType;
  pixelBytes: number;
  compression: number;
  predictor: number;
  block: Size;
  /** The samples that a block holds of each pixel: one if the page is planar. */
  blockSamples: number;
  rowBytes: number;
  blocks: { offset: number; length: number }[];
}

const PHOTOMETRICS: Partial<Record<number, string>> = {
  0: 'MONOCHROME1',
  1: 'MONOCHROME2',
  2: 'RGB',
  3: 'PALETTE COLOR',
  6: 'YBR_FULL',
};

const SAMPLE_FORMATS: Partial<Record<number, string>> = {
  1: 'uint',
  2: 'int',
  3: 'float',
  4: 'uint',
};

export function describePage(directory: Directory): Page {
  const width = directory.number('ImageWidth', 0);
  const height = directory.number('ImageLength', 0);
  const storedSamples = directory.number('SamplesPerPixel', 1);
  const { bits, type } = sampleFormatOf(directory);
  const sampleBytes = type ? decodedBytes(type) : Math.ceil(bits / 8);
  checkSize({ width, height }, storedSamples * sampleBytes);

  const compression = directory.number('Compression', UNCOMPRESSED);
  const predictor = directory.number('Predictor', 1) || 1;
  if (compression !== JPEG) decompressorFor(compression, predictor);
  if (predictor > FLOATING_POINT || (predictor !== 1 && !type)) {
    throw unsupported(`TIFF with predictor ${predictor} at ${bits} bits`);
  }
  if (directory.number('ImageDepth', 1) > 1) throw unsupported('TIFF with volumes for pages');

  const isPlanar = directory.number('PlanarConfiguration', 1) === 2;
  const code = directory.number('PhotometricInterpretation', storedSamples < 3 ? 1 : 2);
  const photometric = PHOTOMETRICS[code];
  if (!photometric) throw unsupported('TIFF in CMYK, L*a*b* or a camera’s raw colours');
  if (photometric === 'YBR_FULL' && (compression !== JPEG || isPlanar)) {
    throw unsupported('YCbCr TIFF, except as interleaved JPEG');
  }
  const channels = photometric === 'RGB' || photometric === 'YBR_FULL' ? 3 : 1;
  if (storedSamples < channels) throw damaged('it has too few samples for its colours');

  const isTiled = directory.number('TileWidth', 0) > 0;
  const block = isTiled
    ? { width: directory.number('TileWidth', 0), height: directory.number('TileLength', 0) }
    : { width, height: Math.min(directory.number('RowsPerStrip', 0) || height, height) };
  checkSize(block, storedSamples * sampleBytes);
  const blockSamples = isPlanar ? 1 : storedSamples;
  const rowBytes = Math.ceil((block.width * blockSamples * bits) / 8);
  const count = Math.ceil(width / block.width) * Math.ceil(height / block.height);
  return {
    directory,
    littleEndian: directory.littleEndian,
    width,
    height,
    photometric,
    storedSamples,
    channels,
    bits,
    type,
    pixelBytes: photometric === 'PALETTE COLOR' ? 6 : channels * sampleBytes,
    compression,
    predictor,
    block,
    blockSamples,
    rowBytes,
    blocks: locateBlocks(directory, count * (isPlanar ? storedSamples : 1), rowBytes * height),
  };
}

export function checkWithinFile({ blocks }: Page, fileLength: number): void {
  if (blocks.some(({ offset, length }) => offset + length > fileLength)) throw truncated();
}

function sampleFormatOf(directory: Directory): Pick<Page, 'bits' | 'type'> {
  const bits = directory.number('BitsPerSample', 1);
  const format = directory.number('SampleFormat', 1);
  const isMixed =
    directory.numbers('BitsPerSample').some((other) => other !== bits) ||
    directory.numbers('SampleFormat').some((other) => other !== format);
  if (isMixed) throw unsupported('TIFF whose channels differ in depth or type');
  const kind = SAMPLE_FORMATS[format];
  if (!kind) throw unsupported('complex TIFF samples');
  const type = numberType(kind, bits);
  if (!type && (kind !== 'uint' || bits < 1 || bits > 16)) {
    throw unsupported(`TIFF samples of type ${kind}${bits}`);
  }
  return { bits, type };
}

function locateBlocks(directory: Directory, count: number, pageBytes: number): Page['blocks'] {
  const kind = directory.bytes('TileOffsets').length > 0 ? 'Tile' : 'Strip';
  const offsets = directory.numbers(`${kind}Offsets`);
  const lengths = directory.numbers(`${kind}ByteCounts`);
  // Some writers give no length for a single uncompressed strip.
  const isUncompressed = directory.number('Compression', UNCOMPRESSED) === UNCOMPRESSED;
  if (isUncompressed && count === 1 && !lengths[0]) lengths[0] = pageBytes;
  if (Math.min(offsets.length, lengths.length) < count) {
    throw damaged('it lists fewer strips or tiles than its size calls for');
  }
  const blocks = offsets.slice(0, count).map((offset, i) => ({ offset, length: lengths[i] }));
  if (blocks.some(({ offset, length }) => offset <= 0 || length <= 0)) {
    throw unsupported('sparse TIFF, in which strips or tiles are left out');
  }
  return blocks;
}
