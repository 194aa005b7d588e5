import { createRequire } from 'node:module';
import { samplesOf, type Samples } from '#shared/raster/frame.ts';
import { damaged } from '../refusals.ts';
import type { Codestream } from './codestream.ts';

const CODECS = {
  jpeg: ['@cornerstonejs/codec-libjpeg-turbo-8bit/decodewasmjs', 'JPEGDecoder'],
  jpegLs: ['@cornerstonejs/codec-charls/decodewasmjs', 'JpegLSDecoder'],
  jpeg2000: ['@cornerstonejs/codec-openjpeg/decodewasmjs', 'J2KDecoder'],
  htJpeg2000: ['@cornerstonejs/codec-openjph/wasmjs', 'HTJ2KDecoder'],
} as const;

type CodecName = keyof typeof CODECS;

interface Decoder {
  getEncodedBuffer(length: number): Uint8Array;
  getDecodedBuffer(): Uint8Array;
  decode(): void;
  delete(): void;
}

interface Instance {
  Decoder: new () => Decoder;
  /** What the codec has printed. OpenJPEG reports its errors in no other way. */
  printed: string[];
}

type Factory = (
  options: Record<'print' | 'printErr', (line: string) => void>,
) => Promise<Record<string, Instance['Decoder']>>;

/** WebAssembly memory never shrinks, so an instance that has held a larger frame is let go. */
const REUSE_BYTES = 4 << 20;

const idle = new Map<CodecName, Instance>();

export async function decodeInWasm(
  name: CodecName,
  bytes: Uint8Array,
  stream: Omit<Codestream, 'decode'>,
): Promise<Samples> {
  const instance = await takeInstance(name);
  const decoder = new instance.Decoder();
  decoder.getEncodedBuffer(bytes.length).set(bytes);
  decoder.decode();
  const decoded = new Uint8Array(decoder.getDecodedBuffer());
  decoder.delete();

  const { width, height, components, precision } = stream;
  const isWide = precision > 8;
  const hasFailed = instance.printed.splice(0).some((line) => /error/i.test(line));
  if (hasFailed || decoded.length !== width * height * components * (isWide ? 2 : 1)) {
    throw damaged('its compressed pixels cannot be decoded');
  }
  // Reached only on success: a codec that has failed may have left its memory in any state.
  if (decoded.length <= REUSE_BYTES) idle.set(name, instance);
  return samplesOf(decoded, isWide ? 'uint16' : 'uint8');
}

async function takeInstance(name: CodecName): Promise<Instance> {
  const waiting = idle.get(name);
  idle.delete(name);
  if (waiting) return waiting;

  const [path, className] = CODECS[name];
  // Each codec finds its .wasm file beside its own script, so it cannot be bundled.
  const create = createRequire(import.meta.url)(path) as Factory;
  const printed: string[] = [];
  const print = (line: string): void => void printed.push(line);
  return { Decoder: (await create({ print, printErr: print }))[className], printed };
}
