import type { Frame } from '../../raster/frame.ts';
import type { Shape } from '../../regions/shape.ts';
import { diagnose } from '../diagnostics.ts';
import type { ImageFacts } from '../estimate-region.ts';
import type { Warning } from '../estimate.ts';
import { cutPatch } from '../patch.ts';
import type { LogLogPlot } from '../variations/slopes.ts';
import { findBend } from '../variations/straightness.ts';
import { AXIS_NAMES } from './axis-lines.ts';
import type { VolumeReadings } from './read-axes.ts';

/** As for a bend: rare by chance among three pairs, and large enough to mislead. */
const SIGNIFICANT = 3.5;
const NOTICEABLE = 0.05;
const SMALL_VOLUME = 16 ** 3;
const PAIRS = [
  [0, 2],
  [1, 2],
  [0, 1],
];

export function plotWarnings(plot: LogLogPlot, covariance: number[][]): Warning[] {
  const warnings: Warning[] = [];
  const weights = plot.directions.map((axis) => plot.weights([axis], plot.lags));
  const apart = PAIRS.find(([a, b]) => {
    const difference = weights[a].map((weight, n) => weight - weights[b][n]);
    const { hurst: gap, standardError } = plot.slope(difference, covariance);
    return Math.abs(gap) > Math.max(NOTICEABLE, SIGNIFICANT * standardError);
  });
  if (apart) {
    const [a, b] = apart.map(
      (axis) => `${plot.value(weights[axis]).toFixed(2)} along ${AXIS_NAMES[axis]}`,
    );
    const causes = apart.includes(2)
      ? ' Thick or interpolated slices cause this too, as do frames that are times and not slices.'
      : '';
    const message = `H is ${a} but ${b}, so report the axes and not their mean.${causes}`;
    warnings.push({ code: 'axes-differ', message });
  }
  const bend = findBend(plot, covariance, plot.lags);
  if (bend) {
    const where = bend.direction === null ? '' : ` along ${AXIS_NAMES[bend.direction]}`;
    const message =
      `The log-log plot is not straight${where}: H is ${bend.below.toFixed(2)} up to lag ` +
      `${bend.knee} and ${bend.above.toFixed(2)} beyond. No single H holds here, and the ` +
      'interval does not cover this. Fit a range where the plot is straight.';
    warnings.push({ code: 'not-straight', message });
  }
  return warnings;
}

/** Clipping and background are looked for in the first, the middle and the last slice. */
export function voxelWarnings(
  frames: Frame[],
  shape: Shape | null,
  facts: ImageFacts,
  { voxels, missing, blank }: VolumeReadings,
  hurst: number,
): Warning[] {
  const found = new Map<string, string>();
  const textured = frames.filter((_, z) => !blank.includes(z));
  const sampled = [0, textured.length >> 1, -1].flatMap((z) => textured.at(z) ?? []);
  for (const frame of sampled) {
    for (const { code, message } of diagnose(cutPatch(frame, shape), facts, hurst)) {
      if (code !== 'small-region' && code !== 'missing-pixels') found.set(code, message);
    }
  }
  if (blank.length > 0) {
    found.set(
      'background',
      `The region is blank in ${blank.length} of the ${frames.length} frames, which distorts H. ` +
        'Crop the volume to the slices that hold tissue.',
    );
  }
  if (voxels < SMALL_VOLUME) {
    found.set('small-region', `The region is small (${voxels} voxels), so H is imprecise.`);
  }
  if (missing > 0) {
    const message = `The region has NaN or infinite voxels (${missing}), which were left out.`;
    found.set('missing-pixels', message);
  }
  if (facts.pixelSpacingMm && !facts.sliceSpacingMm) {
    found.set(
      'no-slice-spacing',
      'The file gives no even spacing of its frames, so scales are in pixels and the intervals ' +
        'take a voxel for a cube. Check that the frames are slices of one volume.',
    );
  }
  return [...found].map(([code, message]) => ({ code, message }));
}
