import * as z from 'zod';
import { HurstError } from '../../errors.ts';
import { resolveSettings, type Parameters, type Settings } from '../../parameters.ts';
import type { Size } from '../../raster/frame.ts';

export type MapSettings = { window: number; lags: number[] };

/** Each lag has sliding sums of its own, a window high and an image wide. */
const MOST_LAGS = 8;

export const mapParameters: Parameters<MapSettings> = {
  window: {
    label: 'Window',
    help: 'The side of the square around each pixel, an odd number. Larger is steadier, and coarser.',
    control: { kind: 'number', min: 9, max: 257, step: 2 },
    schema: z
      .int('give a whole number of pixels.')
      .refine((side) => side % 2 !== 0, 'give an odd number, so that a pixel lies at its centre.'),
    initial: 33,
  },
  lags: {
    label: 'Lags',
    help: 'The distances, in pixels, at which values are compared. Noise matters less at longer ones.',
    control: { kind: 'numbers' },
    schema: z
      .array(z.int('each must be a whole number.').min(1, 'each must be 1 or more.'))
      .transform((lags) => [...new Set(lags)].sort((a, b) => a - b))
      .refine((lags) => lags.length >= 2, 'give at least two different ones.')
      .refine((lags) => lags.length <= MOST_LAGS, `give at most ${MOST_LAGS}.`),
    // A fourth lag leaves so few positions in a 33-pixel window that the error rises above H = ½.
    initial: [1, 2, 3],
  },
};

/** The longest filter then has as many positions across the window as its lag. */
export const smallestWindow = (lags: number[]): number => (3 * Math.max(...lags)) | 1;

/** A signal's window is one pixel thick. */
export const windowOn = ({ width, height }: Size, window: number): Size => ({
  width: width === 1 && height > 1 ? 1 : window,
  height: height === 1 ? 1 : window,
});

/** The largest that fits in `box`, a part of the image. */
export function largestWindow(image: Size, box: Size = image): number {
  const signal = image.width === 1 || image.height === 1;
  const side = signal ? box.width * box.height : Math.min(box.width, box.height);
  return (side - 1) | 1;
}

/** Fills in the defaults, and refuses settings that suit no image. */
export function completeMapSettings(given: Settings): MapSettings {
  const { window, lags } = resolveSettings(mapParameters, given) as MapSettings;
  if (window >= smallestWindow(lags)) return { window, lags };
  throw new HurstError(
    'invalid-parameter',
    `Window: ${window} is too small for a lag of ${lags.at(-1)}. ` +
      `Give ${smallestWindow(lags)} or more, or use smaller lags.`,
  );
}

export function checkWindowFits(image: Size, region: Size | null, settings: MapSettings): void {
  const { window, lags } = settings;
  const size = region ?? image;
  const what = region ? 'region' : 'image';
  const largest = largestWindow(image, size);
  if (window <= largest) return;
  const advice =
    largest >= smallestWindow(lags)
      ? `Give ${largest} or less.`
      : `These lags need at least ${smallestWindow(lags)} pixels a side.`;
  throw new HurstError(
    'region-too-small',
    `A window of ${window} is too large for the ${size.width}×${size.height} ${what}. ${advice}`,
  );
}
