// What a study shows. The screen, the command and the exports all draw on this one description.
import * as z from 'zod';

const columnSchema = z.object({
  key: z.string(),
  label: z.string(),
  /** A `figure` or a `share` has its Monte Carlo standard error under the key `KEY_se`. */
  format: z.enum(['text', 'number', 'count', 'figure', 'share']),
});
export type Column = z.infer<typeof columnSchema>;

const rowSchema = z.record(z.string(), z.union([z.number(), z.string(), z.null()]));
export type Row = z.infer<typeof rowSchema>;

const axisSchema = z.object({
  name: z.string(),
  log: z.boolean(),
  /** What the quantity cannot leave, and so neither can an error bar. */
  range: z.tuple([z.number(), z.number()]).optional(),
});

const curveSchema = z.object({
  label: z.string(),
  /** Curves that belong together have the same number. */
  colour: z.int(),
  line: z.enum(['solid', 'dashed', 'theory']),
  points: z.array(z.object({ x: z.number(), y: z.number(), error: z.number().nullable() })),
});
export type StudyCurve = z.infer<typeof curveSchema>;

const chartSchema = z.object({
  x: axisSchema,
  y: axisSchema,
  /** The value to hope for. */
  target: z.number().nullable(),
  curves: z.array(curveSchema),
});
export type StudyChart = z.infer<typeof chartSchema>;

/** The exponent of a power law, as measured and by theory. */
const slopeSchema = z.object({
  label: z.string(),
  slope: z.number(),
  error: z.number().nullable(),
  theory: z.number().nullable(),
});
export type Slope = z.infer<typeof slopeSchema>;

export const reportSchema = z.object({
  columns: z.array(columnSchema),
  rows: z.array(rowSchema),
  charts: z.array(chartSchema),
  slopes: z.array(slopeSchema),
  /** What is missing from the figures, and why. */
  warnings: z.array(z.string()),
  /** How to read them. */
  notes: z.array(z.string()),
});
export type Report = z.infer<typeof reportSchema>;

/** A Monte Carlo estimate with its standard error. Too few repeats leave either unknown. */
export interface Figure {
  value: number | null;
  error: number | null;
}

export const figureCells = (key: string, { value, error }: Figure): Row => ({
  [key]: value,
  [`${key}_se`]: error,
});

export const pointAt = (x: number, { value, error }: Figure): StudyCurve['points'] =>
  value === null ? [] : [{ x, y: value, error }];

/** A row's entry as text. A figure is rounded to the second digit of its error. */
export function cellText(row: Row, { key, format }: Column): string {
  const value = row[key];
  if (typeof value !== 'number') return value ?? '';
  if (format !== 'figure' && format !== 'share') return String(Number(value.toPrecision(7)));
  const error = row[`${key}_se`];
  if (format === 'figure') return figureText(value, typeof error === 'number' ? error : null);
  const spread = typeof error === 'number' ? ` ± ${(100 * error).toFixed(1)}` : '';
  return `${(100 * value).toFixed(1)}${spread}%`;
}

export function figureText(value: number, error: number | null): string {
  if (!error) return String(Number(value.toPrecision(3)));
  const power = Math.floor(Math.log10(Number(error.toPrecision(2))));
  const decimals = Math.min(Math.max(1 - power, 0), 12);
  return `${value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '')} ± ${error.toFixed(decimals)}`;
}
