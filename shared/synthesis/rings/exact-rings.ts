// Turning about the centre leaves the law alone, so the orders of a Fourier series along the rings
// are independent. Each has a small covariance matrix across the rings, and its own Cholesky factor.
import { Random } from '../../numerics/random.ts';
import { RingDistances, type Rings } from '../../spaces/rings.ts';
import { geodesicSemivariograms, type RadialLaw } from '../radial-profile.ts';
import { EXACT, type Sampler } from '../sampler.ts';
import type { Stage, Work } from '../work.ts';
import { factoriseBlock, rowStart } from './block-factor.ts';
import { evenTransformOf, ordersOf, pinToFirst, sumRings } from './ring-sums.ts';

/** For each order in turn, a packed triangle with a row for each ring. */
interface Blocks {
  blocks: Float64Array;
  count: number;
}

/** Fills one row of every block with the transform of minus the semivariogram. */
export const blockStage: Stage<Blocks & { rings: Rings; law: RadialLaw }> = {
  name: 'ring blocks',
  prepare({ blocks, count, rings, law }) {
    const { width, radii } = rings;
    const distances = new RingDistances(rings);
    const semivariograms = geodesicSemivariograms(law);
    const transform = evenTransformOf(width);
    const lines = Array.from({ length: count + 1 }, () => new Float64Array(ordersOf(width)));
    return (item) => {
      // The longest rows go first, so that threads finish together.
      const row = count - 1 - item;
      for (let other = 0; other <= row; other++) {
        distances.fill(radii[row], radii[other], lines[other]);
        semivariograms(lines[other]);
      }
      lines[row + 1].fill(0);
      for (let other = 0; other <= row; other += 2) transform(lines[other], lines[other + 1]);
      writeRow(blocks, lines, row, rowStart(count), -1 / width);
    };
  },
};

function writeRow(
  blocks: Float64Array,
  lines: Float64Array[],
  row: number,
  stride: number,
  factor: number,
): void {
  for (let m = 0, start = rowStart(row); m < lines[0].length; m++, start += stride) {
    for (let other = 0; other <= row; other++) blocks[start + other] = factor * lines[other][m];
  }
}

export const factorStage: Stage<Blocks & { rows: Float64Array; negligible: number }> = {
  name: 'ring factors',
  prepare({ blocks, count, rows, negligible }) {
    const room = new Float64Array((count + 3) * count);
    const stride = rowStart(count);
    return (m) => {
      const block = blocks.subarray(m * stride, (m + 1) * stride);
      factoriseBlock(block, rows.subarray(m * count, (m + 1) * count), negligible, room);
    };
  },
};

export const ringBuffers = ([width, count = 1]: number[]): number[] => [
  8 * ordersOf(width) * rowStart(count),
  32 * width * (count + 8),
];

/** Order 0 alone holds the variances. Without a stationary law, the first ring's mean is taken as 0. */
function addLevel(block: Float64Array, count: number, stationary: boolean): void {
  const first = Float64Array.from({ length: count }, (_, i) => block[rowStart(i)]);
  for (let i = 0, n = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) block[n++] += stationary ? 1 : first[0] - first[i] - first[j];
  }
}

/** Writes the pair of sums for each row of one factor, times `gain`, to the row's ring. */
function applyFactor(
  factor: Float64Array,
  rows: Float64Array,
  normals: Float64Array,
  gain: number,
  terms: Float64Array,
): void {
  for (let i = 0, n = 0; i < rows.length; i++) {
    let [cos, sin] = [0, 0];
    for (let k = 0; k <= i; k++, n++) {
      cos += factor[n] * normals[2 * k];
      sin += factor[n] * normals[2 * k + 1];
    }
    terms[2 * rows[i]] = gain * cos;
    terms[2 * rows[i] + 1] = gain * sin;
  }
}

/** The exact law, on the circle and on ring grids of the sphere and the hyperbolic disc. */
export function ringSampler(law: RadialLaw, rings: Rings, setUp: Work): Sampler {
  const { width } = rings;
  const count = rings.radii.length;
  const [orders, stride] = [ordersOf(width), rowStart(count)];
  const blocks = setUp.allocate(orders * stride);
  const rows = setUp.allocate(orders * count);
  setUp.part(0, 0.5).run(blockStage, { blocks, count, rings, law }, count);
  const largest = blocks.subarray(0, stride).reduce((most, value) => Math.max(most, -value), 0);
  addLevel(blocks, count, law.stationary);
  const negligible = (8 * Number.EPSILON * largest) / Math.sqrt(width);
  setUp.part(0.5, 1).run(factorStage, { blocks, count, rows, negligible }, orders);
  return {
    ...EXACT,
    draw(key, field) {
      const normals = new Float64Array(2 * count);
      const byOrder = new Float64Array(orders * normals.length);
      const random = new Random(...key);
      for (let m = 0; m < orders; m++) {
        // On the circle one stream serves all orders, as it has millions of them.
        (count === 1 ? random : new Random(...key, m)).fillNormal(normals);
        const gain = m === 0 || 2 * m === width ? 1 : Math.SQRT2;
        const factor = blocks.subarray(m * stride, (m + 1) * stride);
        const terms = byOrder.subarray(m * normals.length);
        applyFactor(factor, rows.subarray(m * count, (m + 1) * count), normals, gain, terms);
      }
      sumRings(field, width, (ring, terms) => {
        for (let m = 0, n = 2 * ring; m < orders; m++, n += normals.length) {
          terms[2 * m] = byOrder[n];
          terms[2 * m + 1] = byOrder[n + 1];
        }
      });
      if (!law.stationary) pinToFirst(field);
    },
  };
}
