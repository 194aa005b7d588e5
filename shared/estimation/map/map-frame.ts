import type { MapSummary } from '../../contract/maps.ts';
import { HurstError, type ErrorCode } from '../../errors.ts';
import type { Settings } from '../../parameters.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { Frame } from '../../raster/frame.ts';
import type { Shape } from '../../regions/shape.ts';
import { rasterise } from '../../regions/spans.ts';
import { pitchOf, type ImageFacts } from '../estimate-region.ts';
import type { Warning } from '../estimate.ts';
import { fillLocalHurst, type MapValues } from './local-hurst.ts';
import { localStandardError } from './precision.ts';
import { checkWindowFits, completeMapSettings, windowOn } from './settings.ts';
import { mapStatistics } from './statistics.ts';
import { UsablePixels } from './usable-pixels.ts';

export interface MapRequest {
  /** Null is the whole frame. */
  shape: Shape | null;
  settings: Settings;
}

/** Sampling error alone takes some pixels outside (0, 1), so a few are no cause for a warning. */
const OUTSIDE_SHARE = 0.1;
const NOISY_ERROR = 0.15;

function warningsOf(
  { lossy }: ImageFacts,
  { missing }: UsablePixels,
  outsideShare: number,
  standardError: number,
): Warning[] {
  const warnings: Warning[] = [];
  const warn = (code: string, message: string): number => warnings.push({ code, message });
  if (lossy) {
    warn('lossy', 'Lossy compression has changed the fine texture. Use the original if you can.');
  }
  if (missing > 0) {
    warn(
      'missing-pixels',
      `Some pixels (${missing}) are NaN or infinite. The map has a hole around each.`,
    );
  }
  if (standardError > NOISY_ERROR) {
    warn('small-window', 'Most of the detail in this map is chance. Use a larger window.');
  }
  if (outsideShare > OUTSIDE_SHARE) {
    warn(
      'out-of-range',
      `H is outside (0, 1) in ${Math.round(100 * outsideShare)}% of the map, as noise, blur or ` +
        'a small window can make it. Try longer lags or a larger window.',
    );
  }
  return warnings;
}

function nothingDefined(pixels: UsablePixels, shape: Shape | null, window: number): HurstError {
  const refuse = (code: ErrorCode, reason: string): HurstError =>
    new HurstError(code, `H is defined nowhere: every window of ${window} ${reason}.`);
  if (pixels.missing > 0) return refuse('region-empty', 'holds a NaN or lacks texture');
  if (pixels.hasBackground) return refuse('region-constant', 'touches constant background');
  return shape && shape.kind !== 'rectangle'
    ? refuse('region-too-small', 'leaves the region or lacks texture. Try a smaller one')
    : refuse('region-constant', 'is constant once filtered, as a ramp is');
}

/** Local H at every pixel of the frame, and NaN where it is undefined. */
export function mapFrame<Values extends MapValues>(
  frame: Frame,
  facts: ImageFacts,
  { shape, settings: given }: MapRequest,
  Precision: new (length: number) => Values,
  progress: Progress = noProgress,
): { values: Values; summary: MapSummary } {
  const settings = completeMapSettings(given);
  const { width, height } = frame;
  const window = windowOn(frame, settings.window);
  const spans = rasterise(shape ?? { kind: 'rectangle', x: 0, y: 0, width, height }, frame);
  checkWindowFits(frame, shape && spans.box, settings);

  const pixels = new UsablePixels(frame, spans, window);
  const values = new Precision(width * height);
  values.fill(NaN);
  fillLocalHurst(frame, pixels, window, settings.lags, values, progress);
  const { outside, ...statistics } = mapStatistics(values);
  if (statistics.defined === 0) throw nothingDefined(pixels, shape, settings.window);

  const pitch = pitchOf(facts);
  const aspect = pitch.y / pitch.x;
  const standardError = localStandardError(window, settings.lags, aspect, statistics.mean);
  const summary: MapSummary = {
    width,
    height,
    ...settings,
    windowMm: pitch.unit === 'mm' ? [window.width * pitch.x, window.height * pitch.y] : null,
    ...statistics,
    standardError,
    warnings: warningsOf(facts, pixels, outside / statistics.defined, standardError),
  };
  return { values, summary };
}
