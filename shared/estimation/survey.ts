import type { Measurement } from '../contract/records.ts';
import { sum } from '../numerics/regression.ts';
import { resolveSettings } from '../parameters.ts';
import type { Frame } from '../raster/frame.ts';
import { completeMeasurement, patchOf, pitchOf, type ImageFacts } from './estimate-region.ts';
import { splitSettings } from './input-settings.ts';
import { meanLogs } from './log-variations/statistic.ts';
import { neighbourhoodOf } from './log-variations/neighbourhood.ts';
import type { LogVariationSettings } from './log-variations/settings.ts';
import type { Patch } from './patch.ts';
import type { Survey } from './survey-schema.ts';
import { ceilingOf, filterTaps } from './variations/filters.ts';
import type { Statistic } from './variations/line-fit.ts';
import { curveOf, isSound, shortened } from './variations/lines.ts';
import { localSlopes, suggestRange } from './variations/scale-range.ts';
import { parameters, type VariationSettings } from './variations/settings.ts';
import { hurstsOf } from './variations/slopes.ts';
import { meanSquares } from './variations/variations.ts';

const IMAGE_LAGS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const SIGNAL_LAGS = [...IMAGE_LAGS, 48, 64, 96, 128];

/** The lags at which the filter spans at most `share` of the side, or of a quarter of a signal. */
function lagsWithin({ pixels, height }: Patch, taps: number[], share: number): number[] {
  const [lags, side] = height === 1 ? [SIGNAL_LAGS, pixels / 4] : [IMAGE_LAGS, Math.sqrt(pixels)];
  return lags.filter((lag) => lag * (taps.length - 1) <= share * side);
}

/** The curves show the `fitted` lags too, but those have no say in the slopes or the suggestion. */
function survey(statistic: Statistic, taps: number[], lags: number[], fitted: number[]): Survey {
  const all = statistic.read([...new Set([...lags, ...fitted])].sort((a, b) => a - b));
  const curves = all.map(curveOf).filter(({ points }) => points.length > 0);
  const regular = all
    .map(({ angle, points }) => ({ angle, points: points.filter(({ lag }) => lags.includes(lag)) }))
    .filter(({ points }) => points.slice(0, 4).every(({ fault }) => !fault));
  const sound = lags.filter((_, index) => shortened(regular, index + 1).every(isSound));
  if (regular.length === 0 || sound.length < 2)
    return { curves, slopes: [], suggestion: 'too-small' };
  const lines = shortened(regular, sound.length);
  const uncertainty = statistic.uncertainty(lines, sum(hurstsOf(lines)) / lines.length);
  return {
    curves,
    slopes: localSlopes(lines, uncertainty),
    suggestion: suggestRange(lines, uncertainty, ceilingOf(taps)),
  };
}

/** A method that has no lags is surveyed with the default variations. */
export function surveyRegion(frame: Frame, facts: ImageFacts, measurement: Measurement): Survey {
  const { method, settings: all } = completeMeasurement(measurement);
  const settings = splitSettings(all).method;
  const region = patchOf(frame, facts, measurement);
  const pitch = pitchOf(facts);
  if (method === 'log-variations') {
    const { order, lags: fitted, point, radius } = settings as LogVariationSettings;
    const patch = point ? neighbourhoodOf(region, point, radius) : region;
    const taps = filterTaps('difference', order);
    // Its intervals come from blocks, which have to be longer than the filter.
    const lags = lagsWithin(patch, taps, 1 / 4);
    return survey(meanLogs(patch, pitch, taps, lags.at(-1) ?? 1), taps, lags, fitted);
  }
  const given = method === 'variations' ? settings : {};
  const { filter, order, lags } = resolveSettings(parameters, given) as VariationSettings;
  const taps = filterTaps(filter, order);
  return survey(meanSquares(region, pitch, taps), taps, lagsWithin(region, taps, 1 / 2), lags);
}
