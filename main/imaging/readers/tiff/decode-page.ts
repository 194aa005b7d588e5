import type { Frame, Samples } from '#shared/raster/frame.ts';
import { joinBytes } from '../../bytes.ts';
import { applyPalette, frameOf, interleave, samplesLike } from '../../channels.ts';
import { checkAgreement } from '../../codecs/codestream.ts';
import { inspectJpeg } from '../../codecs/jpeg.ts';
import { viewNumbers, unpackRows } from '../../numbers.ts';
import { truncated, unsupported } from '../../refusals.ts';
import { decompressorFor, JPEG } from './compression.ts';
import type { Page } from './page.ts';
import { undoPredictor } from './predictors.ts';

const REVERSED_BITS = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

export async function decodePage(file: Uint8Array, page: Page): Promise<Frame> {
  const { width, height, channels, block, blockSamples } = page;
  const across = Math.ceil(width / block.width);
  const perPlane = across * Math.ceil(height / block.height);
  const copied = Math.min(blockSamples, channels);
  const decodeBlock = page.compression === JPEG ? decodeJpegBlock : decodeStoredBlock;

  let samples: Samples = new Uint8Array();
  for (const [i, { offset, length }] of page.blocks.entries()) {
    const plane = Math.floor(i / perPlane);
    if (plane >= channels) break;
    const left = (i % across) * block.width;
    const top = Math.floor((i % perPlane) / across) * block.height;
    const rows = Math.min(block.height, height - top);
    const columns = Math.min(block.width, width - left);
    const stored = file.subarray(offset, offset + length);
    const decoded = await decodeBlock(stored, page, rows, columns);
    if (i === 0) samples = samplesLike(decoded, width * height * channels);
    for (let y = 0; y < rows; y++) {
      let from = y * block.width * blockSamples;
      let to = ((top + y) * width + left) * channels + plane;
      for (let x = 0; x < columns; x++, from += blockSamples, to += channels) {
        for (let c = 0; c < copied; c++) samples[to + c] = decoded[from + c];
      }
    }
  }
  if (page.photometric !== 'PALETTE COLOR') return frameOf(page, samples);
  const colours = interleave(Uint16Array.from(page.directory.numbers('ColorMap')));
  return frameOf(page, applyPalette(samples, colours));
}

async function decodeStoredBlock(
  stored: Uint8Array,
  page: Page,
  rows: number,
  columns: number,
): Promise<Samples> {
  const isReversed = page.directory.number('FillOrder', 1) === 2;
  const packed = isReversed ? stored.map((byte) => REVERSED_BITS[byte]) : stored;
  const decompress = decompressorFor(page.compression, page.predictor);
  const whole = await decompress(packed, page.rowBytes * page.block.height);
  if (whole.length < page.rowBytes * rows) throw truncated();
  const bytes = whole.subarray(0, page.rowBytes * rows);
  undoPredictor(bytes, page);
  if (page.type?.endsWith('int64')) clearPadding(bytes, page, columns);
  return page.type
    ? viewNumbers(bytes, page.type, page.littleEndian)
    : unpackRows(bytes, page.bits, page.block.width * page.blockSamples, rows);
}

/** What pads a tile may be any number, even one that would be refused as too large for a double. */
function clearPadding(bytes: Uint8Array, { rowBytes, block }: Page, columns: number): void {
  const used = (rowBytes / block.width) * columns;
  for (let row = 0; row < bytes.length; row += rowBytes) bytes.fill(0, row + used, row + rowBytes);
}

async function decodeJpegBlock(stored: Uint8Array, page: Page, rows: number): Promise<Samples> {
  // The shared tables are a JPEG of their own: their end marker and the block's start marker go.
  const tables = page.directory.bytes('JPEGTables');
  const bytes =
    tables.length > 4 ? joinBytes([tables.subarray(0, -2), stored.subarray(2)]) : stored;
  const stream = inspectJpeg(bytes, page.photometric === 'RGB');
  // The last strip may be padded to the height of the others.
  const height = stream.height === page.block.height ? stream.height : rows;
  checkAgreement(stream, { width: page.block.width, height }, page.blockSamples);
  if (
    page.type?.startsWith('uint') === false ||
    (page.photometric === 'YBR_FULL' && !stream.givesRgb)
  ) {
    throw unsupported('signed JPEG or lossless YCbCr JPEG inside TIFF');
  }
  return stream.decode();
}
