import { writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { simulate } from '#shared/models/simulate.ts';

export const SIZE = { width: 160, height: 128 };
const { width, height } = SIZE;

function texture(hurst, seed) {
  const request = {
    model: 'fbm',
    space: 'plane',
    size: [width, height],
    seed,
    count: null,
    settings: { hurst },
  };
  return Uint16Array.from(simulate(request).values, (value) => 32768 + 5000 * value);
}

/** A fractional Brownian field as a 16-bit PNG. Returns its samples too. */
export function writeTexture(path, hurst = 0.4, seed = 1) {
  const data = texture(hurst, seed);
  writeFileSync(path, encode({ width, height, data, depth: 16, channels: 1 }));
  return { path, data };
}

/** An 8-bit PNG whose pixel (x, y) is `shade(x, y)`: a number, or red, green and blue. */
export function writePattern(path, shade, size = SIZE) {
  const pixels = Array.from({ length: size.width * size.height }, (_, i) =>
    shade(i % size.width, Math.floor(i / size.width)),
  );
  const channels = Array.isArray(pixels[0]) ? 3 : 1;
  writeFileSync(path, encode({ ...size, data: Uint8Array.from(pixels.flat()), channels }));
  return path;
}

/** A NumPy array with one frame for each H. */
export function writeStack(path, hursts) {
  const header = `{'descr': '<u2', 'fortran_order': False, 'shape': (${hursts.length}, ${height}, ${width}), }`;
  const preamble = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, 'latin1');
  const frames = hursts.map((hurst, seed) => Buffer.from(texture(hurst, seed).buffer));
  writeFileSync(path, Buffer.concat([preamble, ...frames]));
  return path;
}
