import { createRequire } from 'node:module';
import { binary, fromBinary, inRows, toBytes } from './numbers.ts';

const ENCODERS = {
  jpeg: ['libjpeg-turbo-8bit', 'JPEGEncoder'],
  jpegLs: ['charls', 'JpegLSEncoder'],
  jpeg2000: ['openjpeg', 'J2KEncoder'],
  htJpeg2000: ['openjph', 'HTJ2KEncoder'],
};

/**
 * Compresses grey `pixels` with the encoder that comes with each codec. The JPEG one crashes if its
 * output is larger than its input, so it needs a smooth picture of a thousand pixels or so.
 */
export async function compress(name, { width, height, pixels, bits = undefined }) {
  const [codec, className] = ENCODERS[name];
  const create = createRequire(import.meta.url)(`@cornerstonejs/codec-${codec}/wasmjs`);
  const encoder = new (await create({ print() {} }))[className]();
  const frame = {
    width,
    height,
    bitsPerSample: bits ?? 8 * pixels.BYTES_PER_ELEMENT,
    componentCount: 1,
    isSigned: pixels.constructor.name.startsWith('Int'),
    isUsingColorTransform: false,
  };
  encoder.getDecodedBuffer(frame).set(toBytes(pixels));
  encoder.encode();
  return Buffer.from(encoder.getEncodedBuffer());
}

const segment = (marker, body) => [0xff, marker, 0, body.length + 2, ...body];

/** Lossless JPEG (T.81, annex H) with predictor 4 or 7, and a 5-bit code for each category. */
export function losslessJpeg({ width, height, pixels, bits, ...coding }) {
  const { restartRows = height, shift = 0, predictor = 4 } = coding;
  const values = Array.from(pixels, (value) => value >> shift);
  const intervals = inRows(values, restartRows * width).map((block) => {
    const digits = block.map((value, i) => {
      const [a, b, c] = [block[i - 1], block[i - width], block[i - width - 1]];
      const firstRow = i === 0 ? 2 ** (bits - shift - 1) : a;
      const laterRow = i % width === 0 ? b : { 4: a + b - c, 7: (a + b) >> 1 }[predictor];
      const difference = ((value - (i < width ? firstRow : laterRow)) << 16) >> 16;
      const category = 32 - Math.clz32(Math.abs(difference));
      const rest = difference < 0 ? difference + 2 ** category - 1 : difference;
      return binary(category, 5) + (category % 16 === 0 ? '' : binary(rest, category));
    });
    return [...fromBinary(digits.join(''), '1')].flatMap((byte) =>
      byte === 255 ? [255, 0] : byte,
    );
  });
  const codeCounts = Array.from({ length: 16 }, (_, i) => (i === 4 ? 17 : 0));
  const size = toBytes(Uint16Array.of(height, width), true);
  return Buffer.from([
    ...[0xff, 0xd8],
    ...segment(0xc3, [bits, ...size, 1, 1, 0x11, 0]),
    ...segment(0xc4, [0, ...codeCounts, ...Array(17).keys()]),
    ...segment(0xdd, toBytes(Uint16Array.of(restartRows * width), true)),
    ...segment(0xda, [1, 1, 0, predictor, 0, shift]),
    ...intervals.flatMap((coded, i) => (i > 0 ? [0xff, 0xd0 + ((i - 1) % 8), ...coded] : coded)),
    ...[0xff, 0xd9],
  ]);
}

/** One frame of DICOM RLE, from segments that are already packed. */
export function rleFrame(segments) {
  const header = new Uint32Array(16);
  header[0] = segments.length;
  segments.forEach((_, i) => (header[i + 1] = 64 + segments.slice(0, i).flat().length));
  return Buffer.concat([toBytes(header), Buffer.from(segments.flat())]);
}

/** The LZW of TIFF 6.0, section 13. */
export function lzw(bytes) {
  let table = new Map();
  let digits = binary(256, 9);
  const put = (code) => (digits += binary(code, 32 - Math.clz32(258 + table.size)));
  let prefix = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const key = 256 * prefix + byte;
    if (table.has(key)) {
      prefix = table.get(key);
      continue;
    }
    put(prefix);
    table.set(key, 258 + table.size);
    prefix = byte;
    if (258 + table.size === 4094) {
      put(256);
      table = new Map();
    }
  }
  put(prefix);
  return fromBinary(digits);
}
