import { Decoder } from 'jpeg-lossless-decoder-js';
import { SAMPLE_ARRAYS, type Samples } from '#shared/raster/frame.ts';
import { joinBytes, viewOf } from '../bytes.ts';
import { truncated, unsupported } from '../refusals.ts';
import { encodeSegment, MARKER, type Segment } from './jpeg-segments.ts';

/** The decoder reads one pixel past the last, which takes at most this many bytes a component. */
const READ_AHEAD_BYTES = 5;

/** The library keeps the half of an odd sum, which rounds the wrong way when a sample wraps. */
class WholeNumberDecoder extends Decoder {
  override select7(component?: number): number {
    return Math.floor(super.select7(component));
  }
}

/**
 * Decodes ITU-T T.81, annex H. The library ignores the point transform, predicts across restarts,
 * and can lose the pixel before a marker. So it is given each restart interval as a picture of
 * its own, at the precision that was coded and with no marker after it.
 */
export function decodeLosslessJpeg(segments: Segment[], frame: Segment, scan: Segment): Samples {
  const [precision, , , , , components] = frame.body;
  const height = viewOf(frame.body).getUint16(1);
  const width = viewOf(frame.body).getUint16(3);
  const pointTransform = scan.body[scan.body.length - 1] & 0x0f;
  const restart = segments.find(({ marker }) => marker === MARKER.restartInterval);
  const intervalRows = (restart && viewOf(restart.body).getUint16(0) / width) || height;
  if (!Number.isInteger(intervalRows)) throw unsupported('lossless JPEG that restarts in a row');
  if (scan.intervals.length * intervalRows < height) throw truncated();

  const tables = segments
    .filter(({ marker }) => marker === MARKER.huffmanTables)
    .map(({ marker, body }) => encodeSegment(marker, body));
  const samples = new SAMPLE_ARRAYS[precision > 8 ? 'uint16' : 'uint8'](
    width * height * components,
  );
  const decoder = new WholeNumberDecoder();
  for (let top = 0; top < height; top += intervalRows) {
    const rows = Math.min(intervalRows, height - top);
    const header = frame.body.slice();
    header.set([precision - pointTransform, rows >> 8, rows & 0xff]);
    const picture = joinBytes([
      Uint8Array.of(0xff, MARKER.startOfImage),
      encodeSegment(frame.marker, header),
      ...tables,
      encodeSegment(scan.marker, scan.body),
      withoutFill(scan.intervals[top / intervalRows]),
    ]);
    const decoded = decoder.decode(picture.buffer, 0, picture.length, samples.BYTES_PER_ELEMENT);
    const overrun = (decoder.stream?.index ?? 0) - picture.length;
    if (decoder.yLoc < rows || overrun > READ_AHEAD_BYTES * components) throw truncated();
    samples.set(decoded, top * width * components);
  }
  if (pointTransform > 0) for (let i = 0; i < samples.length; i++) samples[i] <<= pointTransform;
  return samples;
}

/** Any number of 0xFF bytes may stand before a marker. */
function withoutFill(coded: Uint8Array): Uint8Array {
  return coded.subarray(0, coded.findLastIndex((byte) => byte !== 0xff) + 1);
}
