import { SAMPLE_ARRAYS } from '#shared/raster/frame.ts';
import { joinBytes, viewOf } from '../../bytes.ts';
import { ALPHA_NOTE, applyPalette, frameOf } from '../../channels.ts';
import { inflatedSize } from '../../codecs/inflate.ts';
import { viewNumbers, unpackRows } from '../../numbers.ts';
import { headerOf, type OpenImage } from '../../opened-image.ts';
import { checkSize, damaged, truncated } from '../../refusals.ts';
import { readChunks } from './chunks.ts';
import { passesOf } from './passes.ts';
import { forEachRow } from './rows.ts';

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

  const type = depth > 8 ? 'uint16' : 'uint8';
  const compressed = dataOf('IDAT');
  const passes = passesOf(size, stored * depth, interlace === 1);
  const declared = passes.reduce((sum, pass) => sum + pass.height * (1 + pass.rowBytes), 0);
  // A first pass keeps nothing: it finds a cut, a bad checksum or a bomb before any allocation.
  if ((await inflatedSize(compressed, 'zlib', declared)) < declared) throw truncated();

  const notes: string[] = [];
  if (stored % 2 === 0 || dataOf('tRNS').length > 0) notes.push(ALPHA_NOTE);
  if (dataOf('acTL').length > 0) notes.push('Only the still image of this animated PNG is read.');
  return {
    header: headerOf({ format: 'png', ...size, photometric, bitsStored: depth, notes }),
    async frame() {
      const kept = stored < 3 ? 1 : 3;
      const samples = new SAMPLE_ARRAYS[type](size.width * size.height * kept);
      await forEachRow(compressed, passes, Math.ceil((stored * depth) / 8), (bytes, pass, y) => {
        const row =
          depth < 8 ? unpackRows(bytes, depth, pass.width, 1) : viewNumbers(bytes, type, false);
        let to = ((pass.top + y * pass.stepY) * size.width + pass.left) * kept;
        for (let from = 0; from < row.length; from += stored, to += pass.stepX * kept) {
          for (let c = 0; c < kept; c++) samples[to + c] = row[from + c];
        }
      });
      return frameOf(size, palette ? applyPalette(samples, palette) : samples);
    },
  };
}
