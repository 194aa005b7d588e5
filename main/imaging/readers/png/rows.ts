import { inflatedPieces } from '../../codecs/inflate.ts';
import { damaged, truncated } from '../../refusals.ts';
import type { Pass } from './passes.ts';

type Predict = (left: number, above: number, corner: number) => number;

/** By filter type, from 1: Sub, Up, Average and Paeth (PNG, third edition, section 9). */
const PREDICTORS: Partial<Record<number, Predict>> = {
  1: (left) => left,
  2: (_, above) => above,
  3: (left, above) => (left + above) >> 1,
  4: paeth,
};

/**
 * Gives `take` each row of each pass, unfiltered. Rows are decoded as they are inflated, and their
 * memory is reused, so no more than two are held at a time.
 */
export async function forEachRow(
  compressed: Uint8Array[],
  passes: Pass[],
  pixelBytes: number,
  take: (row: Uint8Array, pass: Pass, y: number) => void,
): Promise<void> {
  const pieces = inflatedPieces(compressed, 'zlib');
  let piece: Uint8Array = new Uint8Array();
  try {
    for (const pass of passes) {
      // A line is a filter type and then a row.
      let [line, previous] = [0, 1].map(() => new Uint8Array(1 + pass.rowBytes));
      for (let y = 0; y < pass.height; y++, [line, previous] = [previous, line]) {
        for (let filled = 0; filled < line.length;) {
          if (piece.length === 0) {
            const next = await pieces.next();
            if (next.done) throw truncated();
            piece = next.value;
          }
          const part = piece.subarray(0, line.length - filled);
          line.set(part, filled);
          filled += part.length;
          piece = piece.subarray(part.length);
        }
        unfilter(line, previous, pixelBytes);
        take(line.subarray(1), pass, y);
      }
    }
  } finally {
    await pieces.return(undefined);
  }
}

function unfilter(line: Uint8Array, previous: Uint8Array, step: number): void {
  if (line[0] === 0) return;
  const predict = PREDICTORS[line[0]];
  if (!predict) throw damaged('a row names a filter that PNG does not have');
  for (let i = 1; i <= step; i++) line[i] += predict(0, previous[i], 0);
  for (let i = 1 + step; i < line.length; i++) {
    line[i] += predict(line[i - step], previous[i], previous[i - step]);
  }
}

/** The neighbour nearest to left + above − corner, the earlier one winning a tie. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
