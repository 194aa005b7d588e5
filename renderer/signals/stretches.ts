import { FEWEST_POINTS } from '#shared/estimation/signal/path.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { clamp } from '../viewer/view.ts';

/** A region of a signal: `width` samples from sample `x`. */
export type Stretch = Extract<Shape, { kind: 'rectangle' }>;

export const asStretch = (shape?: Shape): Stretch | null =>
  shape?.kind === 'rectangle' ? shape : null;

/** Moved, if need be, to lie on a signal of `length` samples. */
export function stretchAt(x: number, width: number, length: number): Stretch {
  const fitted = clamp(Math.round(width), Math.min(FEWEST_POINTS, length), length);
  const start = clamp(Math.round(x), 0, length - fitted);
  return { kind: 'rectangle', x: start, y: 0, width: fitted, height: 1 };
}

/** From an end that stays to one that follows the pointer. */
export function stretchBetween(anchor: number, moving: number, length: number): Stretch {
  const [from, to] = [anchor, moving].map((end) => clamp(Math.round(end), 0, length));
  const width = Math.max(Math.abs(to - from), FEWEST_POINTS);
  return stretchAt(to < from ? from - width : from, width, length);
}
