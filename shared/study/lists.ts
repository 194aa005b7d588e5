import * as z from 'zod';
import { parseNumbers, type Parameter } from '../parameters.ts';

export const MOST_VALUES = 50;

export const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Reads "0.1, 0.5", or "0.1:0.9:0.2" for a first value, a last one and a step. */
export function parseValues(text: string): number[] | null {
  if (!text.includes(':')) return parseNumbers(text);
  const parts = text.split(':').map(parseNumbers);
  if (parts.length !== 3 || parts.some((part) => part?.length !== 1)) return null;
  const [first, last, step] = parts.flat() as number[];
  const steps = Math.floor((last - first) / step + 1e-9);
  if (!(steps >= 0 && steps < MOST_VALUES)) return null;
  return Array.from({ length: steps + 1 }, (_, i) => Number((first + i * step).toFixed(12)));
}

export const VALUES_HELP =
  `Give up to ${MOST_VALUES} numbers with commas between them, ` +
  'or first:last:step, such as 0.1:0.9:0.2.';

export function listParameter(
  { label, help, initial }: Pick<Parameter<number[]>, 'label' | 'help' | 'initial'>,
  each: z.ZodType<number>,
  most: number,
): Parameter<number[]> {
  const schema = z
    .array(each, 'give a list.')
    .transform(ascending)
    .refine(({ length }) => length >= 1 && length <= most, `give from 1 to ${most} values.`);
  return { label, help, control: { kind: 'numbers' }, schema, initial };
}

export function sideParameter(initial: number): Parameter<number> {
  const range = 'give a whole number from 16 to 2048.';
  return {
    label: 'Size',
    help: 'The pixels on each side of a field.',
    control: { kind: 'number', min: 16, max: 2048, step: 1 },
    schema: z.int(range).min(16, range).max(2048, range),
    initial,
  };
}
