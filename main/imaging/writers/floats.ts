/**
 * A file of `headerBytes` zeros, a multiple of 8, and then the values as little-endian floats.
 * They take 32 bits, which more programs open, only if that changes none of them.
 */
export function floatFile(
  values: Float64Array,
  headerBytes: number,
): { bytes: Uint8Array; bits: 32 | 64 } {
  const fitsSingle = values.every((value) => Object.is(Math.fround(value), value));
  const Floats = fitsSingle ? Float32Array : Float64Array;
  const bytes = new Uint8Array(headerBytes + values.length * Floats.BYTES_PER_ELEMENT);
  new Floats(bytes.buffer, headerBytes).set(values);
  return { bytes, bits: fitsSingle ? 32 : 64 };
}
