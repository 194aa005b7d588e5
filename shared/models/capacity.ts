import type { Simulation } from '../contract/simulation.ts';
import { HurstError } from '../errors.ts';
import { sum } from '../numerics/regression.ts';
import { MAX_BUFFER_BYTES } from '../raster/limits.ts';
import { gridOf, product } from '../spaces/grid.ts';
import type { Method } from './model.ts';
import { models } from './registry.ts';
import type { CompleteSimulation } from './request.ts';

/** The most that one simulation may take, on a machine with memory to spare. */
export const MOST_MEMORY = 4 * 2 ** 30;

/** The largest size of about the same proportions that fits, if any does. */
function largestLike(size: number[], fits: (size: number[]) => boolean): number[] | null {
  const longest = Math.max(...size);
  const shrunk = (side: number): number[] =>
    size.map((n) => Math.max(2, Math.floor((n / longest) * side)));
  let [low, high] = [2, longest];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(shrunk(middle))) low = middle;
    else high = middle;
  }
  return fits(shrunk(low)) ? shrunk(low) : null;
}

/** Returns the bytes that the method holds, or refuses the size and names the largest that fits. */
export function checkFits(
  { size, count, source }: Simulation,
  { title, mostPoints = Infinity }: Pick<Method, 'title' | 'mostPoints'>,
  memory: number,
  needs: { points(size: number[]): number; buffers(size: number[]): number[] },
): number {
  /** Infinite where it does not fit. The output counts twice, as it is copied into a file. */
  const bytesFor = (sides: number[]): number => {
    const output = 8 * needs.points(sides) * (count ?? 1);
    if (needs.points(sides) > mostPoints || output > MAX_BUFFER_BYTES - 2 ** 20) return Infinity;
    const buffers = needs.buffers(sides);
    const fits = Math.max(...buffers) <= MAX_BUFFER_BYTES && sum(buffers) + 2 * output <= memory;
    return fits ? sum(buffers) : Infinity;
  };
  const bytes = bytesFor(size);
  if (bytes < Infinity) return bytes;
  const largest = source ? null : largestLike(size, (sides) => bytesFor(sides) < Infinity);
  const what = `${count ? `${count} fields` : 'A field'} of ${size.join('×')} points`;
  const cause =
    needs.points(size) > mostPoints
      ? `${title} takes at most ${mostPoints} points, and this has ${needs.points(size)}.`
      : `${what} cannot fit in memory: a simulation may use ${(memory / 2 ** 30).toFixed(1)} GiB, ` +
        'and 2 GiB in one array.';
  const remedy = largest
    ? `The largest that fits is ${largest.join('×')}.`
    : 'Ask for less, or for another method.';
  throw new HurstError('too-large', `${cause} ${remedy}`);
}

export function checkCapacity(simulation: CompleteSimulation, memory: number): number {
  const method = models[simulation.model].methods[simulation.method];
  const buffers = (size: number[]): number[] => method.buffers(gridOf(size), simulation.settings);
  return checkFits(simulation, method, memory, { points: product, buffers });
}
