import { openImage } from '#main/imaging/open-image.ts';
import { toFailure } from '#shared/errors.ts';
import { frameValues } from '#shared/raster/frame.ts';

/** The header of a file, and the samples and the values of each of its frames. */
export async function readAll(bytes) {
  const image = await openImage(bytes);
  const frames = [];
  for (let index = 0; index < image.header.frames; index++) frames.push(await image.frame(index));
  return {
    header: image.header,
    frames,
    samples: frames.map((frame) => [...frame.samples]),
    values: frames.map((frame) => [...frameValues(frame)]),
  };
}

/** Why a file, or any frame of it, is refused. */
export const refusalOf = (bytes) =>
  readAll(bytes).then(() => ({ code: 'not refused', message: '' }), toFailure);
