import { SAMPLE_ARRAYS, samplesOf, type Samples, type SampleType } from '#shared/raster/frame.ts';
import { swapBytes } from './bytes.ts';
import { unsupported } from './refusals.ts';

const STORED_BYTES = {
  uint8: 1,
  int8: 1,
  uint16: 2,
  int16: 2,
  float16: 2,
  uint32: 4,
  int32: 4,
  float32: 4,
  uint64: 8,
  int64: 8,
  float64: 8,
} as const;

export type NumberType = keyof typeof STORED_BYTES;

export function numberType(kind: string, bits: number): NumberType | undefined {
  const name = `${kind}${bits}`;
  return name in STORED_BYTES ? (name as NumberType) : undefined;
}

export function storedBytes(type: NumberType): number {
  return STORED_BYTES[type];
}

export function decodedBytes(type: NumberType): number {
  return type === 'float16' ? 4 : STORED_BYTES[type];
}

/** Copies stored numbers into the narrowest kind of samples that holds them exactly. */
export function readNumbers(bytes: Uint8Array, type: NumberType, littleEndian: boolean): Samples {
  const copy = new Uint8Array(bytes);
  if (!littleEndian) swapBytes(copy, STORED_BYTES[type]);
  if (type === 'float16') return widenHalves(new Uint16Array(copy.buffer));
  if (type === 'int64') return toDoubles(new BigInt64Array(copy.buffer));
  if (type === 'uint64') return toDoubles(new BigUint64Array(copy.buffer));
  return samplesOf(copy, type);
}

/** The same numbers, for reading only: where it can, the result shares the memory of `bytes`. */
export function viewNumbers(bytes: Uint8Array, type: NumberType, littleEndian: boolean): Samples {
  const isReady = type in SAMPLE_ARRAYS && (littleEndian || STORED_BYTES[type] === 1);
  return isReady ? samplesOf(bytes, type as SampleType) : readNumbers(bytes, type, littleEndian);
}

/** Unsigned numbers of 1 to 16 bits, highest bit first, each row starting on a new byte. */
export function unpackRows(bytes: Uint8Array, bits: number, length: number, rows: number): Samples {
  const samples = new SAMPLE_ARRAYS[bits > 8 ? 'uint16' : 'uint8'](length * rows);
  const mask = (1 << bits) - 1;
  for (let y = 0, position = 0; y < rows; y++) {
    for (let x = 0, held = 0, heldBits = 0; x < length; x++) {
      for (; heldBits < bits; heldBits += 8) held = (held << 8) | bytes[position++];
      heldBits -= bits;
      samples[y * length + x] = (held >> heldBits) & mask;
    }
  }
  return samples;
}

/** IEEE 754 binary16 has a sign bit, 5 bits of exponent biased by 15, and 10 bits of fraction. */
function widenHalves(halves: Uint16Array): Float32Array {
  const floats = new Float32Array(halves.length);
  halves.forEach((half, i) => {
    const exponent = (half >> 10) & 31;
    const fraction = half & 1023;
    const sign = half >> 15 ? -1 : 1;
    if (exponent === 31) floats[i] = fraction ? NaN : sign * Infinity;
    else if (exponent === 0) floats[i] = sign * fraction * 2 ** -24;
    else floats[i] = sign * (1024 + fraction) * 2 ** (exponent - 25);
  });
  return floats;
}

function toDoubles(integers: BigInt64Array | BigUint64Array): Float64Array {
  const doubles = new Float64Array(integers.buffer);
  for (let i = 0; i < integers.length; i++) {
    const value = Number(integers[i]);
    if (!Number.isSafeInteger(value) && BigInt(value) !== integers[i]) {
      throw unsupported(
        '64-bit integers too large for a double to hold exactly',
        'Subtract an offset, or save the values as floating point.',
      );
    }
    doubles[i] = value;
  }
  return doubles;
}
