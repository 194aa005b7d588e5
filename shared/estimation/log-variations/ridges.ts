// A jump too small to stand out at one pixel is the same all along its edge, so it stands out in a
// sum along that edge. Such sums of a Gaussian field are Gaussian, whatever its H or anisotropy.
import type { Patch } from '../patch.ts';
import { positionsInRow } from '../variations/probes.ts';

/** Doubles a step that lies at its middle, and removes what is smooth on either side. */
const STEP_TAPS = [-1, 3, -3, 1];
/** Edges run through the whole region, so a window shows them. */
const WINDOW = 128;
/** Of the sums, in pixels. Longer ones need more slopes, and fit fewer edges of a small region. */
const LENGTH = 12;
/** The share of Gaussian fields that may be taken to have an edge. */
const FALSE_ALARMS = 0.01;

/** Whether the largest of `count` standard Gaussians is unlikely to reach `score` (Bonferroni, Mills). */
const standsOut = (score: number, count: number): boolean =>
  count * Math.exp(-(score ** 2) / 2) < FALSE_ALARMS * score * Math.sqrt(Math.PI / 2);

/** Lines of filtered values, one after another, with NaN where the filter leaves the region. */
interface Steps {
  values: Float64Array;
  across: number;
  lines: number;
}

function stepsOf(patch: Patch, dx: number, dy: number): Steps {
  const [width, height] = [patch.width, patch.height].map((side) => Math.min(side, WINDOW));
  const [left, top] = [(patch.width - width) >> 1, (patch.height - height) >> 1];
  const values = new Float64Array(width * height).fill(NaN);
  const stride = dy * patch.width + dx;
  for (let y = 0; y < height; y++) {
    const row = positionsInRow(patch.rows, { taps: STEP_TAPS, dx, dy }, top + y);
    for (let span = 0; span < row.length; span += 2) {
      const end = Math.min(row[span + 1] - left, width);
      for (let x = Math.max(row[span] - left, 0); x < end; x++) {
        const first = (top + y) * patch.width + left + x;
        let step = 0;
        for (let k = 0; k < STEP_TAPS.length; k++) {
          step += STEP_TAPS[k] * patch.values[first + k * stride];
        }
        values[dx ? y * width + x : x * height + y] = step;
      }
    }
  }
  return dx ? { values, across: width, lines: height } : { values, across: height, lines: width };
}

/** The largest sum along a stretch with this slope, over the root mean square of those sums. */
function ridgeAt(
  { values, across, lines }: Steps,
  slope: number,
): { score: number; count: number } {
  const shifts = Int32Array.from({ length: LENGTH }, (_, k) => k * across + Math.round(slope * k));
  const drift = Math.round(slope * (LENGTH - 1));
  let [largest, total, count] = [0, 0, 0];
  for (let line = 0; line + LENGTH <= lines; line += LENGTH / 2) {
    const end = (line + 1) * across - Math.max(drift, 0);
    for (let n = line * across - Math.min(drift, 0); n < end; n++) {
      let along = 0;
      for (let k = 0; k < LENGTH; k++) along += values[n + shifts[k]];
      if (Number.isNaN(along)) continue;
      largest = Math.max(largest, along * along);
      total += along * along;
      count++;
    }
  }
  return { score: Math.sqrt((largest * count) / total) || 0, count };
}

/** Whether the values jump along some straight line by more than a Gaussian field would. */
export function hasRidge(patch: Patch): boolean {
  const slopes = Array.from({ length: 2 * LENGTH }, (_, n) => (n + 0.5) / LENGTH - 1);
  const ridges = [stepsOf(patch, 1, 0), stepsOf(patch, 0, 1)].flatMap((steps) =>
    slopes.map((slope) => ridgeAt(steps, slope)),
  );
  const count = ridges.reduce((total, ridge) => total + ridge.count, 0);
  return standsOut(Math.max(...ridges.map(({ score }) => score)), count);
}
