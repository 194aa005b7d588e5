import { damaged, unsupported } from '../refusals.ts';

const CLEAR = 256;
const END = 257;
const FIRST_STRING = 258;
const CODES = 4096;

/** Decodes the LZW of TIFF 6.0, section 13. Stops at `length` bytes, and may give fewer. */
export function decodeLzw(packed: Uint8Array, length: number): Uint8Array {
  if (packed[0] === 0 && packed[1] & 1) throw unsupported('the LZW of TIFF before version 6');
  const bytes = new Uint8Array(length);
  // A string is an earlier piece of output and the byte after it, so only its place is kept.
  const starts = new Uint32Array(CODES);
  const lengths = new Uint16Array(CODES);
  let next = FIRST_STRING;
  let filled = 0;
  for (let position = 0, held = 0, heldBits = 0; filled < length;) {
    const width = Math.min(32 - Math.clz32(next), 12);
    for (; heldBits < width; heldBits += 8) held = (held << 8) | packed[position++];
    heldBits -= width;
    const code = (held >> heldBits) & ((1 << width) - 1);
    if (code === END || position > packed.length) break;
    if (code === CLEAR) {
      next = FIRST_STRING;
      continue;
    }
    if (code >= next) throw damaged('its LZW data cannot be decoded');

    const start = filled;
    if (code < CLEAR) {
      bytes[filled++] = code;
    } else {
      const end = Math.min(filled + lengths[code], length);
      for (let from = starts[code]; filled < end;) bytes[filled++] = bytes[from++];
    }
    if (next < CODES) {
      starts[next] = start;
      lengths[next++] = filled - start + 1;
    }
  }
  return bytes.subarray(0, filled);
}
