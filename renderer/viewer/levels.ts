import type { Frame } from '#shared/raster/frame.ts';

/** The values at the two ends of the colour map. They change the display, never the values. */
export interface Levels {
  low: number;
  high: number;
}

const SAMPLE_SIZE = 40_000;
const TAIL = 0.005;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Golden-ratio steps spread evenly, and cannot fall in step with the image's rows. */
function sortedSample({ samples, slope, intercept }: Frame): Float64Array {
  const whole = samples.length <= SAMPLE_SIZE;
  const picked = new Float64Array(whole ? samples.length : SAMPLE_SIZE);
  for (let i = 0; i < picked.length; i++) {
    const index = whole ? i : Math.floor(((i * GOLDEN_RATIO) % 1) * samples.length);
    picked[i] = slope * samples[index] + intercept;
  }
  return picked.filter(Number.isFinite).sort();
}

/**
 * Spans the middle 99% of the values. The lowest and highest value are left out first: they are
 * usually background, padding or a burnt-in label, and may fill most of a radiograph.
 */
export function automaticLevels(frame: Frame): Levels {
  if (frame.channels === 3 && frame.samples instanceof Uint8Array) return { low: 0, high: 255 };
  const values = sortedSample(frame);
  if (values.length === 0) return { low: 0, high: 1 };
  const min = values[0];
  const max = values[values.length - 1];
  if (min === max) return { low: min - 0.5, high: max + 0.5 };
  const inner = values.subarray(values.lastIndexOf(min) + 1, values.indexOf(max));
  const cut = Math.floor(TAIL * inner.length);
  const [low, high] = [inner[cut], inner[inner.length - 1 - cut]];
  const fewValues = new Set(inner).size < 16;
  return low < high && !fewValues ? { low, high } : { low: min, high: max };
}

export const levelsAround = (centre: number, width: number): Levels => ({
  low: centre - width / 2,
  high: centre + width / 2,
});

/** The drag, in screen pixels, that doubles the window or moves the level by its width. */
const DRAG_LENGTH = 250;

/** Dragging right widens the window, and dragging down raises the level. */
export function dragLevels({ low, high }: Levels, dx: number, dy: number): Levels {
  const width = high - low;
  return levelsAround(
    (low + high) / 2 + (width * dy) / DRAG_LENGTH,
    width * 2 ** (dx / DRAG_LENGTH),
  );
}
