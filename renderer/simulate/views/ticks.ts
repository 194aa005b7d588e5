import { roundBelow, significant } from '#shared/text/numbers.ts';

export type Span = [from: number, to: number];

export interface Tick {
  /** The share of the way from the span's start to its end. */
  along: number;
  label: string;
}

/** At most about `most` round values within a span, which may run downwards. */
export function ticksOf([from, to]: Span, most: number): Tick[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (!(high > low)) return [];
  const step = roundBelow((2.5 * (high - low)) / Math.max(most, 3));
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, n) => {
    const value = (first + n) * step;
    return { along: (value - from) / (to - from), label: significant(value, 10) };
  });
}
