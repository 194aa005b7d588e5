import { bufferOf } from '../bytes.ts';
import { damaged, truncated, unsupported } from '../refusals.ts';
import type { Codestream } from './codestream.ts';
import { decodeInWasm } from './wasm-codecs.ts';

/** Markers and offsets are those of ITU-T T.800, annex A. */
const START_AND_SIZE = Uint8Array.of(0xff, 0x4f, 0xff, 0x51);
const CODING_STYLE = 0xff52;
const START_OF_TILE = 0xff90;
const END = Uint8Array.of(0xff, 0xd9);
const FIRST_COMPONENT = 42;
const HIGH_THROUGHPUT = 0x4000;

/** Reads the header of a JPEG 2000 or HTJ2K codestream, bare or inside JP2 boxes. */
export function inspectJpeg2000(bytes: Uint8Array): Codestream {
  const start = bufferOf(bytes).indexOf(START_AND_SIZE);
  if (start < 0) throw damaged('it holds no JPEG 2000 data');
  const data = bufferOf(bytes.subarray(start, start + lengthOf(bufferOf(bytes.subarray(start)))));

  const components = data.readUInt16BE(FIRST_COMPONENT - 2);
  const depth = data[FIRST_COMPONENT];
  for (let c = 0, position = FIRST_COMPONENT; c < components; c++, position += 3) {
    if (data[position] !== depth || data.readUInt16BE(position + 1) !== 0x0101) {
      throw unsupported('JPEG 2000 with subsampled components or mixed depths');
    }
  }
  const precision = (depth & 0x7f) + 1;
  if (precision > 16) throw unsupported('JPEG 2000 deeper than 16 bits');
  const style = findSegment(data, CODING_STYLE);
  const stream = {
    family: 'jpeg-2000',
    width: data.readUInt32BE(8) - data.readUInt32BE(16),
    height: data.readUInt32BE(12) - data.readUInt32BE(20),
    components,
    precision,
    signed: depth >= 0x80,
    givesRgb: data[style + 8] !== 0,
    lossy: data[style + 13] === 0,
  } as const;
  const codec = data.readUInt16BE(6) & HIGH_THROUGHPUT ? 'htJpeg2000' : 'jpeg2000';
  const decode = stream.signed && precision <= 8 ? decodeSignedBytes : decodeInWasm;
  return { ...stream, decode: () => decode(codec, data, stream) };
}

/**
 * The codec clips negative 8-bit samples to zero. Marked as unsigned, the same data decode to
 * each sample plus half the range (T.800, G.1.2), which is then taken off.
 */
const decodeSignedBytes: typeof decodeInWasm = async (codec, data, stream) => {
  const unsigned = new Uint8Array(data);
  for (let c = 0; c < stream.components; c++) unsigned[FIRST_COMPONENT + 3 * c] &= 0x7f;
  const samples = await decodeInWasm(codec, unsigned, stream);
  return samples.map((sample) => sample - 2 ** (stream.precision - 1));
};

/** Follows the tile-parts to the end marker, as half a codestream decodes with no error. */
function lengthOf(data: Buffer): number {
  let position = findSegment(data, START_OF_TILE);
  while (position + 12 <= data.length && data.readUInt16BE(position) === START_OF_TILE) {
    // A length of zero means that the tile-part runs to the end.
    const length = data.readUInt32BE(position + 6);
    position = length > 0 ? position + length : data.indexOf(END, position + 12);
    if (position < 0) throw truncated();
  }
  if (!data.subarray(position, position + 2).equals(END)) throw truncated();
  return position + 2;
}

function findSegment(data: Buffer, marker: number): number {
  for (let at = 2; at + 4 <= data.length; at += 2 + data.readUInt16BE(at + 2)) {
    if (data.readUInt16BE(at) === marker) return at;
  }
  throw truncated();
}
