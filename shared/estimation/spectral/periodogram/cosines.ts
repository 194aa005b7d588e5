import { LRUCache } from 'lru-cache';
import type { Patch } from '../../patch.ts';
import type { Block } from './blocks.ts';
import { sideOverlap } from './overlap.ts';

/** The slowest waves along one side of a block. Wave m has m half cycles. */
export interface Waves {
  /** Orthonormal. */
  shapes: Float64Array[];
  /**
   * Σ a(x)·b(x + h), with each lag's mirror image added, for the waves a ≥ b that are both even or
   * both odd. For any other two it is 0.
   */
  pairs: { a: number; b: number; overlap: Float64Array }[];
}

/** Over the length of `values`. */
export function along(values: Float64Array, shape: Float64Array): number {
  let total = 0;
  for (let n = 0; n < values.length; n++) total += values[n] * shape[n];
  return total;
}

/** The powers of x up to `degree`, and then the cosine transform's own waves, by Gram–Schmidt. */
function buildWaves(side: number, count: number, degree: number): Waves {
  const shapes: Float64Array[] = [];
  for (let m = 0; m < count; m++) {
    const shape = Float64Array.from({ length: side }, (_, n) => {
      const x = (n + 0.5) / side;
      return m <= degree ? (2 * x - 1) ** m : Math.cos(Math.PI * m * x);
    });
    for (const earlier of shapes) {
      const share = along(shape, earlier);
      for (let n = 0; n < side; n++) shape[n] -= share * earlier[n];
    }
    const length = Math.sqrt(along(shape, shape));
    shapes.push(shape.map((value) => value / length));
  }
  const own = shapes.map(sideOverlap);
  const overlapOf = (a: number, b: number): Float64Array =>
    sideOverlap(shapes[a].map((value, n) => value + shapes[b][n])).map(
      (both, h) => both - (own[a][h] + own[b][h]) / 2,
    );
  const pairs: Waves['pairs'] = [];
  for (let a = 0; a < count; a++) {
    for (let b = a; b >= 0; b -= 2) pairs.push({ a, b, overlap: a > b ? overlapOf(a, b) : own[a] });
  }
  return { shapes, pairs };
}

const known = new LRUCache<string, Waves>({ max: 20 });

export function wavesOf(side: number, count: number, degree: number): Waves {
  const key = `${side} ${count} ${degree}`;
  const waves = known.get(key) ?? buildWaves(side, count, degree);
  known.set(key, waves);
  return waves;
}

/** Each row's term for every wave. Even waves see only the sum of a row and its mirror image. */
function rowTerms(patch: Patch, block: Block, { shapes }: Waves, unit: number): Float64Array[] {
  const { values } = patch;
  const { width, height } = block;
  const terms = shapes.map(() => new Float64Array(height));
  const [even, odd] = [0, 1].map(() => new Float64Array(Math.ceil(width / 2)));
  for (let y = 0; y < height; y++) {
    const first = (block.top + y) * patch.width + block.left;
    for (let x = 0; x < even.length; x++) {
      const near = values[first + x] / unit;
      const far = 2 * x + 1 < width ? values[first + width - 1 - x] / unit : 0;
      even[x] = near + far;
      odd[x] = near - far;
    }
    for (let m = 0; m < shapes.length; m++) terms[m][y] = along(m % 2 ? odd : even, shapes[m]);
  }
  return terms;
}

/**
 * The terms of a whole block, in `unit`, with no filter and no taper: every wave across with every
 * wave down, row by row.
 */
export function cosineTerms(
  patch: Patch,
  block: Block,
  [across, down]: Waves[],
  unit: number,
): number[] {
  const columns = rowTerms(patch, block, across, unit);
  return down.shapes.flatMap((shape) => columns.map((terms) => along(terms, shape)));
}
