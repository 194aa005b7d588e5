import { crc32 } from 'node:zlib';
import { joinBytes, textAt, viewOf } from '../../bytes.ts';
import { damaged, truncated } from '../../refusals.ts';

export interface Chunk {
  type: string;
  data: Uint8Array;
}

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

/** Every chunk before IEND. Those that the pixels depend on have their checksum verified. */
export function readChunks(bytes: Uint8Array): Chunk[] {
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length; start + 12 <= bytes.length;) {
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

/** A PNG of a header and pixels alone, with its checksums left at zero. */
export function barePng(header: Uint8Array, compressed: Uint8Array): Uint8Array {
  // A small IDAT bounds the buffer that fast-png's inflater grows for each one.
  const step = 1 << 16;
  const pixels = Array.from({ length: Math.ceil(compressed.length / step) }, (_, i) =>
    chunkParts('IDAT', compressed.subarray(i * step, (i + 1) * step)),
  );
  const end = chunkParts('IEND', new Uint8Array());
  return joinBytes([SIGNATURE, ...chunkParts('IHDR', header), ...pixels.flat(), ...end]);
}

function chunkParts(type: string, data: Uint8Array): Uint8Array[] {
  const lead = Buffer.alloc(8);
  lead.writeUInt32BE(data.length);
  lead.write(type, 4, 'latin1');
  return [lead, data, new Uint8Array(4)];
}
