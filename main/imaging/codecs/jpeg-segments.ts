import { viewOf } from '../bytes.ts';
import { damaged, truncated } from '../refusals.ts';

/** The second byte of each marker (ITU-T T.81, table B.1, and T.87). */
export const MARKER = {
  baseline: 0xc0,
  extended: 0xc1,
  progressive: 0xc2,
  lossless: 0xc3,
  huffmanTables: 0xc4,
  firstRestart: 0xd0,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  startOfScan: 0xda,
  restartInterval: 0xdd,
  jfif: 0xe0,
  adobe: 0xee,
  jpegLs: 0xf7,
  jpegLsPresets: 0xf8,
} as const;

export interface Segment {
  marker: number;
  /** Without the marker and the length. */
  body: Uint8Array;
  /** For a scan, the coded data of each of its restart intervals. */
  intervals: Uint8Array[];
}

/** Walks to the end marker, which must be there: half a JPEG can decode with no error. */
export function readSegments(bytes: Uint8Array): Segment[] {
  if (bytes[0] !== 0xff || bytes[1] !== MARKER.startOfImage) throw damaged('it holds no JPEG data');
  const view = viewOf(bytes);
  const segments: Segment[] = [];
  for (let position = 2; ;) {
    const found = nextMarker(bytes, position);
    const marker = bytes[found + 1];
    const previous = segments.at(-1);
    if (previous?.marker === MARKER.startOfScan) {
      previous.intervals.push(bytes.subarray(position, found));
    }
    if (marker === MARKER.endOfImage) return segments;
    position = found + 2;
    if (marker >= MARKER.firstRestart && marker <= MARKER.startOfImage) continue;
    if (position + 2 > bytes.length) throw truncated();
    const end = position + view.getUint16(position);
    segments.push({ marker, body: bytes.subarray(position + 2, end), intervals: [] });
    position = end;
  }
}

export function encodeSegment(marker: number, body: ArrayLike<number>): Uint8Array {
  const length = body.length + 2;
  return Uint8Array.from([0xff, marker, length >> 8, length & 0xff, ...Array.from(body)]);
}

/** In coded data 0xFF is followed by 0, or in JPEG-LS by a byte below 0x80. */
function nextMarker(bytes: Uint8Array, start: number): number {
  for (let i = bytes.indexOf(0xff, start); i >= 0; i = bytes.indexOf(0xff, i + 1)) {
    if (bytes[i + 1] >= 0x80 && bytes[i + 1] < 0xff) return i;
  }
  throw truncated();
}
