import { crc32 } from 'node:zlib';
import { textAt, viewOf } from '../../bytes.ts';
import { damaged, truncated } from '../../refusals.ts';

export interface Chunk {
  type: string;
  data: Uint8Array;
}

const SIGNATURE_BYTES = 8;

/** Every chunk before IEND. Those that the pixels depend on have their checksum verified. */
export function readChunks(bytes: Uint8Array): Chunk[] {
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE_BYTES; start + 12 <= bytes.length;) {
    const end = start + 8 + view.getUint32(start);
    if (end + 4 > bytes.length) break;
    const type = textAt(bytes, start + 4, 4);
    if (type === 'IEND') return chunks;
    const isCritical = ['IHDR', 'PLTE', 'IDAT'].includes(type);
    if (isCritical && crc32(bytes.subarray(start + 4, end)) !== view.getUint32(end)) {
      throw damaged(`the checksum of a PNG ${type} chunk is wrong`);
    }
    chunks.push({ type, data: bytes.subarray(start + 8, end) });
    start = end + 4;
  }
  throw truncated(chunks.length === 0 ? 'its header' : 'its pixel data');
}
