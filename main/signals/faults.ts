import type { Fault } from '#shared/raster/header.ts';
import { listPlaces, type Sheet } from './sheet.ts';

/** No Gaussian step comes near this many times the 90th percentile of the steps. */
const JUMP = 20;
const SAMPLE_STEPS = 5000;

type Where = (samples: number[]) => string;

const across = (samples: number[]): Pick<Fault, 'from' | 'to'> => ({
  from: samples[0],
  to: samples[samples.length - 1],
});

export function findGaps(values: Float64Array, where: Where): Fault[] {
  const gaps: number[] = [];
  values.forEach((value, n) => Number.isNaN(value) && gaps.push(n));
  if (gaps.length === 0) return [];
  const count = gaps.length === 1 ? '1 value is' : `${gaps.length} values are`;
  const message = `The signal has gaps: ${count} missing, on ${where(gaps)}.`;
  return [{ code: 'gaps', message, ...across(gaps) }];
}

/** One wild value outweighs all the others in a mean square. It is often a code, such as −999. */
export function findJumps(values: Float64Array, where: Where): Fault[] {
  const stride = Math.ceil(values.length / SAMPLE_STEPS);
  const sizeAt = (n: number): number => Math.abs(values[n] - values[n - 1]);
  const sizes = Float64Array.from({ length: values.length / stride }, (_, i) => sizeAt(i * stride))
    .filter((size) => size > 0)
    .sort();
  const limit = JUMP * sizes[Math.floor(0.9 * (sizes.length - 1))];
  const jumps: number[] = [];
  for (let n = 1; n < values.length; n++)
    if (sizeAt(n) > limit && jumps.at(-1) !== n - 1) jumps.push(n);
  if (jumps.length === 0) return [];
  const [before, after] = [-1, 0].map((k) => Number(values[jumps[0] + k].toPrecision(6)));
  const message =
    `The signal jumps far beyond its usual steps on ${where(jumps)}, first from ${before} to ` +
    `${after}. A few jumps can decide H. If one is a mistake or a code for "missing", write NA.`;
  return [{ code: 'jump', message, ...across(jumps) }];
}

/** With no time column, nothing shows whether an empty line stood for a value. */
export function findEmptyLines({ emptyLines, rows }: Sheet): Fault[] {
  const isDoubleSpaced = emptyLines.length >= rows - 1;
  if (emptyLines.length === 0 || isDoubleSpaced) return [];
  const message =
    `Empty rows were passed over, on ${listPlaces('line', emptyLines)}. ` +
    'If they stand for missing values, write NA in them.';
  return [{ code: 'empty-rows', message, from: 0, to: rows - 1 }];
}
