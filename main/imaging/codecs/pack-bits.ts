/** Decodes the run-length code of TIFF and DICOM. Stops at `length` bytes, and may give fewer. */
export function unpackBits(packed: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (let position = 0; position + 1 < packed.length && filled < length;) {
    const code = packed[position++];
    if (code < 128) {
      const literal = packed.subarray(position, position + Math.min(code + 1, length - filled));
      bytes.set(literal, filled);
      filled += literal.length;
      position += literal.length;
    } else if (code > 128) {
      bytes.fill(packed[position++], filled, filled + 257 - code);
      filled += 257 - code;
    }
  }
  return bytes.subarray(0, filled);
}
