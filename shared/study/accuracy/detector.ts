// What a detector does to a field on a grid: it blurs, samples, adds noise and rounds, in that order.
import * as z from 'zod';
import type { Random } from '../../numerics/random.ts';
import { sum } from '../../numerics/regression.ts';
import type { Parameter, Parameters } from '../../parameters.ts';
import { product } from '../../spaces/grid.ts';

export type Detector = { noise: number; blur: number; subpixels: number; bits: number };

function amount(
  label: string,
  help: string,
  min: number,
  max: number,
  step: number,
): Parameter<number> {
  const range = `give a ${step === 1 ? 'whole ' : ''}number from ${min} to ${max}.`;
  const schema = (step === 1 ? z.int(range) : z.number(range)).min(min, range).max(max, range);
  return { label, help, control: { kind: 'number', min, max, step }, schema, initial: min };
}

export const detectorParameters: Parameters<Detector> = {
  noise: amount(
    'Noise',
    'White noise, as a multiple of the sharp field’s lag-1 increment.',
    0,
    1000,
    0.1,
  ),
  blur: amount('Blur', 'The standard deviation of a Gaussian blur, in pixels.', 0, 16, 0.1),
  subpixels: {
    ...amount(
      'Subpixels',
      'A blurred field is drawn this many times finer, as blur comes before sampling.',
      1,
      64,
      1,
    ),
    initial: 4,
  },
  bits: amount(
    'Bits',
    'Rounds each field’s range to 2^bits levels. 0 leaves it as it is.',
    0,
    32,
    1,
  ),
};

/** The kernel is cut where it has fallen to four millionths of its peak. */
const REACH = 5;

export const finenessOf = ({ blur, subpixels }: Detector): number => (blur > 0 ? subpixels : 1);

const marginOf = (detector: Detector): number =>
  Math.ceil(REACH * detector.blur * finenessOf(detector));

/** The grid to draw, so that the kernel lies wholly on it at each of `size` pixels. */
export const sizeToDraw = (size: number[], detector: Detector): number[] =>
  size.map((side) => (side - 1) * finenessOf(detector) + 1 + 2 * marginOf(detector));

function kernelOf(detector: Detector): Float64Array {
  const margin = marginOf(detector);
  const width = detector.blur * finenessOf(detector);
  const bell = Array.from({ length: 2 * margin + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - margin) / width) ** 2),
  );
  const total = sum(bell);
  return Float64Array.from(bell, (height) => height / total);
}

/** Takes the values on the grid of `sizeToDraw` to those on `size`, an axis at a time. */
export function blurred(drawn: Float64Array, size: number[], detector: Detector): Float64Array {
  if (detector.blur === 0) return drawn;
  const kernel = kernelOf(detector);
  const fineness = finenessOf(detector);
  return sizeToDraw(size, detector).reduce((values, length, axis) => {
    const stride = product(size.slice(0, axis));
    const lines = values.length / (stride * length);
    const result = new Float64Array(lines * size[axis] * stride);
    for (let line = 0, n = 0; line < lines; line++) {
      for (let pixel = 0; pixel < size[axis]; pixel++) {
        const start = (line * length + pixel * fineness) * stride;
        for (let first = start; first < start + stride; first++) {
          let total = 0;
          for (let k = 0; k < kernel.length; k++) total += kernel[k] * values[first + k * stride];
          result[n++] = total;
        }
      }
    }
    return result;
  }, drawn);
}

export function addNoise(values: Float64Array, deviation: number, random: Random): void {
  for (let n = 0; n < values.length; n++) values[n] += deviation * random.normal();
}

export function quantise(values: Float64Array, bits: number): void {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const step = (max - min) / (2 ** bits - 1);
  if (step === 0) return;
  for (let n = 0; n < values.length; n++) {
    values[n] = min + step * Math.round((values[n] - min) / step);
  }
}
