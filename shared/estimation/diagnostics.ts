import type { ImageHeader } from '../raster/header.ts';
import { findBackground } from './background.ts';
import type { Warning } from './estimate.ts';
import type { Patch } from './patch.ts';

/** Below 64×64 pixels the default interval is wider than ±0.04, a typical gap between groups. */
const SMALL_REGION = 64 * 64;
/** Below this many points a signal's default interval is wider than about ±0.15. */
const SHORT_SIGNAL = 256;
/** A texture's tails are thin, so this much of it on one extreme value has been clipped. */
const CLIPPED_SHARE = 0.005;
const CLIPPED_PIXELS = 16;
const BACKGROUND_SHARE = 0.02;

const percent = (share: number): string =>
  share > 0.99 ? 'over 99%' : `${Number((100 * share).toPrecision(2))}%`;

function countExtremes({ values, rows, width, min, max }: Patch): [number, number] {
  let atMin = 0;
  let atMax = 0;
  for (let y = 0; y < rows.length; y++) {
    const row = rows[y];
    for (let i = 0; i < row.length; i += 2) {
      for (let n = y * width + row[i], end = y * width + row[i + 1]; n < end; n++) {
        if (values[n] === min) atMin++;
        if (values[n] === max) atMax++;
      }
    }
  }
  return [atMin, atMax];
}

/** Black background piles up at the lowest value too, but has a warning of its own. */
function saturation(patch: Patch, lowestIsBackground: boolean): Warning[] {
  const [atMin, atMax] = countExtremes(patch);
  const least = Math.max(CLIPPED_SHARE * patch.pixels, CLIPPED_PIXELS);
  const piles = [
    { count: lowestIsBackground ? 0 : atMin, end: 'lowest', value: patch.min },
    { count: atMax, end: 'highest', value: patch.max },
  ]
    .filter(({ count }) => count >= least)
    .map(({ count, end, value }) => {
      const shown = Number(value.toPrecision(6));
      return `${percent(count / patch.pixels)} of it sits at its ${end} value (${shown})`;
    });
  if (piles.length === 0) return [];
  const message =
    `The region looks saturated: ${piles.join(' and ')}. Clipped pixels have lost their ` +
    'texture. Move the region off them, or use an image with the full range of values.';
  return [{ code: 'saturated', message }];
}

function flatParts(patch: Patch): Warning[] {
  const { share, reachesMin } = findBackground(patch);
  if (share < BACKGROUND_SHARE) return saturation(patch, false);
  const message =
    `The region is partly flat: ${percent(share)} of it looks like background. ` +
    'The edge of that part distorts H. Redraw the region inside the tissue, or use a mask.';
  return [{ code: 'background', message }, ...saturation(patch, reachesMin)];
}

/** How smooth a region may be depends on the estimator, so `diagnose` leaves this out. */
export function checkCeiling(hurst: number, ceiling: number): Warning[] {
  if (!(hurst >= ceiling)) return [];
  const message =
    ceiling === 1
      ? 'H is not below 1, so it lies outside (0, 1): at these scales the region is smoother than ' +
        'a fractional Brownian field, as after blur or enlargement. Fit larger lags, or use ' +
        'variations of order 3 if it really is that smooth.'
      : `H is not below ${ceiling}, which is as high as this filter measures well. ` +
        'Use a higher order, or fit larger lags.';
  return [{ code: 'out-of-range', message }];
}

/** Warnings about the image, the region and the answer that hold for any estimator. */
export function diagnose(
  patch: Patch,
  image: Pick<ImageHeader, 'lossy'>,
  hurst: number,
): Warning[] {
  const warnings: Warning[] = [];
  const warn = (code: string, message: string): number => warnings.push({ code, message });
  if (hurst <= 0) {
    warn(
      'out-of-range',
      'H is not above 0, so it lies outside (0, 1): at these scales the region is noise or a ' +
        'repeating pattern, not a fractional field. Fit larger lags.',
    );
  }
  if (image.lossy) {
    warn(
      'lossy',
      'The image has been through lossy compression, which changes roughness at small scales. ' +
        'Use the lossless original if you can, or fit larger lags.',
    );
  }
  if (patch.height === 1 && patch.pixels < SHORT_SIGNAL) {
    warn(
      'small-region',
      `The signal is short (${patch.pixels} points), so H is imprecise. ` +
        `Use at least ${SHORT_SIGNAL} points.`,
    );
  }
  if (patch.height > 1 && patch.pixels < SMALL_REGION) {
    warn(
      'small-region',
      `The region is small (${patch.pixels} pixels), so H is imprecise. ` +
        'Enlarge it to at least 64×64 pixels.',
    );
  }
  if (patch.missing > 0) {
    warn(
      'missing-pixels',
      `The region has NaN or infinite pixels (${patch.missing}), which were left out. ` +
        'Check that this is what you expect.',
    );
  }
  // From H = 2 on, the Laplacian itself wanders, and a quiet tile is no sign of background.
  return [...warnings, ...(hurst < 2 ? flatParts(patch) : saturation(patch, false))];
}
