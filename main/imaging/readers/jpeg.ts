import { frameOf } from '../channels.ts';
import { inspectJpeg } from '../codecs/jpeg.ts';
import { headerOf, type OpenImage } from '../opened-image.ts';
import { checkSize } from '../refusals.ts';

export function open(bytes: Uint8Array): OpenImage {
  const stream = inspectJpeg(bytes);
  const { width, height, components, precision, lossy } = stream;
  checkSize(stream, components * Math.ceil(precision / 8));
  const photometric = components === 3 ? 'RGB' : 'MONOCHROME2';
  return {
    header: headerOf({ format: 'jpeg', width, height, photometric, lossy, bitsStored: precision }),
    frame: async () => frameOf(stream, await stream.decode()),
  };
}
