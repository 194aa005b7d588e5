import { simulate } from '#shared/models/simulate.ts';
import { buildDicom } from './dicom-builder.ts';

export const TEXTURE = { width: 96, height: 80 };

/** A fractional Brownian field as signed 16-bit samples. */
export function texturePixels(hurst = 0.4, seed = 1) {
  const size = [TEXTURE.width, TEXTURE.height];
  const request = { model: 'fbm', space: 'plane', size, seed, count: null, settings: { hurst } };
  return Int16Array.from(simulate(request).values, (value) => 5000 * value);
}

/** That field as a DICOM file. `options` go to `buildDicom`. */
export const textureFile = (options = {}) =>
  buildDicom({ ...TEXTURE, pixels: texturePixels(), ...options });

/** An 8-bit PGM whose pixel (x, y) is `shade(x, y)`. */
export function patternFile(shade, { width, height } = TEXTURE) {
  const pixels = Uint8Array.from({ length: width * height }, (_, n) =>
    shade(n % width, Math.floor(n / width)),
  );
  return Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), pixels]);
}

export const boxMask = ({ x, y, width, height }) =>
  patternFile((i, j) => Number(i >= x && i < x + width && j >= y && j < y + height));
