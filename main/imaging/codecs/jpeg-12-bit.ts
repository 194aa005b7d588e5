import { createRequire } from 'node:module';
import type * as DcmjsCodecs from 'dcmjs-codecs';
import { samplesOf, type Samples, type Size } from '#shared/raster/frame.ts';
import { damaged } from '../refusals.ts';

// It finds its .wasm file beside its own script, so it cannot be bundled.
const { Context, NativeCodecs, log } = createRequire(import.meta.url)(
  'dcmjs-codecs',
) as typeof DcmjsCodecs;

log.setLevel('silent', false);

/** No other codec here reads lossy JPEG at 12 bits, and this one is used for nothing else. */
export async function decode12BitJpeg(bytes: Uint8Array, size: Size): Promise<Samples> {
  const { width, height } = size;
  const context = new Context({
    width,
    height,
    bitsAllocated: 16,
    bitsStored: 12,
    samplesPerPixel: 1,
    pixelRepresentation: 0,
    planarConfiguration: 0,
    photometricInterpretation: 'MONOCHROME2',
    encodedBuffer: bytes,
  });
  // A new instance each time, as one that has failed may have left its memory in any state.
  await NativeCodecs.initializeAsync();
  const decoded = NativeCodecs.decodeJpeg(context).getDecodedBuffer();
  if (decoded?.length !== 2 * width * height) throw damaged('its 12-bit JPEG cannot be decoded');
  return samplesOf(decoded, 'uint16');
}
