import type { Frame } from '#shared/raster/frame.ts';

/** A frame, then its halvings: a pixel of level k is the mean of 2ᵏ × 2ᵏ of the frame's own. */
export type Pyramid = Frame[];

const SMALLEST_SIDE = 64;

function halve(frame: Frame): Frame {
  const { channels, samples: source } = frame;
  const width = Math.ceil(frame.width / 2);
  const height = Math.ceil(frame.height / 2);
  const stride = frame.width * channels;
  const samples = new Float32Array(width * height * channels);
  for (let y = 0, target = 0; y < height; y++) {
    // An odd last row or column is paired with itself.
    const down = 2 * y + 1 < frame.height ? stride : 0;
    for (let x = 0; x < width; x++) {
      const right = 2 * x + 1 < frame.width ? channels : 0;
      const first = 2 * y * stride + 2 * x * channels;
      for (let s = first; s < first + channels; s++) {
        samples[target++] =
          (source[s] + source[s + right] + source[s + down] + source[s + down + right]) / 4;
      }
    }
  }
  return { ...frame, width, height, samples };
}

export function buildPyramid(frame: Frame): Pyramid {
  const levels = [frame];
  let level = frame;
  while (Math.max(level.width, level.height) > SMALLEST_SIDE) levels.push((level = halve(level)));
  return levels;
}
