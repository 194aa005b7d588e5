import zlib from 'node:zlib';
import { HurstError } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { BYTE_LIMIT, damaged, truncated } from '../refusals.ts';

const METHODS = {
  gzip: { stream: zlib.createGunzip, atOnce: zlib.gunzipSync },
  zlib: { stream: zlib.createInflate, atOnce: zlib.inflateSync },
  raw: { stream: zlib.createInflateRaw, atOnce: zlib.inflateRawSync },
  zstd: { stream: zlib.createZstdDecompress, atOnce: zlib.zstdDecompressSync },
};

type Method = keyof typeof METHODS;

/** Some writers pad their data, so this much beyond the declared size is let through. */
const PADDING_BYTES = 1 << 20;

/** Larger data are measured first, so that a bomb is found out without being held in memory. */
const UNMEASURED_BYTES = 64 << 20;

/** Counts the inflated bytes without keeping them, and stops as soon as there are too many. */
export async function inflatedSize(
  parts: Uint8Array[],
  method: Method,
  declared = Infinity,
): Promise<number> {
  let size = 0;
  for await (const piece of inflatedPieces(parts, method)) {
    size += piece.length;
    if (size > declared + PADDING_BYTES) throw beyondDeclared();
    if (size > MAX_IMAGE_BYTES) {
      throw new HurstError('too-large', `The data inflate past the limit of ${BYTE_LIMIT}.`);
    }
  }
  return size;
}

/** The first `length` inflated bytes, or all of them if there are fewer. */
export async function inflateStart(
  bytes: Uint8Array,
  method: Method,
  length: number,
): Promise<Uint8Array> {
  const start = new Uint8Array(length);
  let filled = 0;
  for await (const piece of inflatedPieces([bytes], method)) {
    start.set(piece.subarray(0, length - filled), filled);
    filled += piece.length;
    if (filled >= length) break;
  }
  return start.subarray(0, filled);
}

/** Inflates data whose size a header declares. The result may be shorter, or a little longer. */
export async function inflate(
  bytes: Uint8Array,
  method: Method,
  declared: number,
): Promise<Uint8Array> {
  if (declared > UNMEASURED_BYTES) await inflatedSize([bytes], method, declared);
  try {
    // One chunk that holds everything saves zlib from joining many into a second copy.
    const chunkSize = declared + zlib.constants.Z_MIN_CHUNK;
    return METHODS[method].atOnce(bytes, { chunkSize, maxOutputLength: declared + PADDING_BYTES });
  } catch (error) {
    throw refusalFor(error);
  }
}

/** Inflates `parts`, which together are one stream, no faster than the pieces are taken. */
export async function* inflatedPieces(
  parts: Uint8Array[],
  method: Method,
): AsyncGenerator<Uint8Array> {
  const stream = METHODS[method].stream({ chunkSize: 1 << 18 });
  for (const part of parts) stream.write(part);
  stream.end();
  try {
    yield* stream;
  } catch (error) {
    throw refusalFor(error);
  }
}

function refusalFor(error: unknown): HurstError {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_BUFFER_TOO_LARGE') return beyondDeclared();
  if (code === 'Z_BUF_ERROR') return truncated('its compressed data');
  return damaged('its compressed data cannot be inflated');
}

function beyondDeclared(): HurstError {
  return new HurstError(
    'too-large',
    'The data inflate to far more than the size that the header declares. Export the image again.',
  );
}
