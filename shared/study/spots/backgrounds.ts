// The textures that a spot is put on, each scaled so that its standard deviation is the unit.
import { HurstError } from '../../errors.ts';
import { diagnose } from '../../estimation/diagnostics.ts';
import { cutPatch } from '../../estimation/patch.ts';
import { simulate } from '../../models/simulate.ts';
import { Random } from '../../numerics/random.ts';
import type { Field } from '../../raster/field.ts';
import { greyFrame, type Frame } from '../../raster/frame.ts';
import type { Box } from '../../regions/shape.ts';

const MOST_SIDE = 2048;

const meanOf = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;

function centred(values: Float64Array, deviation: number): Float64Array {
  const mean = meanOf(values);
  return values.map((value) => (value - mean) / deviation);
}

export function whiteNoise(size: number, seed: number): Field {
  const values = new Float64Array(size * size);
  new Random(seed).fillNormal(values);
  return { shape: [size, size], values };
}

/** The expected variance of the pixels of a square field with the variogram d^2H, for d in pixels. */
export function brownianSpread(size: number, hurst: number): number {
  const pairs = (lag: number): number => (lag === 0 ? size : 2 * (size - lag));
  let total = 0;
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++) total += pairs(x) * pairs(y) * (x * x + y * y) ** hurst;
  }
  return total / size ** 4 / 2;
}

/** Scaled by the expected variance, as each field's own would tie its small scales to its largest. */
export function brownianField(size: number, hurst: number, seed: number, spread: number): Field {
  const request = { model: 'fbm', space: 'plane', size: [size, size], settings: { hurst } };
  const { shape, values } = simulate({ ...request, seed, count: null });
  return { shape, values: centred(values, Math.sqrt(spread) / (size - 1) ** hurst) };
}

/** A null box is the square of the given side at the centre, as far as the image reaches. */
export function imageBackground(frame: Frame, box: Box | null, side: number): Field {
  const [width, height] = box
    ? [box.width, box.height]
    : [frame.width, frame.height].map((all) => Math.min(all, side));
  if (Math.max(width, height) > MOST_SIDE) {
    throw new HurstError(
      'too-large',
      `Choose a part of the image of at most ${MOST_SIDE} pixels a side.`,
    );
  }
  const { x, y } = box ?? { x: (frame.width - width) >> 1, y: (frame.height - height) >> 1 };
  const patch = cutPatch(frame, { kind: 'rectangle', x, y, width, height });
  if (patch.missing > 0) {
    throw new HurstError(
      'invalid-parameter',
      'This part of the image has NaN or infinite pixels. Choose another.',
    );
  }
  const values = centred(patch.values, 1);
  const deviation = Math.sqrt(meanOf(values.map((value) => value * value)));
  return { shape: [height, width], values: centred(values, deviation) };
}

/** Why a part of an image may be no texture to judge a spot on. */
export function doubtsAbout({ shape: [height, width], values }: Field): string[] {
  const patch = cutPatch(greyFrame({ width, height }, values), null);
  const codes = diagnose(patch, { lossy: false }, 0.5).map(({ code }) => code);
  if (!codes.includes('background') && !codes.includes('saturated')) return [];
  return ['this part holds flat background or clipped pixels. Choose a region inside the tissue.'];
}
