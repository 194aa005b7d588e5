import type { Samples } from '#shared/raster/frame.ts';
import { joinBytes } from '../bytes.ts';
import { unsupported } from '../refusals.ts';
import type { Codestream } from './codestream.ts';
import { encodeSegment, MARKER, type Segment } from './jpeg-segments.ts';
import { decodeInWasm } from './wasm-codecs.ts';

/** MAXVAL, T1, T2, T3 and RESET (T.87, C.2.4.1.1), where 0 keeps the default. */
function earlyCharLsPresets(precision: number, tolerance: number): Uint8Array {
  const thresholds = [2 + 3 * tolerance, 3 + 5 * tolerance, 4 + 7 * tolerance];
  const words = [2 ** precision - 1, ...thresholds, 0].flatMap((word) => [word >> 8, word & 0xff]);
  return encodeSegment(MARKER.jpegLsPresets, [1, ...words]);
}

/**
 * Below 8 bits, early CharLS, which DCMTK uses, has other default thresholds than the standard, and
 * does not write them. The wrong ones nearly always fail to decode, so both are tried.
 */
export async function decodeJpegLs(
  bytes: Uint8Array,
  stream: Omit<Codestream, 'decode'>,
  segments: Segment[],
  tolerance: number,
): Promise<Samples> {
  const decode = (coded: Uint8Array): Promise<Samples> => decodeInWasm('jpegLs', coded, stream);
  const hasPresets = segments.some(({ marker }) => marker === MARKER.jpegLsPresets);
  if (stream.precision >= 8 || hasPresets) return decode(bytes);

  const presets = earlyCharLsPresets(stream.precision, tolerance);
  const spelt = joinBytes([bytes.subarray(0, 2), presets, bytes.subarray(2)]);
  const early = await decode(spelt).catch(() => null);
  if (!early) return decode(bytes);
  const standard = await decode(bytes).catch(() => early);
  if (standard.every((sample, i) => sample === early[i])) return standard;
  throw unsupported(
    `this ${stream.precision}-bit JPEG-LS image, which programs decode to different pixels`,
    'Export it uncompressed from the program that wrote it.',
  );
}
