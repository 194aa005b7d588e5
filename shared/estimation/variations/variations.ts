import { HurstError } from '../../errors.ts';
import { weightedMean } from '../../numerics/regression.ts';
import { resolveSettings, type Settings } from '../../parameters.ts';
import type { Progress } from '../../progress.ts';
import type { Curve, Interval, Warning } from '../estimate.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { logVariationCovariance } from './covariance.ts';
import { filterTaps, vanishingMoments } from './filters.ts';
import { curveOf, readLines, type Line } from './lines.ts';
import { parameters, type VariationSettings } from './settings.ts';
import { LogLogPlot, precisionsOf, type Slope } from './slopes.ts';
import { checkStraightness } from './straightness.ts';

const NORMAL_975 = 1.959963984540054;
const SURVEY_LAGS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
/** Beyond this, first-order variations are not asymptotically normal (Biermé 2019, Theorem 6). */
const FIRST_ORDER_LIMIT = 0.75;

const intervalOf = ({ hurst, standardError }: Slope): Interval => [
  hurst - NORMAL_975 * standardError,
  hurst + NORMAL_975 * standardError,
];

/** Keeps the directions that can be measured at every lag, and explains the others. */
function usableLines(all: Line[], lags: number[]): { lines: Line[]; warnings: Warning[] } {
  const faultOf = ({ points }: Line): string | null =>
    points.findLast(({ lag, fault }) => fault && lags.includes(lag))?.fault ?? null;
  const lines = all.filter((line) => !faultOf(line));
  if (lines.length === 0 && all.some((line) => faultOf(line) === 'flat')) {
    throw new HurstError(
      'region-constant',
      'The region has no roughness at these lags: it is constant once filtered, as a ramp is. ' +
        'Choose a region with texture.',
    );
  }
  if (lines.length === 0) {
    throw new HurstError(
      'region-too-small',
      `The region is too small for a lag of ${lags.at(-1)}. Enlarge it, or use smaller lags.`,
    );
  }
  const reasons = {
    flat: 'the region does not vary that way. Check that it holds real texture',
    'no-room': 'the region is too narrow that way. Widen it, or use smaller lags',
  };
  const warnings = Object.entries(reasons).flatMap(([fault, reason]) => {
    const angles = all.filter((line) => faultOf(line) === fault).map(({ angle }) => `${angle}°`);
    const message = `H leaves out ${angles.join(', ')}: ${reason}.`;
    return angles.length > 0 ? [{ code: 'direction-missing', message }] : [];
  });
  return { lines, warnings };
}

function fit(patch: Patch, pitch: Pitch, settings: VariationSettings, progress: Progress): Fit {
  const { lags } = settings;
  const taps = filterTaps(settings.filter, settings.order);
  // Two points always lie on a line, so a third is read to check that the plot is straight.
  const wanted = lags.length === 2 ? [...lags, 2 * lags[1]] : lags;
  const { lines, warnings } = usableLines(readLines(patch, pitch, taps, wanted, progress), lags);
  const read = lines.every(({ points }) => points.every(({ fault }) => !fault)) ? wanted : lags;
  const readings = lines.map(({ points }) => points.slice(0, read.length));

  const plot = new LogLogPlot(
    read,
    readings.map((points) => points.map(({ variation }) => variation)),
  );
  const pooledWeights = plot.weights(plot.directions, lags);
  // Only the variance needs a field that exists. The estimate itself is never clipped.
  const modelHurst = Math.min(Math.max(plot.value(pooledWeights), 0.01), 0.99);
  const covariance = logVariationCovariance(readings.flat(), patch, pitch.y / pitch.x, modelHurst);
  const pooled = plot.slope(pooledWeights, covariance);

  const directions = lines.map(({ angle, points }, index) => {
    const curve = curveOf({ angle, points: points.slice(0, lags.length) });
    const slope = plot.slope(plot.weights([index], lags), covariance);
    const intercept = weightedMean(
      curve.points.map(({ scale, variation }) => Math.log(variation / scale ** (2 * slope.hurst))),
      precisionsOf(lags),
    );
    return {
      angle,
      hurst: slope.hurst,
      interval: intervalOf(slope),
      intercept,
      points: curve.points,
    };
  });

  const angles = lines.map(({ angle }) => angle);
  warnings.unshift(...checkStraightness(plot, covariance, angles));
  if (vanishingMoments(taps) === 1 && pooled.hurst > FIRST_ORDER_LIMIT) {
    const message =
      'Above H = 0.75, first-order variations read low and their interval is unreliable. ' +
      'Use order 2.';
    warnings.push({ code: 'first-order', message });
  }
  const scales = directions.flatMap(({ points }) => points.map(({ scale }) => scale));
  return {
    ...pooled,
    interval: intervalOf(pooled),
    directions,
    anisotropy: null,
    scales: { from: Math.min(...scales), to: Math.max(...scales), unit: pitch.unit },
    warnings,
  };
}

/**
 * Quadratic variations (Biermé 2019, 3.2; Istas 2012, 6.4). The mean square V(u) of a filter
 * stretched to a lag u grows as u^2H, so H is half the weighted slope of ln V on ln u. The
 * pooled H is the mean over the directions.
 */
export const variations: Estimator<VariationSettings> = {
  title: 'Quadratic variations',
  parameters,
  fit,
};

/** The log-log plot well beyond the fitted lags, as far as filters span half the region. */
export function surveyCurves(patch: Patch, pitch: Pitch, given: Settings): Curve[] {
  const settings = resolveSettings(parameters, given) as VariationSettings;
  const taps = filterTaps(settings.filter, settings.order);
  const longest = Math.sqrt(patch.pixels) / 2 / (taps.length - 1);
  const lags = new Set([...settings.lags, ...SURVEY_LAGS.filter((lag) => lag <= longest)]);
  const ordered = [...lags].sort((a, b) => a - b);
  return readLines(patch, pitch, taps, ordered)
    .map(curveOf)
    .filter(({ points }) => points.length > 0);
}
