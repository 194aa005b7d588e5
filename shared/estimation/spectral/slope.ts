import { noProgress, portion, type Progress } from '../../progress.ts';
import type { Estimator, Fit, Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { intervalFromTiles } from '../tiles.ts';
import { bandOf } from './band.ts';
import { radialMisfit, unevenness } from './goodness.ts';
import { kindOf, periodogramOf } from './periodogram/periodogram.ts';
import { chartPoints, scalesOf } from './rings.ts';
import { slopeParameters, type SlopeSettings } from './settings.ts';
import { CORRECTED_LIMITS, fitLine } from './slope-line.ts';
import { verdictOf } from './verdict.ts';

/** Hann's window, and cells fine enough to follow the band's edges. */
const RESOLUTION = { taper: 0.5, growth: 0.08 };
/** A slope over a stated band describes even a spectrum that bends somewhat. */
const GROSS_MISFIT = 0.25;
const TILE_SIDE = { image: 48, signal: 256 };

function fit(patch: Patch, pitch: Pitch, settings: SlopeSettings, progress: Progress): Fit {
  const { aliasing } = settings;
  const periodogram = periodogramOf(patch, pitch, RESOLUTION, portion(progress, 0, 0.5));
  const band = bandOf(periodogram, pitch, settings.band);
  const { hurst, interval, rawExponent, means } = fitLine(periodogram, band, aliasing);
  const hurstOfTile = (tile: Patch): number => {
    const cells = periodogramOf(tile, pitch, RESOLUTION, noProgress);
    return fitLine(cells, bandOf(cells, pitch, settings.band), aliasing).hurst;
  };
  const onBound = aliasing === 'corrected' && CORRECTED_LIMITS.includes(hurst);
  const verdict = verdictOf({
    hurst,
    interval: [interval[0] === CORRECTED_LIMITS[0] ? 0 : interval[0], interval[1]],
    misfit: radialMisfit(periodogram, band.counts, means, 2),
    grossMisfit: GROSS_MISFIT,
    unevenness: unevenness(periodogram, periodogram.power),
    isotropy: null,
    bound: onBound ? `its bound, H = ${hurst}` : null,
    noise: 'none',
    advice: onBound
      ? 'Ignore aliasing to get the plain slope, or fit another band.'
      : 'Fit a band on which the spectrum is straight.',
    fromTiles: () => intervalFromTiles(patch, hurst, TILE_SIDE[kindOf(patch)], hurstOfTile),
  });
  return {
    hurst,
    ...verdict,
    warnings: [...verdict.warnings, ...band.warnings],
    directions: [],
    anisotropy: null,
    scales: scalesOf(periodogram, band.counts, pitch),
    spectrum: {
      unit: pitch.unit,
      points: chartPoints(periodogram, band.counts, means),
      exponent: 2 * hurst + periodogram.axes,
      rawExponent,
    },
  };
}

/** The slope β of the radially averaged power spectrum, with H = (β − 2)/2, or (β − 1)/2 on a line. */
export const spectralSlope: Estimator<SlopeSettings> = {
  title: 'Power-spectrum slope',
  parameters: slopeParameters,
  fit,
};
