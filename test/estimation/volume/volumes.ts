import { estimateVolume } from '#shared/estimation/volume/estimate-volume.ts';
import { simulate } from '#shared/models/simulate.ts';
import { greyFrame } from '#shared/raster/frame.ts';

/** Independent exact fractional Brownian volumes, each as its frames. */
export function brownianVolumes(hurst, size, count, seed) {
  const [width, height, depth] = size;
  const area = width * height;
  const { values } = simulate({
    model: 'fbm',
    space: 'volume',
    size,
    seed,
    count,
    settings: { hurst },
  });
  const frameAt = (n) => greyFrame({ width, height }, values.subarray(n * area, (n + 1) * area));
  return Array.from({ length: count }, (_, n) =>
    Array.from({ length: depth }, (_, z) => frameAt(n * depth + z)),
  );
}

export function volumeEstimate(frames, { shape = null, settings = {}, ...facts } = {}) {
  const measurement = {
    shape,
    frame: 0,
    method: 'variations',
    settings: { ...settings, volume: true },
  };
  return estimateVolume(frames, { pixelSpacingMm: null, lossy: false, ...facts }, measurement);
}
