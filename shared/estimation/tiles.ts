import { HurstError } from '../errors.ts';
import { sum } from '../numerics/regression.ts';
import { appendSpan, countPixels } from '../regions/spans.ts';
import type { Estimate } from './estimate.ts';
import type { Patch } from './patch.ts';

/** The 97.5% points of Student's law, from 1 degree of freedom to 15. */
const STUDENT_975 = [
  12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.16, 2.145,
  2.131,
];
const FEWEST_TILES = 4;

function cutTile(patch: Patch, [left, right]: number[], [top, bottom]: number[]): Patch {
  const [width, height] = [right - left, bottom - top];
  const values = new Float64Array(width * height);
  const rows = patch.rows.slice(top, bottom).map((row, y) => {
    const start = (top + y) * patch.width;
    values.set(patch.values.subarray(start + left, start + right), y * width);
    const spans: number[] = [];
    for (let i = 0; i < row.length; i += 2) {
      appendSpan(spans, Math.max(row[i], left) - left, Math.min(row[i + 1], right) - left);
    }
    return spans;
  });
  return { ...patch, width, height, values, rows, pixels: countPixels(rows), missing: 0 };
}

/** At most 16 tiles, as near square as may be, with sides of at least `side`. */
function tilesOf(patch: Patch, side: number): Patch[] {
  const counts = [1, 1];
  const sides = [patch.width, patch.height];
  for (;;) {
    const axis = sides[0] / counts[0] >= sides[1] / counts[1] ? 0 : 1;
    const more = counts[axis] + 1;
    if (more * counts[1 - axis] > 16 || sides[axis] / more < side) break;
    counts[axis] = more;
  }
  const [columns, lines] = counts.map((count, axis) =>
    Array.from({ length: count }, (_, i) =>
      [i, i + 1].map((k) => Math.round((k * sides[axis]) / count)),
    ),
  );
  const tiles = lines.flatMap((line) => columns.map((column) => cutTile(patch, column, line)));
  const fullest = Math.max(...tiles.map(({ pixels }) => pixels));
  return tiles.filter(({ pixels }) => pixels >= fullest / 3);
}

/**
 * An interval about `hurst` from the spread of the same estimate over the region's own tiles, for
 * when the model does not hold. Null if too few tiles of at least `side` can be measured.
 */
export function intervalFromTiles(
  patch: Patch,
  hurst: number,
  side: number,
  hurstOf: (tile: Patch) => number,
): Required<Pick<Estimate, 'interval' | 'standardError' | 'tiles'>> | null {
  const values = tilesOf(patch, side).flatMap((tile) => {
    try {
      return [hurstOf(tile)].filter(Number.isFinite);
    } catch (error) {
      if (error instanceof HurstError) return [];
      throw error;
    }
  });
  const tiles = values.length;
  if (tiles < FEWEST_TILES) return null;
  const mean = sum(values) / tiles;
  const standardError = Math.sqrt(sum(values.map((v) => (v - mean) ** 2)) / (tiles - 1) / tiles);
  const reach = STUDENT_975[tiles - 2] * standardError;
  return { interval: [hurst - reach, hurst + reach], standardError, tiles };
}
