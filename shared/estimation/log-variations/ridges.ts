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
/** Spikes are told from edges only in a region that can be searched whole, up to this side. */
const LARGEST_SEARCHED = 512;
/** Three standard deviations of a Gaussian, in medians of its size. */
const CAP = 3 / 0.6745;
/** The share of a stable law beyond that cap is 2% at α = 1.8, and 6% at α = 1.5. */
const MILD_SHARE = 0.04;

/** Whether the largest of `count` standard Gaussians is unlikely to reach `score` (Bonferroni, Mills). */
const standsOut = (score: number, count: number): boolean =>
  count * Math.exp(-(score ** 2) / 2) < FALSE_ALARMS * score * Math.sqrt(Math.PI / 2);

/** Lines of filtered values, one after another, with NaN where the filter leaves the region. */
interface Steps {
  values: Float64Array;
  across: number;
  lines: number;
}

function stepsOf(patch: Patch, dx: number, dy: number, window: number): Steps {
  const [width, height] = [patch.width, patch.height].map((side) => Math.min(side, window));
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

const bothWays = (patch: Patch, window: number): Steps[] => [
  stepsOf(patch, 1, 0, window),
  stepsOf(patch, 0, 1, window),
];

function isRidged(ways: Steps[]): boolean {
  const slopes = Array.from({ length: 2 * LENGTH }, (_, n) => (n + 0.5) / LENGTH - 1);
  const ridges = ways.flatMap((steps) => slopes.map((slope) => ridgeAt(steps, slope)));
  const count = ridges.reduce((total, ridge) => total + ridge.count, 0);
  return standsOut(Math.max(...ridges.map(({ score }) => score)), count);
}

/** Whether the values jump along some straight line by more than a Gaussian field would. */
export const hasRidge = (patch: Patch): boolean => isRidged(bothWays(patch, WINDOW));

/** Holds the steps within the cap, so that no one spike rules a sum. Gives the share that passed it. */
function clip({ values }: Steps): number {
  const sizes = values.filter(Number.isFinite).map(Math.abs).sort();
  const cap = CAP * sizes[sizes.length >> 1];
  values.forEach((step, n) => (values[n] = Math.min(Math.max(step, -cap), cap)));
  return 1 - (sizes.findLastIndex((size) => size <= cap) + 1) / sizes.length;
}

/** Whether large steps are few, and lie along no line. Among many, short edges could hide. */
export function hasOnlySpikes(patch: Patch): boolean {
  if (Math.max(patch.width, patch.height) > LARGEST_SEARCHED) return false;
  const ways = bothWays(patch, LARGEST_SEARCHED);
  return ways.every((steps) => clip(steps) < MILD_SHARE) && !isRidged(ways);
}
