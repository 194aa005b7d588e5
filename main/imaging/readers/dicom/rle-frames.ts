import { samplesOf, type SampleType } from '#shared/raster/frame.ts';
import { joinBytes, viewOf } from '../../bytes.ts';
import { unpackBits } from '../../codecs/pack-bits.ts';
import { damaged, truncated, unsupported } from '../../refusals.ts';
import type { PixelFormat } from './pixel-format.ts';
import { storedValues, type StoredFrames } from './stored-values.ts';
import { DICOM_REMEDY } from './transfer-syntax.ts';

const HEADER_BYTES = 64;

export function rleFrames(fragments: Uint8Array[][], format: PixelFormat): StoredFrames {
  if (format.bitsAllocated === 1) throw unsupported('1-bit DICOM in RLE', DICOM_REMEDY);
  return {
    lossy: false,
    async read(index) {
      const bytes = decodeRle(joinBytes(fragments[index]), format);
      const cells = samplesOf(bytes, format.cell as SampleType);
      const samples = storedValues(cells, format.bitsStored, format.highBit, format.signed);
      return { samples, isYbr: format.photometric.startsWith('YBR') };
    },
  };
}

/** PS3.5, annex G: a segment holds one byte of one sample of every pixel, highest byte first. */
function decodeRle(frame: Uint8Array, format: PixelFormat): Uint8Array {
  if (frame.length < HEADER_BYTES) throw truncated();
  const header = viewOf(frame);
  const pixels = format.width * format.height;
  const cellBytes = format.bitsAllocated / 8;
  const segments = format.samplesPerPixel * cellBytes;
  if (header.getUint32(0, true) !== segments) throw damaged('its RLE data do not match its depth');

  const bytes = new Uint8Array(pixels * segments);
  for (let s = 0; s < segments; s++) {
    const start = header.getUint32(4 + 4 * s, true);
    const end = s + 1 < segments ? header.getUint32(8 + 4 * s, true) : frame.length;
    // One byte more than a padded segment holds shows whether the header's size is too small.
    const segment = unpackBits(frame.subarray(start, end), pixels + 2);
    if (segment.length < pixels) throw truncated();
    if (segment.length > pixels + 1) throw damaged('its RLE data are larger than its header says');
    const place = s + cellBytes - 1 - 2 * (s % cellBytes);
    for (let i = 0; i < pixels; i++) bytes[i * segments + place] = segment[i];
  }
  return bytes;
}
