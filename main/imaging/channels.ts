import {
  SAMPLE_ARRAYS,
  sampleTypeOf,
  type Frame,
  type Samples,
  type Size,
} from '#shared/raster/frame.ts';
import { damaged } from './refusals.ts';

export const ALPHA_NOTE = 'The alpha channel (transparency) is left out.';

export function samplesLike(model: Samples, length: number): Samples {
  return new SAMPLE_ARRAYS[sampleTypeOf(model)](length);
}

/** A grey or a colour frame, as the number of samples tells. */
export function frameOf({ width, height }: Size, samples: Samples): Frame {
  const channels = samples.length === width * height ? 1 : 3;
  return { width, height, channels, samples, slope: 1, intercept: 0 };
}

/** The first `kept` of each pixel's `stored` samples. */
export function keepChannels(samples: Samples, stored: number, kept: number): Samples {
  if (stored === kept) return samples;
  const result = samplesLike(samples, (samples.length / stored) * kept);
  for (let from = 0, to = 0; to < result.length; from += stored) {
    for (let c = 0; c < kept; c++) result[to++] = samples[from + c];
  }
  return result;
}

/** Turns three planes, one after another, into three samples a pixel. */
export function interleave(planes: Samples): Samples {
  const pixels = planes.length / 3;
  const result = samplesLike(planes, planes.length);
  for (let c = 0; c < 3; c++) {
    for (let i = 0; i < pixels; i++) result[3 * i + c] = planes[c * pixels + i];
  }
  return result;
}

/** `colours` holds the red, green and blue of each entry in turn. */
export function applyPalette(indices: Samples, colours: Samples): Samples {
  const result = samplesLike(colours, 3 * indices.length);
  for (let i = 0; i < indices.length; i++) {
    const entry = 3 * indices[i];
    if (entry + 2 >= colours.length) throw damaged('a pixel has a colour that its palette lacks');
    for (let c = 0; c < 3; c++) result[3 * i + c] = colours[entry + c];
  }
  return result;
}
