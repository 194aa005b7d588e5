import { mapFrame } from '#shared/estimation/map/map-frame.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { draw } from './laws.ts';
import { mean } from './statistics.ts';

export function mapOf(
  frame,
  { shape = null, pixelSpacingMm = null, lossy = false, ...settings } = {},
) {
  return mapFrame(frame, { pixelSpacingMm, lossy }, { shape, settings }, Float64Array);
}

export function drawFrame(model, size, settings, seed = 1) {
  const [width, height = 1] = size;
  return greyFrame({ width, height }, draw(model, size, settings, { seed }).values);
}

/** Of the map of a 512² multifractional field with H = 0.5 + 0.4x, wherever it is defined. */
export function rampErrors(seed, windows) {
  const frame = drawFrame('multifractional', [512, 512], { hurstFunction: '0.5+0.4*x' }, seed);
  return windows.map((window) => {
    const errors = mapOf(frame, { window })
      .values.map((hurst, n) => hurst - 0.5 - (0.4 * (n % 512)) / 511)
      .filter(Number.isFinite);
    return { bias: mean(errors), absolute: mean(errors.map(Math.abs)) };
  });
}
