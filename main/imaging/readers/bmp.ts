import { decode } from 'bmp-ts';
import { MAX_FRAME_PIXELS } from '#shared/raster/limits.ts';
import { bufferOf } from '../bytes.ts';
import { ALPHA_NOTE, frameOf, keepChannels } from '../channels.ts';
import { headerOf, type OpenImage } from '../opened-image.ts';
import { checkSize, damaged, truncated, unsupported } from '../refusals.ts';

const FILE_HEADER_BYTES = 14;
const WINDOWS_HEADER_BYTES = [40, 52, 56, 108, 124];
const MASKS_START = 54;

/** The depths that each kind of compression is defined for: none, RLE8, RLE4, bit fields. */
const DEPTHS: Partial<Record<number, number[]>> = {
  0: [1, 4, 8, 16, 24, 32],
  1: [8],
  2: [4],
  3: [16, 32],
};

export function open(bytes: Uint8Array): OpenImage {
  const file = bufferOf(bytes);
  if (file.length < MASKS_START) throw truncated('its header');
  const pixelStart = file.readUInt32LE(10);
  const headerBytes = file.readUInt32LE(14);
  if (!WINDOWS_HEADER_BYTES.includes(headerBytes)) throw unsupported('OS/2 bitmaps');
  const size = { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) };
  const depth = file.readUInt16LE(28);
  const compression = file.readUInt32LE(30);
  checkSize(size, 4);
  if (!DEPTHS[compression]?.includes(depth)) {
    throw unsupported(`${depth}-bit BMP with compression method ${compression}`);
  }

  const isRunLength = compression === 1 || compression === 2;
  const pixelBytes = isRunLength
    ? file.readUInt32LE(34)
    : 4 * Math.ceil((size.width * depth) / 32) * size.height;
  if (file.length < pixelStart + pixelBytes) throw truncated();
  if (isRunLength && pixelBytes === 0 && file.readUInt16BE(file.length - 2) !== 1) {
    throw truncated();
  }
  const colourBits =
    compression === 3 ? maskBits(file) : Array<number>(3).fill(depth === 16 ? 5 : 8);
  if (colourBits.some((bits) => bits < 1 || bits > 8)) {
    throw unsupported('BMP with more than 8 bits, or none, for a colour');
  }

  const entries = depth > 8 ? 0 : file.readUInt32LE(46) || 2 ** depth;
  const paletteStart = FILE_HEADER_BYTES + headerBytes;
  if (paletteStart + 4 * entries > pixelStart) throw damaged('its palette overlaps its pixels');
  const isGrey = entries > 0 && isGreyPalette(file.subarray(paletteStart), entries);
  const colourKind = entries > 0 ? 'PALETTE COLOR' : 'RGB';
  return {
    header: headerOf({
      format: 'bmp',
      ...size,
      photometric: isGrey ? 'MONOCHROME2' : colourKind,
      bitsStored: Math.min(depth, 8),
      notes: depth === 32 ? [ALPHA_NOTE] : [],
    }),
    async frame() {
      const source =
        (depth === 16 || depth === 32) && compression === 0 ? withPlainHeader(file) : file;
      const { data } = decode(source, { toRGBA: true, maxResolutionInMP: MAX_FRAME_PIXELS / 1e6 });
      stretchToBytes(data, colourBits);
      return frameOf(size, keepChannels(data, 4, isGrey ? 1 : 3));
    },
  };
}

function maskBits(file: Buffer): number[] {
  const masks = [0, 4, 8].map((offset) => file.readUInt32LE(MASKS_START + offset));
  return masks.map((mask) => mask.toString(2).replaceAll('0', '').length);
}

/** bmp-ts pads a short sample with zeros, which would make white 248 where it should be 255. */
function stretchToBytes(rgba: Uint8Array, colourBits: number[]): void {
  colourBits.forEach((bits, channel) => {
    if (bits === 8) return;
    const white = 256 - 2 ** (8 - bits);
    for (let i = channel; i < rgba.length; i += 4) rgba[i] = (rgba[i] * 255) / white;
  });
}

function isGreyPalette(palette: Uint8Array, entries: number): boolean {
  for (let i = 0; i < 4 * entries; i += 4) {
    if (palette[i] !== palette[i + 1] || palette[i] !== palette[i + 2]) return false;
  }
  return true;
}

/** The masks in a long header count only with bit fields, but bmp-ts always applies them. */
function withPlainHeader(file: Buffer): Buffer {
  const copy = Buffer.from(file);
  copy.writeUInt32LE(WINDOWS_HEADER_BYTES[0], FILE_HEADER_BYTES);
  return copy;
}
