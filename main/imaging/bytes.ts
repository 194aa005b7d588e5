export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Shares the memory of `bytes`. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte. Shorter than `length` if the bytes end first. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return bufferOf(bytes).toString('latin1', start, start + length);
}

/** Unlike `Buffer.concat`, never returns part of a pool, so the result can be transferred. */
export function joinBytes(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let position = 0;
  for (const part of parts) {
    joined.set(part, position);
    position += part.length;
  }
  return joined;
}

/** Reverses, in place, the bytes of each word of `size` bytes. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  if (size === 2) bufferOf(bytes).swap16();
  if (size === 4) bufferOf(bytes).swap32();
  if (size === 8) bufferOf(bytes).swap64();
}
