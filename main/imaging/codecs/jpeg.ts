import type { Samples } from '#shared/raster/frame.ts';
import { joinBytes, textAt, viewOf } from '../bytes.ts';
import { interleave } from '../channels.ts';
import { damaged, unsupported } from '../refusals.ts';
import type { Codestream } from './codestream.ts';
import { decodeJpegLs } from './jpeg-ls.ts';
import { encodeSegment, MARKER, readSegments, type Segment } from './jpeg-segments.ts';
import { decodeInWasm } from './wasm-codecs.ts';

const FRAME_MARKERS: number[] = [
  MARKER.baseline,
  MARKER.extended,
  MARKER.progressive,
  MARKER.lossless,
  MARKER.jpegLs,
];

/** Adobe's marker, ending in the transform code that stands for red, green and blue. */
const ADOBE_RGB = encodeSegment(MARKER.adobe, Buffer.from('Adobe\0\x64\0\0\0\0\0'));

/**
 * Reads the header of a JPEG, lossless JPEG or JPEG-LS codestream. `declaredRgb` is the
 * container's word that colour is stored untransformed, which counts if the stream does not say.
 */
export function inspectJpeg(bytes: Uint8Array, declaredRgb = false): Codestream {
  const segments = readSegments(bytes);
  const scans = segments.filter(({ marker }) => marker === MARKER.startOfScan);
  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker));
  if (scans.length === 0) throw damaged('its JPEG data hold no scan');
  if (!frame) throw unsupported('arithmetic or hierarchical JPEG');
  const [precision, , , , , components] = frame.body;
  const height = viewOf(frame.body).getUint16(1);
  const width = viewOf(frame.body).getUint16(3);
  if (height === 0) throw unsupported('JPEG that gives its height after its pixels');
  if (components !== 1 && components !== 3) {
    throw unsupported(components === 4 ? 'CMYK JPEG' : `JPEG with ${components} components`);
  }
  const shape = { width, height, components, precision, signed: false };

  if (frame.marker === MARKER.jpegLs) {
    // A scan's header ends with its tolerance, its interleaving and its point transform.
    const lossy = scans.some(({ body }) => body.at(-3) !== 0);
    const stream = { ...shape, family: 'jpeg-ls', lossy, givesRgb: false } as const;
    const isPlanar = components === 3 && scans[0].body.at(-2) === 0;
    const decode = async (): Promise<Samples> => {
      const samples = await decodeJpegLs(bytes, stream, segments, scans[0].body.at(-3) ?? 0);
      return isPlanar ? interleave(samples) : samples;
    };
    return { ...stream, decode };
  }

  if (frame.marker === MARKER.lossless) {
    if (components === 3 && (precision > 8 || scans.length > 1 || isSubsampled(frame))) {
      throw unsupported('colour lossless JPEG that is planar, subsampled or deeper than 8 bits');
    }
    const lossy = scans[0].body.at(-1) !== 0;
    const decode = async (): Promise<Samples> =>
      (await import('./jpeg-lossless.ts')).decodeLosslessJpeg(segments, frame, scans[0]);
    return { ...shape, family: 'jpeg', lossy, givesRgb: false, decode };
  }

  const stream = { ...shape, family: 'jpeg', lossy: true, givesRgb: true } as const;
  if (precision === 8) {
    if (components === 3 && !hasUsualSampling(frame)) {
      throw unsupported('JPEG whose colour is not sampled 4:4:4, 4:2:2, 4:2:0, 4:4:0 or 4:1:1');
    }
    const needsMarker = declaredRgb && components === 3 && !segments.some(namesColourSpace);
    const marked = (): Uint8Array =>
      joinBytes([bytes.subarray(0, 2), ADOBE_RGB, bytes.subarray(2)]);
    return {
      ...stream,
      decode: () => decodeInWasm('jpeg', needsMarker ? marked() : bytes, stream),
    };
  }
  if (precision !== 12 || components === 3) {
    throw unsupported(`${precision}-bit lossy ${components === 3 ? 'colour' : 'grey'} JPEG`);
  }
  const decode = async (): Promise<Samples> =>
    (await import('./jpeg-12-bit.ts')).decode12BitJpeg(bytes, shape);
  return { ...stream, decode };
}

function namesColourSpace({ marker, body }: Segment): boolean {
  const name = textAt(body, 0, 4);
  return (
    (marker === MARKER.jfif && name === 'JFIF') || (marker === MARKER.adobe && name === 'Adob')
  );
}

/** For each of three components, its horizontal and vertical factors as two hexadecimal digits. */
function samplingOf({ body }: Segment): number[] {
  return [7, 10, 13].map((position) => body[position]);
}

function isSubsampled(frame: Segment): boolean {
  return samplingOf(frame).some((factors) => factors !== 0x11);
}

function hasUsualSampling(frame: Segment): boolean {
  const [luma, blue, red] = samplingOf(frame);
  return blue === red && [0x11, 0x12, 0x21, 0x22, 0x41].includes(luma);
}
