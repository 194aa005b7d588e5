/** `count` irregular whole numbers below `limit`, by Knuth's multiplicative hash. */
export const scattered = (count, limit) =>
  Array.from({ length: count }, (_, i) => (Math.imul(i + 1, 2654435761) >>> 7) % limit);

export function toBytes(numbers, bigEndian = false) {
  const bytes = Buffer.from(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
  const bits = 8 * numbers.BYTES_PER_ELEMENT;
  return bigEndian && bits > 8 ? bytes[`swap${bits}`]() : bytes;
}

export const binary = (value, bits) => value.toString(2).padStart(bits, '0');

/** Bytes from a string of 0s and 1s, the last filled up with `filler`. */
export const fromBinary = (digits, filler = '0') =>
  Buffer.from(digits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, filler), 2)));

export const packBits = (values, bits) => fromBinary(values.map((v) => binary(v, bits)).join(''));

export const inRows = (values, length) =>
  Array.from({ length: Math.ceil(values.length / length) }, (_, y) =>
    values.slice(y * length, (y + 1) * length),
  );
