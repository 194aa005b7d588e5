import type { Patch } from './patch.ts';

const TILE = 8;
/** At most this many tiles a side are sampled, however large the region. */
const MOST_TILES = 32;
/** Between tiles of one fractional field, roughness varies by a factor of about 4. */
const QUIET_RATIO = 1 / 50;

function holds(row: number[], start: number, end: number): boolean {
  for (let i = 0; i < row.length && row[i] <= start; i += 2) if (end <= row[i + 1]) return true;
  return false;
}

/** The sum of squared Laplacians, which ignores slopes, or null if the tile leaves the region. */
function tileRoughness({ values, rows, width }: Patch, left: number, top: number): number | null {
  for (let y = top; y < top + TILE; y++) if (!holds(rows[y], left, left + TILE)) return null;
  let roughness = 0;
  for (let y = top + 1; y < top + TILE - 1; y++) {
    for (let n = y * width + left + 1, end = n + TILE - 2; n < end; n++) {
      const around = values[n - 1] + values[n + 1] + values[n - width] + values[n + width];
      const laplacian = around - 4 * values[n];
      roughness += laplacian * laplacian;
    }
  }
  return roughness;
}

export interface Background {
  share: number;
  /** Whether it lies at the region's lowest value, as black background does. */
  reachesMin: boolean;
}

/** The part of the region that is constant, or far quieter than its rougher parts. */
export function findBackground(patch: Patch): Background {
  const starts = (side: number): number[] => {
    const count = Math.min(Math.floor(side / TILE), MOST_TILES);
    const step = (side - TILE) / Math.max(count - 1, 1);
    return Array.from({ length: count }, (_, i) => Math.round(i * step));
  };
  const lefts = starts(patch.width);
  const tiles: { roughness: number; corner: number }[] = [];
  for (const top of starts(patch.height)) {
    for (const left of lefts) {
      const roughness = tileRoughness(patch, left, top);
      const corner = patch.values[top * patch.width + left];
      if (roughness !== null) tiles.push({ roughness, corner });
    }
  }
  if (tiles.length === 0) return { share: 0, reachesMin: false };
  const sorted = new Float64Array(tiles.map(({ roughness }) => roughness)).sort();
  const rough = sorted[Math.floor(0.75 * tiles.length)];
  const quiet = tiles.filter(({ roughness }) => roughness <= QUIET_RATIO * rough);
  return {
    share: quiet.length / tiles.length,
    reachesMin: quiet.some(({ corner }) => corner === patch.min),
  };
}
