import { deflateSync } from 'node:zlib';
import { decode } from 'fast-png';
import { bytesOf, type Samples, type Size } from '#shared/raster/frame.ts';
import { joinBytes, viewOf } from '../../bytes.ts';
import { ALPHA_NOTE, applyPalette, frameOf, keepChannels } from '../../channels.ts';
import { inflateStart, inflatedSize } from '../../codecs/inflate.ts';
import { unpackRows } from '../../numbers.ts';
import { headerOf, type OpenImage } from '../../opened-image.ts';
import { checkSize, damaged, truncated } from '../../refusals.ts';
import { barePng, readChunks } from './chunks.ts';
import { passesOf, type Pass } from './passes.ts';

const COLOUR_TYPES: Partial<
  Record<number, { stored: number; depths: number[]; photometric: string }>
> = {
  0: { stored: 1, depths: [1, 2, 4, 8, 16], photometric: 'MONOCHROME2' },
  2: { stored: 3, depths: [8, 16], photometric: 'RGB' },
  3: { stored: 1, depths: [1, 2, 4, 8], photometric: 'PALETTE COLOR' },
  4: { stored: 2, depths: [8, 16], photometric: 'MONOCHROME2' },
  6: { stored: 4, depths: [8, 16], photometric: 'RGB' },
};

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const chunks = readChunks(bytes);
  const dataOf = (type: string): Uint8Array[] =>
    chunks.filter((chunk) => chunk.type === type).map(({ data }) => data);
  if (chunks[0]?.type !== 'IHDR') throw damaged('it has no PNG header');
  const header = chunks[0].data;
  const size = { width: viewOf(header).getUint32(0), height: viewOf(header).getUint32(4) };
  const [depth, colourType, , , interlace] = header.subarray(8);
  const colour = COLOUR_TYPES[colourType];
  if (!colour?.depths.includes(depth)) throw damaged('its depth and colour type are not valid PNG');
  const { stored, photometric } = colour;
  const palette = photometric === 'PALETTE COLOR' ? joinBytes(dataOf('PLTE')) : undefined;
  checkSize(size, palette ? 3 : stored * Math.ceil(depth / 8));

  // fast-png inflates without a limit, and takes missing bytes for zeros.
  const compressed = joinBytes(dataOf('IDAT'));
  const passes = passesOf(size, stored * depth, interlace === 1);
  const declared = passes.reduce((sum, pass) => sum + pass.bytes, 0);
  if ((await inflatedSize(compressed, 'zlib', declared)) < declared) throw truncated();

  const notes: string[] = [];
  if (stored % 2 === 0 || dataOf('tRNS').length > 0) notes.push(ALPHA_NOTE);
  if (dataOf('acTL').length > 0) notes.push('Only the still image of this animated PNG is read.');
  return {
    header: headerOf({ format: 'png', ...size, photometric, bitsStored: depth, notes }),
    async frame() {
      const samples =
        depth < 8 && interlace === 1
          ? decodeByPass(header, size, passes, await inflateStart(compressed, 'zlib', declared))
          : decodeSamples(header, compressed);
      if (palette) return frameOf(size, applyPalette(samples, palette));
      return frameOf(size, keepChannels(samples, stored, stored < 3 ? 1 : 3));
    },
  };
}

/** Other chunks are kept from fast-png, which would inflate a colour profile of any size. */
function decodeSamples(header: Uint8Array, compressed: Uint8Array): Samples {
  const { data, depth, width, height } = decode(barePng(header, compressed));
  const samples = data as Samples;
  return depth < 8 ? unpackRows(bytesOf(samples), depth, width, height) : samples;
}

/** fast-png misreads interlacing below 8 bits, so it gets each pass as an image of its own. */
function decodeByPass(header: Uint8Array, size: Size, passes: Pass[], rows: Uint8Array): Samples {
  const samples = new Uint8Array(size.width * size.height);
  let start = 0;
  for (const { left, top, stepX, stepY, width, height, bytes } of passes) {
    const passHeader = Buffer.from(header).fill(0, 12);
    passHeader.writeUInt32BE(width, 0);
    passHeader.writeUInt32BE(height, 4);
    const stored = deflateSync(rows.subarray(start, start + bytes), { level: 0 });
    const pass = decodeSamples(passHeader, stored);
    for (let y = 0; y < height; y++) {
      const row = (top + y * stepY) * size.width + left;
      for (let x = 0; x < width; x++) samples[row + x * stepX] = pass[y * width + x];
    }
    start += bytes;
  }
  return samples;
}
