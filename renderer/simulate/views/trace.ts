import type { Span } from './ticks.ts';

/**
 * The corners of a line through the values, as [column, value], for the part `span` of 0 to 1.
 * Where a column holds several values, its least and greatest stand for them, in their own order,
 * so no peak is lost and the line's length depends only on the width.
 */
export function traceOf(values: Float32Array, [from, to]: Span, columns: number): number[][] {
  const last = values.length - 1;
  const perColumn = ((to - from) * last) / columns;
  const end = Math.min(last, Math.ceil(to * last));
  const corners: number[][] = [];
  for (let n = Math.max(0, Math.floor(from * last)); n <= end;) {
    const column = Math.floor((n - from * last) / perColumn);
    const next = Math.min(end + 1, Math.ceil(from * last + (column + 1) * perColumn));
    let [least, most] = [n, n];
    for (n++; n < next; n++) {
      if (values[n] < values[least]) least = n;
      else if (values[n] > values[most]) most = n;
    }
    for (const index of new Set([Math.min(least, most), Math.max(least, most)]))
      corners.push([(index - from * last) / perColumn, values[index]]);
  }
  return corners;
}

/** From the top of a plot to its bottom, with a margin. */
export function rangeAround(min: number, max: number): Span {
  const margin = 0.06 * (max - min) || 0.5;
  return [max + margin, min - margin];
}

export function strokeCorners(
  context: CanvasRenderingContext2D,
  corners: number[][],
  [top, bottom]: Span,
): void {
  const { height } = context.canvas;
  context.lineJoin = 'bevel';
  context.beginPath();
  for (const [x, value] of corners) context.lineTo(x, (height * (value - top)) / (bottom - top));
  context.stroke();
}

/** Zooms into a part of 0 to 1 about a share of its width, down to a width of `least`. */
export function zoomSpan([from, to]: Span, factor: number, about: number, least: number): Span {
  const width = Math.min(1, Math.max((to - from) / factor, least));
  const start = from + about * (to - from - width);
  return panSpan([start, start + width], 0);
}

/** Moves it by a share of its width. */
export function panSpan([from, to]: Span, by: number): Span {
  const width = to - from;
  const start = Math.max(0, Math.min(from + by * width, 1 - width));
  return [start, start + width];
}
