import { inflate } from '../../codecs/inflate.ts';
import { decodeLzw } from '../../codecs/lzw.ts';
import { unpackBits } from '../../codecs/pack-bits.ts';
import { unsupported } from '../../refusals.ts';

export const UNCOMPRESSED = 1;
export const JPEG = 7;
const PACK_BITS = 32773;

type Decompress = (packed: Uint8Array, length: number) => Uint8Array | Promise<Uint8Array>;

const deflate: Decompress = (packed, length) => inflate(packed, 'zlib', length);

const DECOMPRESSORS: Partial<Record<number, Decompress>> = {
  [UNCOMPRESSED]: (packed) => packed,
  5: decodeLzw,
  8: deflate,
  [PACK_BITS]: unpackBits,
  32946: deflate,
  50000: (packed, length) => inflate(packed, 'zstd', length),
};

const REFUSED: Partial<Record<number, string>> = {
  2: 'CCITT fax',
  3: 'CCITT fax',
  4: 'CCITT fax',
  6: 'old-style JPEG',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};

export function decompressorFor(compression: number, predictor: number): Decompress {
  const decompress = DECOMPRESSORS[compression];
  if (!decompress) {
    throw unsupported(`TIFF with ${REFUSED[compression] ?? `type ${compression}`} compression`);
  }
  // libtiff ignores the predictor here and tifffile applies it, so the values are in doubt.
  if (predictor !== 1 && (compression === UNCOMPRESSED || compression === PACK_BITS)) {
    throw unsupported('TIFF that names a predictor but is uncompressed or PackBits');
  }
  return decompress;
}
