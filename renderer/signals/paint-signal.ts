import type { Span } from '../simulate/views/ticks.ts';
import type { Envelope } from './envelope.ts';

/**
 * Sample n covers n to n + 1 of `span`. Where a column of the canvas holds several samples, a bar
 * from their least to their greatest stands for them, so no peak is lost. Gaps stay blank.
 */
export function paintSignal(
  context: CanvasRenderingContext2D,
  envelope: Envelope,
  [from, to]: Span,
  [top, bottom]: Span,
): void {
  const { width, height } = context.canvas;
  const { lineWidth } = context;
  const perColumn = (to - from) / width;
  const yOf = (value: number): number => (height * (value - top)) / (bottom - top);
  if (perColumn > 2) {
    for (let x = 0; x < width; x++) {
      const start = Math.floor(from + x * perColumn);
      // One sample more joins each bar to the next.
      const range = envelope.between(start, Math.floor(from + (x + 1) * perColumn) + 1);
      if (range) context.fillRect(x, yOf(range[1]), 1, yOf(range[0]) - yOf(range[1]) + lineWidth);
    }
    return;
  }
  const { values } = envelope;
  const dot = perColumn < 0.1 ? 3 * lineWidth : lineWidth;
  context.lineJoin = 'bevel';
  context.beginPath();
  for (let n = Math.max(Math.floor(from) - 1, 0); n <= to && n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    const [x, y] = [(n + 0.5 - from) / perColumn, yOf(values[n])];
    context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
    if (Number.isNaN(values[n - 1])) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
  context.stroke();
}
