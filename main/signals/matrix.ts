import { greyFrame, type Frame } from '#shared/raster/frame.ts';
import { medianOf, stepsOf } from './roles.ts';
import type { Sheet } from './sheet.ts';

/** pandas numbers the columns of a matrix, and R puts a V or an X before the number. */
const NUMBERED = /^[VX]?\d+$/;

/**
 * The values as one picture, if they are all numbers, under no names of their own and beside no
 * time column. Row names are left out.
 */
export function matrixOf(sheet: Sheet): Frame | null {
  const { names, kinds, rows } = sheet;
  const first = names?.[0] === '' ? 1 : 0;
  const isNamed = names?.slice(first).some((name) => !NUMBERED.test(name));
  if (isNamed || kinds.slice(first).includes('date')) return null;
  const width = kinds.length - first;
  if (kinds.filter((kind) => kind === 'number').length < width / 2) return null;
  if (rows > 8 && kinds[first] === 'number') {
    const steps = stepsOf(sheet.numbers(first));
    const usual = medianOf(steps);
    if (steps.every((step) => Math.abs(step / usual - 1) < 0.01)) return null;
  }
  const values = new Float64Array(width * rows);
  for (let x = 0; x < width; x++) {
    sheet.numbers(first + x).forEach((value, y) => (values[y * width + x] = value));
  }
  return greyFrame({ width, height: rows }, values);
}
