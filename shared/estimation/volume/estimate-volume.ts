import type { Measurement } from '../../contract/records.ts';
import { weightedMean } from '../../numerics/regression.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { Frame } from '../../raster/frame.ts';
import { checkCeiling } from '../diagnostics.ts';
import { completeMeasurement, type ImageFacts } from '../estimate-region.ts';
import type { Estimate } from '../estimate.ts';
import type { Survey } from '../survey-schema.ts';
import { ceilingOf, filterTaps, vanishingMoments } from '../variations/filters.ts';
import { curveOf, isSound, shortened } from '../variations/lines.ts';
import { localSlopes, suggestRange } from '../variations/scale-range.ts';
import type { VariationSettings } from '../variations/settings.ts';
import { intervalOf, plotOf, precisionsOf } from '../variations/slopes.ts';
import { AXIS_NAMES, checkLines, linesOf, uncertaintyOf, voxelOf } from './axis-lines.ts';
import { readAxes } from './read-axes.ts';
import { plotWarnings, voxelWarnings } from './warnings.ts';

const SURVEY_LAGS = [1, 2, 3, 4, 6, 8, 12, 16];
/** In three dimensions, first-order variations are asymptotically normal only below this. */
const FIRST_ORDER_LIMIT = 0.25;

function filterOf(measurement: Measurement): { taps: number[]; lags: number[] } {
  const { filter, order, lags } = completeMeasurement(measurement).settings as VariationSettings;
  return { taps: filterTaps(filter, order), lags };
}

/**
 * Quadratic variations along the three axes of a volume, with the region applied to every frame.
 * The pooled H is the mean of the three, and the graph of the field has dimension 4 − H.
 */
export function estimateVolume(
  frames: Frame[],
  facts: ImageFacts,
  measurement: Measurement,
  progress: Progress = noProgress,
): Estimate {
  const { taps, lags } = filterOf(measurement);
  const { pitch, unit } = voxelOf(facts);
  const volume = readAxes(frames, measurement.shape, taps, lags, progress);
  const lines = linesOf(volume, taps, pitch);
  checkLines(lines, volume.box);
  const plot = plotOf(lines);
  const { covariance, quantile } = uncertaintyOf(lines, volume.box, pitch);
  const pooled = plot.slope(plot.weights(plot.directions, lags), covariance);

  const fits = lines.map((line, axis) => {
    const { points } = curveOf(line);
    const slope = plot.slope(plot.weights([axis], lags), covariance);
    const intercept = weightedMean(
      points.map(({ scale, variation }) => Math.log(variation / scale ** (2 * slope.hurst))),
      precisionsOf(lags),
    );
    return { hurst: slope.hurst, interval: intervalOf(slope, quantile), intercept, points };
  });
  const warnings = [
    ...checkCeiling(pooled.hurst, ceilingOf(taps)),
    ...voxelWarnings(frames, measurement.shape, facts, volume, pooled.hurst),
    ...plotWarnings(plot, covariance),
  ];
  if (vanishingMoments(taps) === 1 && pooled.hurst > FIRST_ORDER_LIMIT) {
    const message =
      'In a volume, first-order intervals are unreliable above H = 0.25. Use order 2.';
    warnings.push({ code: 'first-order', message });
  }
  const scales = fits.flatMap(({ points }) => points.map(({ scale }) => scale));
  return {
    method: measurement.method,
    hurst: pooled.hurst,
    interval: intervalOf(pooled, quantile),
    dimension: 4 - pooled.hurst,
    standardError: pooled.standardError,
    axes: fits.map((fit, axis) => ({ axis: AXIS_NAMES[axis], ...fit })),
    directions: fits.slice(0, 2).map((fit, axis) => ({ angle: lines[axis].angle, ...fit })),
    anisotropy: null,
    scales: { from: Math.min(...scales), to: Math.max(...scales), unit },
    pixels: volume.voxels,
    warnings,
  };
}

/** The curves are those along x and y. The slopes and the suggested range rest on all three axes. */
export function surveyVolume(frames: Frame[], facts: ImageFacts, measurement: Measurement): Survey {
  const { taps, lags: fitted } = filterOf(measurement);
  const { pitch } = voxelOf(facts);
  const usual = SURVEY_LAGS.filter((lag) => lag * (taps.length - 1) < frames.length);
  const lags = [...new Set([...usual, ...fitted])].sort((a, b) => a - b);
  const volume = readAxes(frames, measurement.shape, taps, lags, noProgress);
  const all = linesOf(volume, taps, pitch);
  const sound = shortened(all, lags.filter((_, i) => shortened(all, i + 1).every(isSound)).length);
  const curves = sound.slice(0, 2).map(curveOf);
  const lines = sound.map(({ angle, points }) => ({
    angle,
    points: points.filter(({ lag }) => usual.includes(lag)),
  }));
  if (lines[0].points.length < 2) return { curves, slopes: [], suggestion: 'too-small' };
  const uncertainty = uncertaintyOf(lines, volume.box, pitch);
  return {
    curves,
    slopes: localSlopes(lines, uncertainty),
    suggestion: suggestRange(lines, uncertainty, ceilingOf(taps)),
  };
}
