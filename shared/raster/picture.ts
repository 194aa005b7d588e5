import { HurstError } from '../errors.ts';
import type { Picture } from '../parameters.ts';
import { readValues, type Frame } from './frame.ts';

/** A run's record holds its pictures, so a larger one is averaged over square blocks. */
const MOST_PIXELS = 2 ** 20;

export function pictureFrom(name: string, frame: Frame): Picture {
  const sides = (block: number): number[] =>
    [frame.width, frame.height].map((side) => Math.ceil(side / block));
  let block = 1;
  while (sides(block)[0] * sides(block)[1] > MOST_PIXELS) block++;
  const [width, height] = sides(block);
  const values = Array<number>(width * height).fill(0);
  const row = new Float64Array(frame.width);
  const extent = (place: number, side: number): number => Math.min(block, side - place * block);
  for (let y = 0; y < frame.height; y++) {
    readValues(frame, y * frame.width, row);
    const line = Math.floor(y / block);
    row.forEach((value, x) => {
      if (!Number.isFinite(value)) {
        throw new HurstError('invalid-parameter', `The pixel at ${x}, ${y} is ${value}.`);
      }
      const column = Math.floor(x / block);
      const pixels = extent(column, frame.width) * extent(line, frame.height);
      values[line * width + column] += value / pixels;
    });
  }
  const floats = frame.samples instanceof Float32Array || frame.samples instanceof Float64Array;
  // Whole numbers that a header scales into (0, 1), as in NIfTI, are quantities too.
  const levels = !floats && !values.every((value) => value > 0 && value < 1 && frame.slope !== 1);
  return { name, width, height, values, levels };
}
