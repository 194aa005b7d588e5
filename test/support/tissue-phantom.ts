import { headerOf } from '#main/imaging/opened-image.ts';
import { Random } from '#shared/numerics/random.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { brownianFrames } from './fields.ts';

export const TOP = 4095;
const TILE = 256;
const [{ samples: TEXTURE }] = brownianFrames(0.35, TILE, 1, 5);
const STEP = Math.sqrt(
  TEXTURE.subarray(0, TILE - 1).reduce((sum, value, i) => sum + (value - TEXTURE[i + 1]) ** 2, 0) /
    TILE,
);
const mirrored = (n) => Math.min(n % (2 * TILE), 2 * TILE - 1 - (n % (2 * TILE)));

/** "HEH" in strokes `pen` pixels wide, with its corner at (left, top). */
export const text = (left, top, pen, value) => (x, y) => {
  const [i, j] = [Math.floor((x - left) / pen), Math.floor((y - top) / pen)];
  if (i < 0 || i >= 21 || j < 0 || j >= 7) return undefined;
  const [letter, column] = [Math.floor(i / 7), i % 7];
  const isBar = column < 5 && (letter === 1 ? j % 3 === 0 : j === 3);
  return isBar || column === 0 || (column === 4 && letter !== 1) ? value : undefined;
};

export const plate = (left, top, width, height, value) => (x, y) =>
  x >= left && x < left + width && y >= top && y < top + height ? value : undefined;

/**
 * A 12-bit breast against the left edge. `depth` is the distance inside its skin line, and each of
 * `marks` gives the value that it draws at a pixel, if any.
 */
export function phantom({ width = 400, height = 512, air = 0, noise = 0, marks = [], ...rest }) {
  const random = new Random(1);
  const depth = (x, y) => 0.42 * height - Math.hypot(x * 0.8, y - height / 2);
  const samples = new Uint16Array(width * height);
  const marked = new Uint8Array(width * height);
  for (let i = 0; i < samples.length; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const thickness = Math.sqrt(Math.min(Math.max(depth(x, y), 0) / (0.03 * height), 1));
    const tissue = 1500 + (25 / STEP) * TEXTURE[mirrored(y) * TILE + mirrored(x)];
    let drawn;
    for (const mark of marks) drawn = mark(x, y, random) ?? drawn;
    const spread = thickness > 0 ? noise : (rest.airNoise ?? noise);
    const value = Math.round(drawn ?? air + thickness * tissue + spread * random.normal());
    samples[i] = rest.isInverted ? TOP - value : value;
    marked[i] = Number(drawn !== undefined);
  }
  const { format = 'dicom' } = rest;
  const photometric = rest.isInverted && format === 'dicom' ? 'MONOCHROME1' : 'MONOCHROME2';
  const header = headerOf({ format, width, height, bitsStored: 12, photometric });
  return { frame: greyFrame(header, samples), header, depth, marked };
}
