import { noProgress, portion, type Progress } from '../../progress.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { intervalFromTiles } from '../tiles.ts';
import { angularPValue, angularScore, type IsotropicFit } from './angular-test.ts';
import { radialMisfit, unevenness } from './goodness.ts';
import { combine } from './likelihood/amplitudes.ts';
import { slopesOf, type Solution } from './likelihood/climb.ts';
import { maximise, type Maximum } from './likelihood/maximise.ts';
import { evidenceOfField, profileInterval } from './likelihood/profile.ts';
import { LIMITS, modelsOf } from './model/models.ts';
import { kindOf, periodogramOf } from './periodogram/periodogram.ts';
import { chartPoints, scalesOf } from './rings.ts';
import { whittleParameters, type WhittleSettings } from './settings.ts';
import { verdictOf } from './verdict.ts';

const RESOLUTION = {
  image: { taper: 0.04, growth: 0.22 },
  signal: { taper: 0.025, growth: 0.1 },
};
const TILE_SIDE = { image: 32, signal: 128 };
/** Only the spectrum's shape tells the field from noise and blur, so with them it must fit closely. */
const GROSS_MISFIT = { plain: 0.1, withDetector: 0.03 };
/** The 99.9% point of χ² with two degrees of freedom, for the field's amplitude and H. */
const FIELD_EVIDENCE = 13.8;

function isotropicFit({ data, best, expectation }: Maximum): IsotropicFit {
  const { means, amplitudes } = best;
  const slopes = slopesOf(best).map((slope) =>
    slope.map((value, n) => (value * data.kept[n]) / means[n]),
  );
  return {
    counts: data.counts,
    means,
    skews: expectation.skew.map((skew, n) => skew / expectation.power[n]),
    // With no field to speak of, the test is of whatever is there.
    fieldShares: slopes[0].map((slope) => (amplitudes[0] > 0 ? slope * amplitudes[0] : 1)),
    slopes,
  };
}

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

function fit(patch: Patch, pitch: Pitch, settings: WhittleSettings, progress: Progress): Fit {
  const kind = kindOf(patch);
  const periodogram = periodogramOf(patch, pitch, RESOLUTION[kind], portion(progress, 0, 0.5));
  const models = modelsOf(periodogram, settings);
  const maximum = maximise(periodogram, models);
  const { data, best } = maximum;
  const { hurst } = best.form;
  const isotropic = isotropicFit(maximum);
  const uneven = unevenness(periodogram, best.means);
  const pValue =
    kind === 'image' ? angularPValue(angularScore(periodogram, isotropic) / uneven) : null;

  let measured = 0;
  const hurstOfTile = (tile: Patch): number => {
    const cells = periodogramOf(tile, pitch, RESOLUTION[kind], noProgress);
    progress(0.5 + (0.5 * (measured += tile.pixels)) / patch.pixels);
    return maximise(cells, [modelsOf(cells, settings)[models.indexOf(best.model)]]).best.form.hurst;
  };
  const noisy = settings.noise !== 'none';
  const hasDetector = noisy || settings.blur !== 'none';
  const verdict = verdictOf({
    hurst,
    interval: profileInterval(maximum),
    misfit: radialMisfit(periodogram, data.counts, best.means, isotropic.slopes.length),
    grossMisfit: GROSS_MISFIT[hasDetector ? 'withDetector' : 'plain'],
    unevenness: uneven,
    isotropy: pValue,
    bound: boundOf(best),
    noise: noisy ? (evidenceOfField(maximum) < FIELD_EVIDENCE ? 'alone' : 'fitted') : 'none',
    advice: adviceFor(settings),
    fromTiles: () => intervalFromTiles(patch, hurst, TILE_SIDE[kind], hurstOfTile),
  });

  const noise = combine(best.model.densities(best.form), [0, ...best.amplitudes.slice(1)]).map(
    (density, n) => density * data.kept[n],
  );
  return {
    hurst,
    ...verdict,
    directions: [],
    anisotropy: pValue === null ? null : { pValue },
    scales: scalesOf(periodogram, data.counts, pitch),
    spectrum: {
      unit: pitch.unit,
      points: chartPoints(periodogram, data.counts, best.means, noisy ? noise : undefined),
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
