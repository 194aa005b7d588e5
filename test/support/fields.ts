import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import { simulate } from '#shared/models/simulate.ts';
import { greyFrame } from '#shared/raster/frame.ts';

/** Independent exact fractional Brownian fields, as frames. */
export function brownianFrames(hurst, side, count, seed) {
  const size = [side, side];
  const request = { model: 'fbm', space: 'plane', size, seed, count, settings: { hurst } };
  const { values } = simulate(request);
  return Array.from({ length: count }, (_, n) =>
    greyFrame({ width: side, height: side }, values.subarray(n * side ** 2, (n + 1) * side ** 2)),
  );
}

export function frameOf(width, height, valueAt) {
  const values = Float64Array.from({ length: width * height }, (_, n) =>
    valueAt(n % width, Math.floor(n / width)),
  );
  return greyFrame({ width, height }, values);
}

export function estimateOf(frame, { shape = null, settings = {}, ...facts } = {}) {
  const measurement = { shape, frame: 0, method: 'variations', settings };
  return estimateRegion(frame, { pixelSpacingMm: null, lossy: false, ...facts }, measurement);
}
