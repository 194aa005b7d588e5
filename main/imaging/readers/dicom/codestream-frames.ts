import { joinBytes } from '../../bytes.ts';
import { checkAgreement, type Codestream } from '../../codecs/codestream.ts';
import { inspectJpeg2000 } from '../../codecs/jpeg-2000.ts';
import { inspectJpeg } from '../../codecs/jpeg.ts';
import { checkSize } from '../../refusals.ts';
import type { PixelFormat } from './pixel-format.ts';
import { storedValues, type StoredFrames } from './stored-values.ts';

/** Frames in a code of the JPEG family. Each is checked now, so that a cut shows at once. */
export function codestreamFrames(fragments: Uint8Array[][], format: PixelFormat): StoredFrames {
  let lossy = false;
  for (const frame of fragments) lossy = inspectFrame(frame, format).lossy || lossy;
  return {
    lossy,
    async read(index) {
      const stream = inspectFrame(fragments[index], format);
      const bits = significantBits(stream, format);
      const holdsCells = bits === format.bitsStored && stream.precision > format.highBit;
      const highBit = holdsCells ? format.highBit : bits - 1;
      const decoded = await stream.decode();
      const cells = bits > 8 && stream.precision <= 8 ? Uint16Array.from(decoded) : decoded;
      return {
        samples: storedValues(cells, bits, highBit, format.signed),
        isYbr: format.photometric.startsWith('YBR_FULL') && !stream.givesRgb,
      };
    },
  };
}

function inspectFrame(fragments: Uint8Array[], format: PixelFormat): Codestream {
  const bytes = fragments.length === 1 ? fragments[0] : joinBytes(fragments);
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  const stream = isJpeg ? inspectJpeg(bytes, format.photometric === 'RGB') : inspectJpeg2000(bytes);
  checkAgreement(stream, format, format.samplesPerPixel);
  checkSize(stream, stream.components * Math.ceil(stream.precision / 8), format.frames);
  return stream;
}

/** How many bits of a decoded sample count, where the codestream and BitsStored disagree. */
function significantBits(stream: Codestream, { bitsStored, signed }: PixelFormat): number {
  // Lossy coding can overshoot BitsStored, and a mask would turn the brightest pixels black.
  if (stream.lossy && (!signed || stream.signed)) return stream.precision;
  // JPEG 2000 codes values, and overrules the header (PS3.5, 8.2.4). The others code bit patterns.
  if (stream.family === 'jpeg-2000' && stream.signed === signed) return stream.precision;
  return stream.family === 'jpeg' ? bitsStored : Math.min(stream.precision, bitsStored);
}
