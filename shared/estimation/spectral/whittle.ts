import { noProgress, portion, type Progress } from '../../progress.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { intervalFromTiles } from '../tiles.ts';
import { bandOf, type Band } from './band.ts';
import { combine } from './likelihood/amplitudes.ts';
import { checksOf } from './likelihood/checks.ts';
import type { Solution } from './likelihood/climb.ts';
import { FEWEST_CELLS, maximise } from './likelihood/maximise.ts';
import { evidenceOfField, profileInterval } from './likelihood/profile.ts';
import { refitUntapered } from './likelihood/untapered.ts';
import { LIMITS, modelsOf } from './model/models.ts';
import { kindOf, periodogramOf, type Periodogram } from './periodogram/periodogram.ts';
import { chartPoints, scalesOf } from './rings.ts';
import { whittleParameters, type WhittleSettings } from './settings.ts';
import { failedChecks, verdictOf } from './verdict.ts';

const RESOLUTION = {
  image: { taper: 0.04, growth: 0.22 },
  signal: { taper: 0.025, growth: 0.1 },
};
/** Cells fine enough to follow a band's edges. */
const BAND_GROWTH = 0.1;
const TILE_SIDE = { image: 32, signal: 128 };
/** Only the spectrum's shape tells the field from noise and blur, so with them it must fit closely. */
const GROSS_MISFIT = { plain: 0.1, withDetector: 0.03 };
/** The 99.9% point of χ² with two degrees of freedom, for the field's amplitude and H. */
const FIELD_EVIDENCE = 13.8;

function boundOf({ form, model }: Solution): string | null {
  const [least, most] = LIMITS.hurst;
  if (form.hurst <= least + 1e-9) return `its lower bound, H = ${least}`;
  if (form.hurst >= most - 1e-9) return `its upper bound, H = ${most}`;
  const widest = model.free.includes('blur') && form.blur >= LIMITS.blur[1] - 1e-9;
  return widest ? `its widest blur, ${LIMITS.blur[1]} pixels` : null;
}

function adviceFor({ noise, blur }: WhittleSettings): string {
  const untried = [
    noise === 'none' && 'with noise',
    noise === 'white' && 'with blurred noise',
    blur !== 'auto' && 'with the blur fitted',
  ].filter((option) => option !== false);
  const otherwise = 'quadratic variations, by direction and over a stated range of scales';
  return untried.length > 0
    ? `Try the fit ${untried.join(' or ')}, or use ${otherwise}.`
    : `Use ${otherwise}.`;
}

function detectorOf(best: Solution, deviation: number, settings: WhittleSettings): Fit['detector'] {
  const [, noise = null, blurredNoise = null] = best.amplitudes.map(
    (a) => deviation * Math.sqrt(a),
  );
  const { blur, noiseBlur } = best.form;
  const blurFitted = settings.blur === 'auto';
  const isSharp = blurFitted && best.model.law === 'digital' && blur <= LIMITS.blur[0] + 1e-9;
  return {
    noise,
    blur: settings.blur === 'none' ? null : isSharp ? 0 : blur,
    blurFitted,
    blurredNoise,
    noiseBlur: blurredNoise ? noiseBlur : null,
  };
}

/** The periodogram, and what of it is to be fitted. */
function observe(
  patch: Patch,
  pitch: Pitch,
  { band = 'auto' }: WhittleSettings,
  progress: Progress,
): { periodogram: Periodogram; within: Periodogram; band: Band | null } {
  const usual = RESOLUTION[kindOf(patch)];
  const resolution = band === 'auto' ? usual : { ...usual, growth: BAND_GROWTH };
  const periodogram = periodogramOf(patch, pitch, resolution, progress);
  if (band === 'auto') return { periodogram, within: periodogram, band: null };
  const found = bandOf(periodogram, pitch, band, FEWEST_CELLS);
  return { periodogram, within: { ...periodogram, counts: found.counts }, band: found };
}

function fit(patch: Patch, pitch: Pitch, settings: WhittleSettings, progress: Progress): Fit {
  const { periodogram, within, band } = observe(patch, pitch, settings, portion(progress, 0, 0.5));
  const models = modelsOf(periodogram, settings);
  const tapered = maximise(within, models);
  const checks = checksOf(periodogram, tapered);
  const noisy = settings.noise !== 'none';
  const hasDetector = noisy || settings.blur !== 'none';
  // The taper also guards against edges and trends, so it is given up only where the model holds.
  const holds = failedChecks(checks).length === 0;
  // The second fit would bring back frequencies that a band leaves out.
  const refit =
    hasDetector && holds && !band ? refitUntapered(patch, periodogram, settings, tapered) : null;
  const maximum = refit ?? tapered;
  const { best } = maximum;
  const chosen = maximum.solutions.indexOf(best);
  const { hurst } = best.form;

  let measured = 0;
  const hurstOfTile = (tile: Patch): number => {
    const cells = observe(tile, pitch, settings, noProgress).within;
    progress(0.5 + (0.5 * (measured += tile.pixels)) / patch.pixels);
    return maximise(cells, [modelsOf(cells, settings)[chosen]]).best.form.hurst;
  };
  const verdict = verdictOf({
    hurst,
    interval: profileInterval(maximum),
    ...checks,
    grossMisfit: GROSS_MISFIT[hasDetector ? 'withDetector' : 'plain'],
    bound: boundOf(best),
    noise: noisy ? (evidenceOfField(maximum) < FIELD_EVIDENCE ? 'alone' : 'fitted') : 'none',
    advice: adviceFor(settings),
    fromTiles: () => intervalFromTiles(patch, hurst, TILE_SIDE[kindOf(patch)], hurstOfTile),
  });

  const { counts, kept, leaked } = tapered.data;
  const seen = (amplitudes: number[]): Float64Array =>
    combine(models[chosen].densities(best.form), amplitudes).map((density, n) => density * kept[n]);
  const fitted = seen(best.amplitudes).map((power, n) => power + leaked[n]);
  const noise = noisy ? seen(best.amplitudes.with(0, 0)) : undefined;
  return {
    hurst,
    ...verdict,
    warnings: [...verdict.warnings, ...(band?.warnings ?? [])],
    directions: [],
    anisotropy: checks.isotropy === null ? null : { pValue: checks.isotropy },
    scales: scalesOf(periodogram, counts, pitch),
    spectrum: {
      unit: pitch.unit,
      points: chartPoints(periodogram, counts, fitted, noise),
      exponent: 2 * hurst + periodogram.axes,
    },
    ...(hasDetector && {
      detector: detectorOf(best, periodogram.deviation, settings),
    }),
  };
}

/**
 * Whittle's likelihood for a fractional Brownian field, with detector noise and blur if asked. It
 * takes the periodogram's terms for independent exponential variables about their exact means.
 */
export const whittle: Estimator<WhittleSettings> = {
  title: 'Whittle likelihood',
  parameters: whittleParameters,
  fit,
};
