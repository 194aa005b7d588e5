import type { Frame } from '#shared/raster/frame.ts';
import type { Levels } from './levels.ts';

/**
 * Turns resampled samples into RGBA bytes: grey through the colour table, and colour as itself.
 * NaN, which also stands for "off the image", is transparent.
 */
export function colourise(
  samples: Float32Array,
  { channels, slope, intercept }: Pick<Frame, 'channels' | 'slope' | 'intercept'>,
  { low, high }: Levels,
  table: Uint32Array,
  target: Uint8ClampedArray,
): void {
  const gain = (255 * slope) / (high - low);
  const offset = (255 * (intercept - low)) / (high - low);
  if (channels === 3) {
    for (let s = 0, t = 0; s < samples.length; s += 3, t += 4) {
      target[t] = gain * samples[s] + offset;
      target[t + 1] = gain * samples[s + 1] + offset;
      target[t + 2] = gain * samples[s + 2] + offset;
      target[t + 3] = Number.isNaN(samples[s]) ? 0 : 255;
    }
    return;
  }
  const pixels = new Uint32Array(target.buffer, target.byteOffset, samples.length);
  for (let i = 0; i < samples.length; i++) {
    const shade = gain * samples[i] + offset + 0.5;
    pixels[i] = Number.isNaN(shade) ? 0 : table[shade <= 0 ? 0 : shade >= 255 ? 255 : shade | 0];
  }
}
